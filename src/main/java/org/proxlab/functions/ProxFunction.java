package org.proxlab.functions;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.proxlab.linear.Require;

/**
 * A proper, lower semicontinuous function g known by its value and its prox, the minimiser over y of
 * g(y) + |y - x|² / (2 mu). Immutable, and safe to share between threads.
 */
public interface ProxFunction {
    /** Returns g(x), which is +∞ outside the domain. */
    double value(double[] x);

    /** Writes the prox at {@code x} with step {@code mu} to {@code out}, which may be {@code x}. */
    void prox(double[] x, double mu, double[] out);

    /** Returns the prox at {@code x} with step {@code mu} as a new vector. */
    default double[] prox(double[] x, double mu) {
        double[] out = new double[x.length];
        prox(x, mu, out);
        return out;
    }

    /**
     * Returns a modulus of weak convexity: g + rho |·|² / 2 is convex, and steps must stay below 1 / rho. It is 0 for a
     * convex function. Where none exists it is +∞, and the prox returns one of the global minimisers at every step.
     */
    default double rho() {
        return 0;
    }

    /** Returns a Lipschitz constant of g on R^dimension in the Euclidean norm, if it has one. */
    default OptionalDouble lipschitz(int dimension) {
        return OptionalDouble.empty();
    }

    /** Returns the length of its arguments, or nothing if the function is defined for every length. */
    default OptionalInt dimension() {
        return OptionalInt.empty();
    }

    /**
     * Returns this function for one thread's repeated calls on vectors of one length. The copy may keep scratch space
     * and warm starts, which is how a solver's loop avoids allocation.
     */
    default ProxFunction forRun(int dimension) {
        return this;
    }

    /** Throws unless {@code x} is finite and has a length that suits g. */
    static void checkArguments(ProxFunction g, double[] x) {
        Require.finite("x", Require.length("x", x, g.dimension().orElse(x.length)));
    }

    /** Throws unless {@code x} suits g, {@code out} is as long, and 0 &lt; mu &lt; 1 / rho. */
    static void checkArguments(ProxFunction g, double[] x, double mu, double[] out) {
        checkArguments(g, x);
        Require.length("out", out, x.length);
        checkStep(g, mu);
    }

    /** Throws unless 0 &lt; mu &lt; 1 / rho; where rho is infinite, every positive step is allowed. */
    static void checkStep(ProxFunction g, double mu) {
        Require.positive("the step mu", mu);
        double rho = g.rho();
        if (Double.isFinite(rho) && mu * rho >= 1) {
            throw new IllegalArgumentException(
                    "the step mu = " + mu + " must be below 1/rho = " + 1 / rho + " for " + g + ", with rho = " + rho);
        }
    }
}
