package org.proxlab.claims.smoothing;

import org.proxlab.check.Comparison;

/** The sum of (6) from step N on, for a finite g that need not be Lipschitz. */
final class BoundedRunGradientSum extends BoundedRunClaim {
    BoundedRunGradientSum() {
        super("Theorem 3.2, (12)");
    }

    @Override
    Comparison promise(Step step) {
        return Promises.gradientSum(step);
    }

    @Override
    protected boolean sharp() {
        return true;
    }
}
