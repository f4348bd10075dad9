package org.proxlab.functions.losses;

import java.util.OptionalInt;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.linear.Require;
import org.proxlab.linear.Vectors;
import org.proxlab.sets.ConvexSet;

/** The penalty weight · d(x, set)² / 2 of Sections 6.1 and 6.3, whose gradient is weight · (x - P(x)). */
public record SquaredDistance(ConvexSet set, double weight) implements SmoothFunction {
    /** Requires a weight that is not negative. */
    public SquaredDistance {
        Require.nonNegative("weight", weight);
    }

    @Override
    public double value(double[] x) {
        return valueAndGradient(x, new double[x.length]);
    }

    @Override
    public void gradient(double[] x, double[] out) {
        valueAndGradient(x, out);
    }

    @Override
    public double valueAndGradient(double[] x, double[] out) {
        ConvexSet.checkArguments(set, x, out);
        set.project(x, out);
        double value = weight * Vectors.squaredDistance(x, out) / 2;
        for (int i = 0; i < x.length; i++) {
            out[i] = weight * (x[i] - out[i]);
        }
        return value;
    }

    @Override
    public double smoothness() {
        return weight;
    }

    @Override
    public OptionalInt dimension() {
        return set.dimension();
    }

    @Override
    public SmoothFunction forRun(int dimension) {
        return new SquaredDistance(set.forRun(dimension), weight);
    }
}
