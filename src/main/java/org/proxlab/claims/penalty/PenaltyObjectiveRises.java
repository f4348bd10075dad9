package org.proxlab.claims.penalty;

import org.proxlab.check.Comparison;

/** f(x_k) ≤ f(x_(k+1)). */
final class PenaltyObjectiveRises extends TwoWeightClaim {
    PenaltyObjectiveRises() {
        super("Lemma A.1");
    }

    @Override
    protected Comparison check(TwoWeights at) {
        return Comparison.atMost(at.earlier().f(), at.later().f()).summedFrom(at.size());
    }
}
