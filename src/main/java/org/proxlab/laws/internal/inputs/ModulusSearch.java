package org.proxlab.laws.internal.inputs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.proxlab.laws.internal.calls.GuardedOperator;
import org.proxlab.laws.internal.inputs.Values.Valued;
import org.proxlab.linear.Vectors;

/**
 * Finds the modulus of weak convexity from values. On any line, minus twice a second divided difference is a lower
 * bound on rho. Halving the most concave interval makes that bound converge where g is smooth, and grow without limit
 * at a jump or a concave kink.
 */
final class ModulusSearch {
    private static final int MOST_HALVINGS = 26;

    /** Three halvings multiply the bound by about 8 at a kink, and by little more than 1 once it converges. */
    private static final double DIVERGING = 2.5;

    private static final double CONVERGED = 1.0005;

    private static final double[] DISTANCES = DoubleStream.iterate(-3, power -> power <= 3, power -> power + 0.5)
            .flatMap(power -> DoubleStream.of(-Math.pow(10, power), 0, Math.pow(10, power)))
            .distinct()
            .sorted()
            .toArray();

    private final GuardedOperator operator;
    private final Values values;

    ModulusSearch(GuardedOperator operator, double tolerance) {
        this.operator = operator;
        this.values = Values.of(operator, tolerance);
    }

    /** A point of a line, at this signed distance from its origin. */
    private record OnLine(double t, Valued at) {}

    /** Returns the largest bound on a few lines through 0 and through answers of the prox. */
    double estimate(List<Integer> lengths) {
        SplittableRandom random = new SplittableRandom(0);
        int n = lengths.get(Math.min(2, lengths.size() - 1));
        double[] axis = Points.withEntry(new double[n], random.nextInt(n), 1);
        double rho = Math.max(
                onLine(new double[n], axis, DISTANCES),
                onLine(new double[n], Points.unit(Points.gaussian(random, n, 1)), DISTANCES));
        for (int length : new int[] {n, lengths.get(Math.min(15, lengths.size() - 1))}) {
            Optional<double[]> p = projected(Points.gaussian(random, length, 2));
            Optional<double[]> q = projected(Points.gaussian(random, length, 2));
            if (p.isPresent() && q.isPresent() && Double.isFinite(rho)) {
                rho = Math.max(rho, between(p.get(), q.get()));
            }
        }
        return rho;
    }

    /** Returns the bound from the segment between two points, which is infinite if it leaves the domain. */
    double between(double[] a, double[] b) {
        double length = Vectors.distance(a, b);
        if (!(length > 0)) {
            return 0;
        }
        double[] distances =
                IntStream.rangeClosed(0, 8).mapToDouble(k -> k * length / 8).toArray();
        double rho = onLine(a, Points.unit(Vectors.minus(b, a)), distances);
        return leavesTheDomain(a, b) ? Double.POSITIVE_INFINITY : rho;
    }

    boolean isOutsideBetween(double[] a, double[] b) {
        return !values.at(Points.between(a, 0.5, b)).isFinite()
                && values.at(a).isFinite()
                && values.at(b).isFinite();
    }

    /** A midpoint that rounding put outside a convex set is no evidence, so the prox must also move it far. */
    private boolean leavesTheDomain(double[] a, double[] b) {
        double[] middle = Points.between(a, 0.5, b);
        double far = 1e-3 * Vectors.distance(a, b) + 1e-4 * (1 + Vectors.norm(middle));
        return isOutsideBetween(a, b)
                && projected(middle)
                        .filter(p -> Vectors.distance(p, middle) > far)
                        .isPresent();
    }

    private Optional<double[]> projected(double[] x) {
        return operator.tryProx(x, 1e-9);
    }

    private double onLine(double[] origin, double[] direction, double[] distances) {
        DoubleFunction<double[]> point = t -> Points.along(origin, t, direction);
        values.prefetch(Arrays.stream(distances).mapToObj(point).toList());
        DoubleFunction<OnLine> at = t -> new OnLine(t, values.at(point.apply(t)));
        List<OnLine> line = Arrays.stream(distances).mapToObj(at).toList();
        List<OnLine> triple = mostConcave(line, 0);
        if (bound(triple, 0) == 0) {
            return 0;
        }
        double noise = values.noise(triple.get(0).at(), triple.get(2).at());
        triple = mostConcave(line, noise);
        List<Double> bounds = new ArrayList<>(List.of(bound(triple, noise)));
        while (bounds.size() <= MOST_HALVINGS && bounds.get(0) > 0 && growth(bounds, 2) > CONVERGED) {
            double left = (triple.get(0).t() + triple.get(1).t()) / 2;
            double right = (triple.get(1).t() + triple.get(2).t()) / 2;
            values.prefetch(List.of(point.apply(left), point.apply(right)));
            triple = mostConcave(
                    List.of(triple.get(0), at.apply(left), triple.get(1), at.apply(right), triple.get(2)), noise);
            if (bound(triple, 8 * noise) == 0 || bound(triple, 8 * noise) < bound(triple, noise) / 2) {
                break;
            }
            bounds.add(bound(triple, noise));
        }
        return bounds.size() > 3 && growth(bounds, 3) > DIVERGING && growth(bounds, 2) > CONVERGED
                ? Double.POSITIVE_INFINITY
                : Collections.max(bounds);
    }

    private static double growth(List<Double> bounds, int halvings) {
        int last = bounds.size() - 1;
        return last < halvings ? Double.POSITIVE_INFINITY : bounds.get(last) / bounds.get(last - halvings);
    }

    private List<OnLine> mostConcave(List<OnLine> line, double noise) {
        return IntStream.rangeClosed(3, line.size())
                .mapToObj(end -> line.subList(end - 3, end))
                .max(Comparator.comparingDouble(triple -> bound(triple, noise)))
                .orElseThrow();
    }

    /** Returns the least rho that three values allow, given their noise and the rounding of values and points. */
    private double bound(List<OnLine> triple, double noise) {
        Valued a = triple.get(0).at();
        Valued middle = triple.get(1).at();
        Valued b = triple.get(2).at();
        double left = triple.get(1).t() - triple.get(0).t();
        double right = triple.get(2).t() - triple.get(1).t();
        double bulge = ((middle.value() - a.value()) * right + (middle.value() - b.value()) * left) / (left + right);
        if (!(bulge > 0 && Double.isFinite(bulge))) {
            return 0;
        }
        double slope = Math.abs(middle.value() - a.value()) / left + Math.abs(middle.value() - b.value()) / right;
        double rounding = values.rounding(a, middle)
                + values.rounding(middle, b)
                + slope * Math.ulp(Vectors.norm(middle.point()));
        return Math.max(0, 2 * (bulge - 8 * rounding - noise) / (left * right));
    }
}
