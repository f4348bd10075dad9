package org.proxlab.claims.smoothing;

import org.proxlab.check.Comparison;
import org.proxlab.check.Draw;

/** One step lowers F_k by at least gamma_k |P_V ∇F_k(x_k)|² / 2. */
final class DescentStep extends RunClaim {
    DescentStep() {
        super("Theorem 3.1, (5)");
    }

    @Override
    Setting setting(Draw draw) {
        return Setting.finite(draw);
    }

    @Override
    Comparison promise(Step step) {
        return Promises.descent(step);
    }

    @Override
    protected boolean sharp() {
        return true;
    }
}
