package org.proxlab.models.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.proxlab.linear.Vectors;

/** The options of an {@link Instance} beyond its loss, penalty, operator and equalities. */
record Extras(
        double[] weights,
        int[] unpenalised,
        double[] low,
        double[] high,
        double[][] inequalities,
        double[] upper,
        boolean standardized) {
    enum Kind {
        WEIGHTS,
        UNPENALISED,
        BOUNDS,
        INEQUALITIES,
        STANDARDIZED
    }

    /** The constraint row · β ≤ upper. */
    record HalfSpace(double[] row, double upper, boolean isBound) {
        double excess(double[] beta) {
            return Vectors.dot(row, beta) - upper;
        }
    }

    /** Draws constraints that this point meets: with room to spare, unless it is 0, where they may be degenerate. */
    static Extras draw(RandomGenerator random, Set<Kind> kinds, int n, double[] feasible) {
        int p = feasible.length;
        double[] weights = new double[n];
        Arrays.setAll(weights, i -> kinds.contains(Kind.WEIGHTS) && i > 0 ? Math.pow(random.nextInt(5), 2) / 4 : 1);
        int[] unpenalised = kinds.contains(Kind.UNPENALISED)
                ? random.ints(random.nextInt(1, p), 0, p).toArray()
                : new int[0];
        double[] low = new double[p];
        double[] high = new double[p];
        for (int j = 0; j < p; j++) {
            boolean bounded = kinds.contains(Kind.BOUNDS);
            low[j] = feasible[j]
                    - (bounded && random.nextInt(3) > 0 ? room(random, feasible) : Double.POSITIVE_INFINITY);
            high[j] =
                    feasible[j] + (bounded && random.nextBoolean() ? room(random, feasible) : Double.POSITIVE_INFINITY);
        }
        double[][] rows = Stream.generate(
                        () -> random.ints(p, -1, 2).asDoubleStream().toArray())
                .limit(kinds.contains(Kind.INEQUALITIES) ? random.nextInt(1, 5) : 0)
                .toArray(double[][]::new);
        double[] upper = Arrays.stream(rows)
                .mapToDouble(row -> Vectors.dot(row, feasible) + room(random, feasible))
                .toArray();
        return new Extras(weights, unpenalised, low, high, rows, upper, kinds.contains(Kind.STANDARDIZED));
    }

    static Set<Kind> anyKinds(RandomGenerator random) {
        return Arrays.stream(Kind.values())
                .filter(kind -> random.nextInt(3) == 0)
                .collect(Collectors.toSet());
    }

    private static double room(RandomGenerator random, double[] feasible) {
        return Vectors.maxNorm(feasible) == 0 && random.nextBoolean() ? 0 : random.nextDouble(0.01, 0.6);
    }

    /** Returns the same constraints for columns and a response that are multiplied by these units. */
    Extras inUnits(double[] units, double responseUnit) {
        double[] factors = Arrays.stream(units).map(unit -> responseUnit / unit).toArray();
        double[][] bounds = Instance.times(new double[][] {low, high}, factors);
        return new Extras(
                weights,
                unpenalised,
                bounds[0],
                bounds[1],
                Instance.times(inequalities, units),
                Vectors.scaled(responseUnit, upper),
                standardized);
    }

    Extras unweighted(int n) {
        double[] ones = DoubleStream.generate(() -> 1).limit(n).toArray();
        return new Extras(ones, unpenalised, low, high, inequalities, upper, standardized);
    }

    Regression addTo(Regression regression) {
        return regression
                .withWeights(weights)
                .withUnpenalised(unpenalised)
                .withBounds(low, high)
                .withInequalities(inequalities, upper)
                .withStandardization(standardized);
    }

    boolean isPenalised(int j) {
        return Arrays.stream(unpenalised).noneMatch(column -> column == j);
    }

    /** Returns the inequalities and the finite bounds. */
    List<HalfSpace> halfSpaces() {
        List<HalfSpace> all = new ArrayList<>();
        for (int i = 0; i < upper.length; i++) {
            all.add(new HalfSpace(inequalities[i], upper[i], false));
        }
        for (int j = 0; j < low.length; j++) {
            double[] unit = new double[low.length];
            unit[j] = 1;
            all.add(new HalfSpace(unit, high[j], true));
            all.add(new HalfSpace(Vectors.scaled(-1, unit), -low[j], true));
        }
        all.removeIf(half -> Double.isInfinite(half.upper));
        return all;
    }

    /** Returns the largest excess, which is infinite if a bound is passed at all. */
    double violation(double[] beta) {
        return halfSpaces().stream()
                .mapToDouble(
                        half -> half.isBound && half.excess(beta) > 0 ? Double.POSITIVE_INFINITY : half.excess(beta))
                .reduce(0, Math::max);
    }
}
