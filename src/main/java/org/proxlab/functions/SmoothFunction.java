package org.proxlab.functions;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import org.proxlab.linear.Require;

/** A differentiable function h with a Lipschitz gradient; it need not be convex. Immutable and thread-safe. */
public interface SmoothFunction {
    /** Returns h(x). */
    double value(double[] x);

    /** Writes ∇h(x) to {@code out}, which must not be {@code x}. */
    void gradient(double[] x, double[] out);

    /** Returns ∇h(x) as a new vector. */
    default double[] gradient(double[] x) {
        double[] out = new double[x.length];
        gradient(x, out);
        return out;
    }

    /** Writes ∇h(x) to {@code out} and returns h(x). Override it where the two share work. */
    default double valueAndGradient(double[] x, double[] out) {
        gradient(x, out);
        return value(x);
    }

    /** Returns a Lipschitz constant of the gradient. */
    double smoothness();

    /** Returns an m for which h - m |·|² / 2 is convex, if a positive one is known, and otherwise 0. */
    default double strongConvexity() {
        return 0;
    }

    /** Returns the length of its arguments, or nothing if the function is defined for every length. */
    default OptionalInt dimension() {
        return OptionalInt.empty();
    }

    /** Returns this function for one thread's repeated calls, as {@link ProxFunction#forRun} does. */
    default SmoothFunction forRun(int dimension) {
        return this;
    }

    /** Returns the function with this value, this routine that writes its gradient, and this smoothness. */
    static SmoothFunction of(
            ToDoubleFunction<double[]> value, BiConsumer<double[], double[]> gradient, double smoothness) {
        Require.nonNegative("the smoothness", smoothness);
        return new SmoothFunction() {
            @Override
            public double value(double[] x) {
                return value.applyAsDouble(x);
            }

            @Override
            public void gradient(double[] x, double[] out) {
                gradient.accept(x, out);
            }

            @Override
            public double smoothness() {
                return smoothness;
            }
        };
    }

    /** Returns h = 0. */
    static SmoothFunction zero() {
        return of(x -> 0, (x, out) -> Arrays.fill(out, 0), 0);
    }
}
