package org.proxlab.laws;

import static java.lang.Math.abs;
import static java.lang.Math.copySign;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;
import static org.proxlab.laws.Specimen.INFINITY;
import static org.proxlab.laws.Specimen.map;
import static org.proxlab.laws.Specimen.separable;
import static org.proxlab.laws.Specimen.set;
import static org.proxlab.laws.Specimen.sum;
import static org.proxlab.linear.Vectors.maxNorm;
import static org.proxlab.linear.Vectors.minus;
import static org.proxlab.linear.Vectors.norm;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Textbook operators, from which the sound and the faulty specimens are made. */
final class Formulas {
    static final Specimen L1 = separable(Math::abs, Formulas::soft);
    static final Specimen SQUARE = separable(t -> t * t / 2, (t, mu) -> t / (1 + mu));
    static final Specimen HUBER = huber((t, mu) -> 1 + mu);
    static final Specimen L0 = l0(mu -> sqrt(2 * mu));
    static final Specimen L2 =
            Specimen.of(x -> norm(x), (x, mu) -> map(x, t -> norm(x) <= mu ? 0 : t * (1 - mu / norm(x))));
    static final Specimen MAX_NORM = Specimen.of(x -> maxNorm(x), (x, mu) -> minus(x, l1Ball(x, mu)));
    static final Specimen MCP = separable(
                    t -> abs(t) <= 3 ? abs(t) - t * t / 6 : 1.5, (t, mu) -> abs(t) > 3 ? t : soft(t, mu) / (1 - mu / 3))
            .withRho(1 / 3.0);
    static final Specimen LOG_SUM = logSum(true);
    static final Specimen LOG_BARRIER = separable(
            t -> t > 0 ? -Math.log(t) : INFINITY,
            (t, mu) -> t > 0 ? (t + sqrt(t * t + 4 * mu)) / 2 : 2 * mu / (sqrt(t * t + 4 * mu) - t));
    static final Specimen CUBE = separable(t -> abs(t * t * t) / 3, (t, mu) -> 2 * t / (1 + sqrt(1 + 4 * mu * abs(t))));

    private Formulas() {}

    static double soft(double t, double threshold) {
        return copySign(max(abs(t) - threshold, 0), t);
    }

    static Specimen huber(DoubleBinaryOperator switchPoint) {
        return separable(
                t -> abs(t) <= 1 ? t * t / 2 : abs(t) - 0.5,
                (t, mu) -> abs(t) <= switchPoint.applyAsDouble(t, mu) ? t / (1 + mu) : t - copySign(mu, t));
    }

    static Specimen l0(DoubleUnaryOperator threshold) {
        return separable(t -> t == 0 ? 0 : 1, (t, mu) -> abs(t) > threshold.applyAsDouble(mu) ? t : 0)
                .withRho(INFINITY);
    }

    /** log(1 + 2|t|), whose stationary point is the prox only where it beats 0. */
    static Specimen logSum(boolean comparesWithZero) {
        return separable(t -> Math.log1p(2 * abs(t)), (t, mu) -> {
                    double root = max(0, (abs(t) - 0.5 + sqrt(Math.pow(abs(t) + 0.5, 2) - 4 * mu)) / 2);
                    boolean wins = Math.log1p(2 * root) + root * (root - 2 * abs(t)) / (2 * mu) < 0;
                    return Double.isNaN(root) || (comparesWithZero && !wins) ? 0 : copySign(root, t);
                })
                .withRho(INFINITY);
    }

    static Specimen ball(double radius, double slack) {
        return set(x -> norm(x) <= radius + slack, x -> norm(x) <= radius ? x : map(x, t -> t * radius / norm(x)));
    }

    static Specimen simplex(double slack) {
        return set(
                x -> abs(sum(x, t -> t) - 1) <= slack && Arrays.stream(x).allMatch(t -> t >= -slack),
                x -> simplex(x, 1, x.length));
    }

    /** Projects by sorting, looking at so many of the largest entries. */
    static double[] simplex(double[] x, double total, int entries) {
        double[] falling = map(x, t -> -t);
        Arrays.sort(falling);
        double partial = 0;
        double level = Double.NaN;
        for (int k = 0; k < entries; k++) {
            partial -= falling[k];
            level = -falling[k] > (partial - total) / (k + 1) ? (partial - total) / (k + 1) : level;
        }
        double cut = level;
        return map(x, t -> max(t - cut, 0));
    }

    static double[] l1Sphere(double[] x, double radius) {
        double[] sizes = simplex(map(x, Math::abs), radius, x.length);
        Arrays.setAll(sizes, i -> copySign(sizes[i], x[i]));
        return sizes;
    }

    static double[] l1Ball(double[] x, double radius) {
        return sum(x, Math::abs) <= radius ? x : l1Sphere(x, radius);
    }

    static double[] clip(double[] x, double low, double high) {
        return map(x, t -> min(high, max(low, t)));
    }

    /** Keeps the entries that rank highest, and zeroes the rest. */
    static double[] keep(double[] x, int count, DoubleUnaryOperator rank) {
        double[] kept = new double[x.length];
        IntStream.range(0, x.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -rank.applyAsDouble(x[i])))
                .limit(count)
                .forEach(i -> kept[i] = x[i]);
        return kept;
    }

    /** Returns the root of an increasing function, once the bracket is this narrow. */
    static double bisect(DoubleUnaryOperator f, double low, double high, double width) {
        double a = low;
        double b = high;
        for (int k = 0; k < 200 && b - a > width; k++) {
            double middle = (a + b) / 2;
            if (f.applyAsDouble(middle) > 0) {
                b = middle;
            } else {
                a = middle;
            }
        }
        return (a + b) / 2;
    }
}
