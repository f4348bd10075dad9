package org.proxlab.claims.appendix.theoremA_1;

import java.util.List;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.claims.internal.fixtures.penalty.TwoWeightClaim;
import org.proxlab.claims.internal.fixtures.penalty.TwoWeights;

/** lambda_k P(x_k) ≤ the optimum - f(x_j) for j &lt; k, which is why the penalty tends to 0. */
final class PenaltyVanishes extends TwoWeightClaim {
    PenaltyVanishes() {
        super("Theorem A.1, proof");
    }

    @Override
    protected Comparison check(TwoWeights at) {
        return Comparison.atMost(
                        at.later().weight() * at.later().penalty(),
                        at.problem().optimum() - at.earlier().f())
                .summedFrom(at.size());
    }

    /** A convex f reaches 1/2. More needs a minimiser about to jump to another parabola, which the search may miss. */
    @Override
    protected boolean sharp() {
        return false;
    }

    @Override
    protected List<Control<TwoWeights>> controls() {
        return List.of(boundTimes(0.2));
    }
}
