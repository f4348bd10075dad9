package org.proxlab.solver;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.linear.Vectors;

/** The sum h + penalty. Only a copy for one run keeps scratch space. */
record PenalisedSmoothPart(SmoothFunction h, SmoothFunction penalty, double @Nullable [] scratch)
        implements SmoothFunction {
    @Override
    public double value(double[] x) {
        return h.value(x) + penalty.value(x);
    }

    @Override
    public void gradient(double[] x, double[] out) {
        h.gradient(x, out);
        addPenalty(x, out);
    }

    @Override
    public double valueAndGradient(double[] x, double[] out) {
        return h.valueAndGradient(x, out) + addPenalty(x, out);
    }

    private double addPenalty(double[] x, double[] out) {
        double[] gradient = scratch == null ? new double[x.length] : scratch;
        double value = penalty.valueAndGradient(x, gradient);
        Vectors.addScaled(1, gradient, out);
        return value;
    }

    @Override
    public double smoothness() {
        return h.smoothness() + penalty.smoothness();
    }

    @Override
    public OptionalInt dimension() {
        return penalty.dimension().isPresent() ? penalty.dimension() : h.dimension();
    }

    @Override
    public SmoothFunction forRun(int dimension) {
        return new PenalisedSmoothPart(h.forRun(dimension), penalty.forRun(dimension), new double[dimension]);
    }
}
