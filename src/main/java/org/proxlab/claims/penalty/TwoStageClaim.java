package org.proxlab.claims.penalty;

import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;

/** An inequality between the minimisers for two weights, which is an equality when f is least within B. */
abstract class TwoStageClaim extends Claim<TwoStages> {
    TwoStageClaim(String source) {
        super(source);
    }

    @Override
    protected TwoStages instance(Draw draw) {
        return TwoStages.draw(draw);
    }

    @Override
    protected boolean sharp() {
        return true;
    }

    @Override
    protected List<Control<TwoStages>> controls() {
        return List.of(new Control<>("a falling weight", stages -> check(stages.reversed())));
    }

    @Override
    protected int tries() {
        return 200;
    }

    @Override
    protected int searchSteps() {
        return 60;
    }
}
