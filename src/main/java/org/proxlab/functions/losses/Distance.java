package org.proxlab.functions.losses;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.proxlab.functions.BufferedFunction;
import org.proxlab.linear.Require;
import org.proxlab.linear.Vectors;
import org.proxlab.sets.ConvexSet;

/** The exact penalty weight · d(x, set), whose prox moves x towards its projection by at most mu · weight. */
public record Distance(ConvexSet set, double weight) implements BufferedFunction {
    /** Requires a weight that is not negative. */
    public Distance {
        Require.nonNegative("weight", weight);
    }

    @Override
    public Kernel kernel(int n) {
        ConvexSet target = set.forRun(n);
        double[] nearest = new double[n];
        return new Kernel() {
            @Override
            public double value(double[] x) {
                target.project(x, nearest);
                return weight * Vectors.distance(x, nearest);
            }

            @Override
            public void prox(double[] x, double mu, double[] out) {
                target.project(x, nearest);
                double distance = Vectors.distance(x, nearest);
                if (distance <= mu * weight) {
                    Vectors.copy(nearest, out);
                    return;
                }
                double fraction = mu * weight / distance;
                for (int i = 0; i < n; i++) {
                    out[i] = x[i] + fraction * (nearest[i] - x[i]);
                }
            }
        };
    }

    @Override
    public OptionalDouble lipschitz(int dimension) {
        return OptionalDouble.of(weight);
    }

    @Override
    public OptionalInt dimension() {
        return set.dimension();
    }
}
