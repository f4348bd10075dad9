package org.proxlab.functions;

import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * A sum g(x) = Σ φ(|x_G|) over groups G, for an even φ that is least at 0. Its prox keeps the direction of each group,
 * and applies the prox of φ to its length.
 */
public interface GroupFunction extends BufferedFunction {
    /** Returns the groups. */
    Groups groups();

    /** Returns φ. */
    SeparableFunction profile();

    @Override
    default Kernel kernel(int n) {
        Groups groups = groups();
        SeparableFunction profile = profile();
        double[] perGroup = new double[groups.count()];
        return new Kernel() {
            @Override
            public double value(double[] x) {
                groups.measure(x, perGroup);
                return profile.value(perGroup);
            }

            @Override
            public void prox(double[] x, double mu, double[] out) {
                groups.measure(x, perGroup);
                for (int k = 0; k < perGroup.length; k++) {
                    double norm = perGroup[k];
                    perGroup[k] = norm == 0 ? 0 : profile.proxAt(norm, mu) / norm;
                }
                groups.scale(perGroup, x, out);
            }
        };
    }

    @Override
    default double rho() {
        return profile().rho();
    }

    @Override
    default OptionalDouble lipschitz(int dimension) {
        return profile().lipschitz(groups().count());
    }

    @Override
    default OptionalInt dimension() {
        return OptionalInt.of(groups().length());
    }
}
