package org.proxlab.claims.penalty;

import java.util.List;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;

/** f(x_k) ≤ q(lambda_k, x_k) ≤ the optimum of (43). */
final class PenalisedValueBelowOptimum extends TwoStageClaim {
    PenalisedValueBelowOptimum() {
        super("Lemma A.2");
    }

    @Override
    protected Comparison check(TwoStages at) {
        return Comparison.atMost(at.later().q(), at.landscape().optimum())
                .summedFrom(Landscape.size())
                .and(Comparison.atMost(at.later().f(), at.later().q()));
    }

    @Override
    protected List<Control<TwoStages>> controls() {
        return List.of(new Control<>(
                "the minimiser for a smaller weight",
                at -> check(new TwoStages(
                        at.landscape(),
                        at.earlier(),
                        new Landscape.Stage(
                                at.later().weight(),
                                at.earlier().f(),
                                at.earlier().penalty())))));
    }
}
