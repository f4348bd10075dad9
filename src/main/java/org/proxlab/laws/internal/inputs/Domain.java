package org.proxlab.laws.internal.inputs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.proxlab.check.internal.Digits;
import org.proxlab.laws.internal.calls.GuardedOperator;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.laws.internal.inputs.Values.Valued;
import org.proxlab.linear.Vectors;

/**
 * The edge of the domain, which value and prox seldom draw in quite the same place. A value with no slack shuts out
 * answers that are right but for rounding; one with slack lets in rivals that are not really feasible.
 */
public final class Domain {
    /**
     * The most slack that a membership test is taken to have: beside 1, and beside the point, as in NumPy's isclose.
     */
    private static final double ABSOLUTE_SLACK = 1e-4;

    private static final double RELATIVE_SLACK = 2e-5;
    private static final double[] SHARES_OF_REACH = {1e-8, 1e-5, 1e-2, 1};
    private static final int REPROJECTIONS = 2;
    private static final int NUDGES = 16;
    private static final int OTHER_LENGTHS = 6;

    private final GuardedOperator operator;
    private final Scales scales;
    private final Accuracy accuracy;
    private final Values values;

    Domain(GuardedOperator operator, Scales scales, Accuracy accuracy, Values values) {
        this.operator = operator;
        this.scales = scales;
        this.accuracy = accuracy;
        this.values = values;
    }

    /** Returns p if its value is finite, or else a point within its error whose value is. */
    Optional<Valued> feasibleNear(double[] x, double mu, double[] p) {
        Valued own = values.at(p);
        if (own.value() != Double.POSITIVE_INFINITY) {
            return Optional.of(own).filter(Valued::isFinite);
        }
        double reach = accuracy.error(x, mu, p);
        List<Supplier<Optional<Valued>>> searches = List.of(
                () -> inwards(p, reach, List.of(Vectors.minus(p, x), Vectors.minus(inner(p.length), p))),
                () -> reprojected(x, mu, p, reach),
                () -> onAnEquality(p, reach),
                () -> inwards(p, reach, List.of(Vectors.minus(innerNear(x, mu, p), p))),
                () -> nudged(p));
        return searches.stream().flatMap(search -> search.get().stream()).findFirst();
    }

    /**
     * Returns whether value cannot tell if p is in the domain: prox leaves p where it is, and the domain is so thin
     * that an error of the size to be expected in p takes any point out of it.
     */
    public boolean isTooThinToTell(double[] x, double mu, double[] p) {
        double reach = accuracy.error(x, mu, p);
        if (isNearAPlainPointOutside(p, reach)
                || project(p, x, mu, reach)
                        .filter(q -> Vectors.distance(p, q) <= 2 * reach)
                        .isEmpty()) {
            return false;
        }
        // With an exact test, only some lengths may have an answer that passes it.
        double[] inner = Stream.concat(
                        Stream.of(p.length), scales.lengths().stream().limit(OTHER_LENGTHS))
                .map(this::inner)
                .filter(point -> Vectors.norm(point) > 0 && values.at(point).isFinite())
                .findFirst()
                .orElse(null);
        if (inner == null) {
            return accuracy.isCoarse();
        }
        // Each entry shrinks by a share of itself, which takes no point out of a box, a ball or a set of sparse
        // vectors.
        double share = Math.min(0.5, accuracy.likelyError(x, p) / Vectors.norm(inner));
        SplittableRandom random = new SplittableRandom(0);
        return IntStream.range(0, 3)
                .noneMatch(k -> values.at(Arrays.stream(inner)
                                .map(entry -> entry * (1 - share * random.nextDouble()))
                                .toArray())
                        .isFinite());
    }

    /**
     * Returns whether p is within its error of a point outside the domain whose entries are multiples of 1/8. Such
     * entries add up exactly, so rounding cannot be why value rejects that point.
     */
    private boolean isNearAPlainPointOutside(double[] p, double reach) {
        double[] plain = onGrid(p, 0.125);
        return reach < 1e-3
                && Vectors.distance(p, plain) <= reach
                && (Vectors.norm(plain) > 0 || Vectors.norm(p) == 0)
                && !values.at(plain).isFinite();
    }

    /**
     * Looks near p for a point that passes an exact test of an equality, such as a sum of 1, by rounding or rescaling
     * the entries.
     */
    private Optional<Valued> onAnEquality(double[] p, double reach) {
        List<double[]> candidates = new ArrayList<>();
        double sum = Vectors.sum(p);
        DoubleStream.of(Vectors.sum(inner(p.length)), Digits.round(sum, 2), Digits.round(sum, 4))
                .forEach(total -> candidates.add(Vectors.scaled(total / sum, p)));
        for (double grid = 1e-4 * reach; grid < 2 * reach; grid *= 10) {
            candidates.add(Points.rounded(p, -(int) Math.floor(Math.log10(grid))));
            candidates.add(onGrid(p, Math.scalb(1.0, Math.getExponent(grid))));
        }
        candidates.removeIf(point -> !(Vectors.distance(p, point) <= reach));
        candidates.sort(Comparator.comparingDouble(point -> Vectors.distance(p, point)));
        values.prefetch(candidates);
        return candidates.stream().map(values::at).filter(Valued::isFinite).findFirst();
    }

