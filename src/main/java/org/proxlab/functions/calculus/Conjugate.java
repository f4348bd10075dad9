package org.proxlab.functions.calculus;

import java.util.Arrays;
import java.util.OptionalInt;
import org.proxlab.functions.BufferedFunction;
import org.proxlab.functions.ProxFunction;
import org.proxlab.linear.Vectors;

/**
 * The conjugate g*(y) = sup over x of ⟨x, y⟩ - g(x), of a convex g. Its prox is y - mu · z, where z is the prox of g at
 * y / mu with the step 1 / mu (Moreau's identity).
 *
 * <p>Its value is a search. The prox p of g at t y with the step t attains the supremum for the slope y - p / t. If a
 * huge t does not bring that slope to y, in eleven digits, the value is +∞. Otherwise it is the best that some p gains.
 */
public record Conjugate(ProxFunction g) implements BufferedFunction {
    /** Requires a convex g. */
    public Conjugate {
        if (g.rho() != 0) {
            throw new IllegalArgumentException(
                    "a conjugate needs a convex function, but " + g + " has rho = " + g.rho());
        }
    }

    @Override
    public Kernel kernel(int n) {
        return new Dual(g.forRun(n), n);
    }

    @Override
    public OptionalInt dimension() {
        return g.dimension();
    }

    private static final class Dual implements Kernel {
        private static final double SLOPE_TOLERANCE = 1e-11;
        private static final double LONGEST_STEP = 0x1p128;
        private static final double SHORTEST_STEP = 0x1p-64;
        private static final double STEP_RATIO = 0x1p8;

        private final ProxFunction primal;
        private final double[] scaled;
        private final double[] p;

        Dual(ProxFunction primal, int n) {
            this.primal = primal;
            this.scaled = new double[n];
            this.p = new double[n];
        }

        @Override
        public double value(double[] y) {
            if (runsAway(y)) {
                return Double.POSITIVE_INFINITY;
            }
            double best = Double.NEGATIVE_INFINITY;
            boolean matched = true;
            for (double t = LONGEST_STEP; t >= SHORTEST_STEP; t /= STEP_RATIO) {
                matched &= solveAt(y, t) <= SLOPE_TOLERANCE * t * Vectors.norm(y);
                // Among the steps that match the slope, a longer one adds nothing but rounding.
                best = matched ? gain(y) : Math.max(best, gain(y));
            }
            Arrays.fill(p, 0);
            return Math.max(best, gain(y));
        }

        /** At y = 0 no slope has digits to match, so p must also be seen to grow. */
        private boolean runsAway(double[] y) {
            double size = solveAt(y, LONGEST_STEP);
            return size > SLOPE_TOLERANCE * LONGEST_STEP * Vectors.norm(y)
                    && size >= 2 * solveAt(y, LONGEST_STEP / STEP_RATIO);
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
                subtractPrimal(Math.scalb(SHORTEST_STEP, Math.getExponent(mu)), out);
            }
        }

        private void subtractPrimal(double mu, double[] y) {
            solveAt(y, 1 / mu);
            Vectors.addScaled(-mu, p, y);
        }

        /** Sets p for the step t, and returns its norm. */
        private double solveAt(double[] y, double t) {
            Vectors.scale(t, y, scaled);
            primal.prox(scaled, t, p);
            return Vectors.norm(p);
        }
    }
}
