package org.proxlab.claims.penalty;

import org.proxlab.check.Comparison;

/** P(x_(k+1)) ≤ P(x_k). */
final class PenaltyFalls extends TwoWeightClaim {
    PenaltyFalls() {
        super("Lemma A.1");
    }

    @Override
    protected Comparison check(TwoWeights at) {
        return Comparison.atMost(at.later().penalty(), at.earlier().penalty())
                .summedFrom(at.size() / at.later().weight());
    }
}
