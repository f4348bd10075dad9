package org.proxlab.claims.appendix.lemmaA_1;

import org.proxlab.check.Comparison;
import org.proxlab.claims.internal.fixtures.penalty.PenaltyProblem;
import org.proxlab.claims.internal.fixtures.penalty.TwoWeightClaim;
import org.proxlab.claims.internal.fixtures.penalty.TwoWeights;

/** How the minimiser x_k moves as its weight lambda_k grows. */
final class PenaltyMonotonicity {
    private PenaltyMonotonicity() {}

    /** q(lambda_k, x_k) ≤ q(lambda_(k+1), x_(k+1)). */
    static final class PenalisedValueRises extends TwoWeightClaim {
        PenalisedValueRises() {
            super("Lemma A.1");
        }

        @Override
        protected Comparison check(TwoWeights at) {
            return Comparison.atMost(at.earlier().q(), at.later().q()).summedFrom(PenaltyProblem.size());
        }
    }

    /** P(x_(k+1)) ≤ P(x_k). */
    static final class PenaltyFalls extends TwoWeightClaim {
        PenaltyFalls() {
            super("Lemma A.1");
        }

        @Override
        protected Comparison check(TwoWeights at) {
            return Comparison.atMost(at.later().penalty(), at.earlier().penalty())
                    .summedFrom(at.size() / at.later().weight());
        }
    }

    /** f(x_k) ≤ f(x_(k+1)). */
    static final class PenaltyObjectiveRises extends TwoWeightClaim {
        PenaltyObjectiveRises() {
            super("Lemma A.1");
        }

        @Override
        protected Comparison check(TwoWeights at) {
            return Comparison.atMost(at.earlier().f(), at.later().f()).summedFrom(at.size());
        }
    }
}