    private static double[] onGrid(double[] p, double grid) {
        return Arrays.stream(p)
                .map(entry -> Math.rint(entry / grid) * grid + 0.0)
                .toArray();
    }

    /** Returns whether p has entries of exactly 0 at which the value grows without bound, like -log. */
    public boolean isAtPole(double[] p) {
        double[] inwards = Points.unit(Vectors.minus(inner(p.length), p));
        double near = operator.value(Points.along(p, 1e-40, inwards));
        double nearer = operator.value(Points.along(p, 1e-80, inwards));
        return Double.isFinite(nearer) && nearer > near + 1e-9 * Math.abs(near);
    }

    /** Returns whether, on the way inwards from p, the objective is least at a distance that is tiny beside x. */
    public boolean isBestNear(Input input, double[] p) {
        double[] inwards = Points.unit(Vectors.minus(inner(p.length), p));
        double pull = Vectors.dot(Vectors.minus(input.x(), p), inwards);
        DoubleUnaryOperator objective =
                t -> operator.value(Points.along(p, t, inwards)) + t * (t / 2 - pull) / input.mu();
        double near = 1e-3 * Vectors.norm(input.x());
        return objective.applyAsDouble(near) < objective.applyAsDouble(2 * near);
    }

    /** Returns the rival or, if it may owe its finite value to slack, the point of the domain proper beside it. */
    Optional<Valued> withoutSlack(Valued rival, double[] x, double mu) {
        double[] y = rival.point();
        double slack = ABSOLUTE_SLACK * Math.sqrt(y.length)
                + RELATIVE_SLACK * Vectors.norm(y)
                + 10 * accuracy.likelyError(y, y);
        Optional<double[]> projected = operator.isRestricted() ? project(y, x, mu, slack) : Optional.empty();
        return projected.isPresent() && Vectors.distance(y, projected.get()) <= slack
                ? feasibleNear(y, mu, projected.get())
                : Optional.of(rival);
    }

    /** Projects on the domain by a prox whose step is too short to move the point by much of this length. */
    private Optional<double[]> project(double[] y, double[] x, double mu, double length) {
        double shortening = Math.min(1e-6, 1e-3 * length / Vectors.distance(x, y));
        return operator.tryProx(y, Math.min(mu, scales.naturalStep()) * shortening);
    }

    private Optional<Valued> inwards(double[] p, double reach, List<double[]> directions) {
        for (double share : SHARES_OF_REACH) {
            for (double[] direction : directions) {
                Valued moved = values.at(Points.along(p, share * reach, Points.unit(direction)));
                if (moved.isFinite()) {
                    return Optional.of(moved);
                }
            }
        }
        return Optional.empty();
    }

    private Optional<Valued> reprojected(double[] x, double mu, double[] p, double reach) {
        double[] point = p;
        for (int k = 0; k < REPROJECTIONS; k++) {
            point = project(point, x, mu, reach).orElse(point);
            Valued again = values.at(point);
            if (again.isFinite() && Vectors.distance(p, point) <= reach) {
                return Optional.of(again);
            }
        }
        return Optional.empty();
    }

    /** An equality that is tested exactly holds at some of the neighbouring doubles. */
    private Optional<Valued> nudged(double[] p) {
        SplittableRandom random = new Input(p, 1).random("nudge");
        for (int k = 0; k < NUDGES; k++) {
            int ulps = 1 + k / 2;
            Valued moved = values.at(Arrays.stream(p)
                    .map(entry -> entry == 0 ? 0 : entry + random.nextInt(-ulps, ulps + 1) * Math.ulp(entry))
                    .toArray());
            if (moved.isFinite()) {
                return Optional.of(moved);
            }
        }
        return Optional.empty();
    }

    private double[] inner(int n) {
        return middleOf(scales.sampleAnswers(n), n);
    }

    /** Near p, a far-off inner point of a cone lies almost along the boundary; this one does not. */
    private double[] innerNear(double[] x, double mu, double[] p) {
        SplittableRandom random = new Input(p, mu).random("inner");
        double radius = Math.max(Vectors.norm(p), Vectors.distance(x, p));
        List<double[]> outputs = new ArrayList<>();
        for (int k = 0; k < 2; k++) {
            double[] offset = Points.unit(Points.gaussian(random, p.length, 1));
            operator.tryProx(Points.along(p, radius, offset), mu).ifPresent(outputs::add);
            operator.tryProx(Points.along(p, -radius, offset), mu).ifPresent(outputs::add);
        }
        return middleOf(outputs, p.length);
    }

    /** Returns the mean of the points or, if that is outside the domain, one of them that is inside. */
    private double[] middleOf(List<double[]> points, int n) {
        double[] mean = new double[n];
        points.forEach(point -> Vectors.addScaled(1.0 / points.size(), point, mean));
        return values.at(mean).isFinite()
                ? mean
                : points.stream()
                        .filter(point -> values.at(point).isFinite())
                        .findFirst()
                        .orElse(mean);
    }
}
