package org.proxlab.claims.penalty;

import org.proxlab.check.Comparison;

/** q(lambda_k, x_k) ≤ q(lambda_(k+1), x_(k+1)). */
final class PenalisedValueRises extends TwoWeightClaim {
    PenalisedValueRises() {
        super("Lemma A.1");
    }

    @Override
    protected Comparison check(TwoWeights at) {
        return Comparison.atMost(at.earlier().q(), at.later().q()).summedFrom(PenaltyProblem.size());
    }
}
