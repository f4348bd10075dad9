package org.proxlab.claims.section3.theorem3_2;

import java.util.Map;
import java.util.function.Predicate;
import org.proxlab.check.Draw;
import org.proxlab.claims.internal.fixtures.runs.RecordedRun;
import org.proxlab.claims.internal.fixtures.runs.RunClaim;
import org.proxlab.claims.internal.fixtures.runs.RunStep;
import org.proxlab.claims.internal.fixtures.runs.SmoothingSetting;

/** A claim of Theorem 3.2, with the ℓ that the paper only asserts made explicit and any N from 1 on. */
abstract class BoundedRunClaim extends RunClaim {
    BoundedRunClaim(String source) {
        super(source);
    }

    @Override
    protected SmoothingSetting setting(Draw draw) {
        return SmoothingSetting.finite(draw);
    }

    @Override
    protected int firstStep(Draw draw) {
        return draw.integer("N", 1, 6);
    }

    @Override
    protected Map<String, Predicate<RecordedRun>> branches() {
        return Map.of(
                "g is not Lipschitz", run -> RunStep.lipschitz(run.last().f()).isEmpty(),
                "N exceeds 1", run -> run.last().first().k() > 1);
    }
}
