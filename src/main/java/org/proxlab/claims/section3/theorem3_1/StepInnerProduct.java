package org.proxlab.claims.section3.theorem3_1;

import java.util.List;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.claims.internal.fixtures.runs.RecordedRun;
import org.proxlab.claims.internal.fixtures.runs.RunClaim;
import org.proxlab.claims.internal.fixtures.runs.RunStep;
import org.proxlab.claims.internal.fixtures.runs.SmoothedObjective;
import org.proxlab.linear.Vectors;

/** Along a step, the inner product of ∇F_k(x_k) with the move is -gamma_k |P_V ∇F_k(x_k)|². */
final class StepInnerProduct extends RunClaim {
    StepInnerProduct() {
        super("Theorem 3.1, before (5)");
    }

    @Override
    public Comparison atStep(RunStep step) {
        return productIs(step, step.before().stationarity());
    }

    @Override
    protected List<Control<RecordedRun>> controls() {
        return List.of(control(
                "the whole gradient",
                step -> productIs(step, Vectors.norm(step.before().gradient()))));
    }

    private static Comparison productIs(RunStep step, double norm) {
        SmoothedObjective.Point from = step.before();
        double product = Vectors.dot(from.gradient(), Vectors.minus(step.after().x(), from.x()));
        return Comparison.equal(product, -step.gamma() * norm * norm)
                .summedFrom(Vectors.norm(from.gradient()) * from.xSize());
    }
}
