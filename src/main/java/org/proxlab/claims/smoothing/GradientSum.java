package org.proxlab.claims.smoothing;

import java.util.List;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;

/** The weighted squares of the projected gradients have a sum that the fall in value and the drift pay for. */
final class GradientSum extends RunClaim {
    GradientSum() {
        super("Theorem 3.1, (6)");
    }

    @Override
    Comparison promise(Step step) {
        return Promises.gradientSum(step);
    }

    @Override
    protected boolean sharp() {
        return true;
    }

    @Override
    protected List<Control<Run>> controls() {
        return List.of(control("the drift left out", step -> promise(step.withSlope(0))));
    }
}
