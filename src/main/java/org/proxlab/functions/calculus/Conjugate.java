package org.proxlab.functions.calculus;

import java.util.OptionalInt;
import org.proxlab.functions.BufferedFunction;
import org.proxlab.functions.ProxFunction;
import org.proxlab.linear.Vectors;

/**
 * The conjugate g*(y) = sup over x of ⟨x, y⟩ - g(x), of a convex g. Its prox is y - mu · z, where z is the prox of g at
 * y / mu with the step 1 / mu (Moreau's identity).
 *
 * <p>Its value is a search. The prox p of g at t y with the step t attains the supremum for the slope y - p / t, so t is
 * raised until that slope is y to eleven digits. If p runs away instead, the value is +∞.
 */
public record Conjugate(ProxFunction g) implements BufferedFunction {
    private static final double SLOPE_TOLERANCE = 1e-11;
    private static final double FIRST_STEP = 0x1p-64;
    private static final double LAST_STEP = 0x1p128;
    private static final double GROWTH = 0x1p8;
    private static final double NEGLIGIBLE_STEP = 0x1p-60;

    /** Requires a convex g. */
    public Conjugate {
        if (g.rho() != 0) {
            throw new IllegalArgumentException(
                    "a conjugate needs a convex function, but " + g + " has rho = " + g.rho());
        }
    }

    @Override
    public Kernel kernel(int n) {
        ProxFunction primal = g.forRun(n);
        double[] scaled = new double[n];
        double[] p = new double[n];
        return new Kernel() {
            @Override
            public double value(double[] y) {
                double allowed = SLOPE_TOLERANCE * Vectors.norm(y);
                double previous = 0;
                double size = 0;
                for (double t = FIRST_STEP; t <= LAST_STEP; t *= GROWTH) {
                    solveAt(y, t);
                    previous = size;
                    size = Vectors.norm(p);
                    if (size <= t * allowed) {
                        return gain(y);
                    }
                }
                // At y = 0 no slope has digits to match, and what counts is whether p has come to rest.
                return size < 2 * previous ? gain(y) : Double.POSITIVE_INFINITY;
            }

            /** A gain below what the tolerance leaves open is 0, so that the conjugate of a norm is a true indicator. */
            private double gain(double[] y) {
                double gain = Vectors.dot(p, y) - primal.value(p);
                return Math.abs(gain) <= SLOPE_TOLERANCE * Vectors.norm(p) * Vectors.norm(y) ? 0 : gain;
            }

            @Override
            public void prox(double[] y, double mu, double[] out) {
                double size = Vectors.norm(y);
                Vectors.copy(y, out);
                subtractPrimal(mu, out);
                if (Vectors.norm(out) < Indicator.CANCELLATION * size) {
                    // Rounding may have left the domain. A step too short to matter otherwise leads back into it.
                    subtractPrimal(Math.scalb(NEGLIGIBLE_STEP, Math.getExponent(mu)), out);
                }
            }

            private void subtractPrimal(double mu, double[] y) {
                solveAt(y, 1 / mu);
                Vectors.addScaled(-mu, p, y);
            }

            private void solveAt(double[] y, double t) {
                Vectors.scale(t, y, scaled);
                primal.prox(scaled, t, p);
            }
        };
    }

    @Override
    public OptionalInt dimension() {
        return g.dimension();
    }
}
