package org.proxlab.claims.appendix.lemmaA_2;

import java.util.List;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.claims.internal.fixtures.penalty.PenaltyProblem;
import org.proxlab.claims.internal.fixtures.penalty.TwoWeightClaim;
import org.proxlab.claims.internal.fixtures.penalty.TwoWeights;

/** f(x_k) ≤ q(lambda_k, x_k) ≤ the optimum of (43). */
final class PenalisedValueBelowOptimum extends TwoWeightClaim {
    PenalisedValueBelowOptimum() {
        super("Lemma A.2");
    }

    @Override
    protected Comparison check(TwoWeights at) {
        return Comparison.atMost(at.later().q(), at.problem().optimum())
                .summedFrom(PenaltyProblem.size())
                .and(Comparison.atMost(at.later().f(), at.later().q()));
    }

    @Override
    protected List<Control<TwoWeights>> controls() {
        return List.of(new Control<>(
                "the minimiser for a smaller weight",
                at -> check(new TwoWeights(
                        at.problem(),
                        at.earlier(),
                        new PenaltyProblem.Minimiser(
                                at.later().weight(),
                                at.earlier().f(),
                                at.earlier().penalty())))));
    }
}
