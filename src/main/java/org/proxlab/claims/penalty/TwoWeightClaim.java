package org.proxlab.claims.penalty;

import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Effort;
import org.proxlab.check.Sharp;

/** An inequality between the minimisers for two weights, which is an equality when f is least within B. */
@Sharp
@Effort(tries = 200, searchSteps = 60)
abstract class TwoWeightClaim extends Claim<TwoWeights> {
    TwoWeightClaim(String source) {
        super(source);
    }

    @Override
    protected TwoWeights instance(Draw draw) {
        return TwoWeights.draw(draw);
    }

    @Override
    protected List<Control<TwoWeights>> controls() {
        return List.of(new Control<>("a falling weight", pair -> check(pair.reversed())));
    }
}
