package org.proxlab.claims.section3.algorithm1;

import java.util.List;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.claims.internal.fixtures.runs.RecordedRun;
import org.proxlab.claims.internal.fixtures.runs.RunClaim;
import org.proxlab.claims.internal.fixtures.runs.RunStep;
import org.proxlab.claims.internal.fixtures.runs.SmoothedObjective;
import org.proxlab.linear.Vectors;

/** Every iterate lies in V. */
public final class IteratesStayInSubspace extends RunClaim {
    public IteratesStayInSubspace() {
        super("Algorithm 1");
    }

    @Override
    public Comparison atStep(RunStep step) {
        double[] x = step.after().x();
        return Comparison.equal(Vectors.distance(x, step.f().problem().v().project(x)), 0)
                .summedFrom(step.before().xSize(), step.after().xSize());
    }

    @Override
    protected List<Control<RecordedRun>> controls() {
        return List.of(control("a gradient step left unprojected", step -> {
            SmoothedObjective.Point from = step.before();
            return atStep(RunStep.startingAt(step.f(), step.k(), from.x())
                    .to(Vectors.combine(1, from.x(), -step.gamma(), from.gradient())));
        }));
    }
}
