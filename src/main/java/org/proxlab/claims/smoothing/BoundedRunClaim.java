package org.proxlab.claims.smoothing;

import java.util.Map;
import java.util.function.Predicate;
import org.proxlab.check.Draw;

/** A claim of Theorem 3.2, with the ℓ that the paper only asserts made explicit and any N from 1 on. */
abstract class BoundedRunClaim extends RunClaim {
    BoundedRunClaim(String source) {
        super(source);
    }

    @Override
    SmoothingSetting setting(Draw draw) {
        return SmoothingSetting.finite(draw);
    }

    @Override
    int firstStep(Draw draw) {
        return draw.integer("N", 1, 6);
    }

    @Override
    protected Map<String, Predicate<RecordedRun>> branches() {
        return Map.of(
                "g is not Lipschitz", run -> RunStep.lipschitz(run.last().f()).isEmpty(),
                "N exceeds 1", run -> run.last().first().k() > 1);
    }
}
