package org.proxlab.claims.smoothing;

import java.util.List;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.linear.Vectors;

/** Every iterate lies in V. */
final class IteratesStayInSubspace extends RunClaim {
    IteratesStayInSubspace() {
        super("Algorithm 1");
    }

    @Override
    Comparison promise(Step step) {
        return Promises.feasible(step);
    }

    @Override
    protected List<Control<Run>> controls() {
        return List.of(control("a gradient step left unprojected", step -> {
            Smoothed.Point from = step.before();
            return promise(Step.startingAt(step.f(), step.k(), from.x())
                    .to(Vectors.combine(1, from.x(), -step.gamma(), from.gradient())));
        }));
    }
}
