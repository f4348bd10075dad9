package org.proxlab.laws.internal.inputs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.proxlab.check.internal.Digits;
import org.proxlab.laws.internal.calls.GuardedOperator;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.linear.Vectors;

/**
 * Finds a point of a line at which the prox bends or jumps. A wrong threshold shows only beside such a knot, and a
 * branch that misses its boundary only exactly on it.
 */
final class KnotSearch {
    private static final int CELLS = 6;
    private static final int MOST_ZOOMS = 60;

    /** On a smooth piece a halving quarters the bend; after this many such halvings the search gives up. */
    private static final int SMOOTH_HALVINGS = 4;

    private static final int ULPS_SCANNED = 4;

    private final GuardedOperator operator;
    private final Accuracy accuracy;
    private final double[] origin;
    private final double[] direction;
    private final double mu;

    /** Takes the line origin + t · direction. */
    KnotSearch(GuardedOperator operator, Accuracy accuracy, double[] origin, double[] direction, double mu) {
        this.operator = operator;
        this.accuracy = accuracy;
        this.origin = origin;
        this.direction = direction;
        this.mu = mu;
    }

    /** Returns inputs on and beside a knot with |t| up to about the reach, or none if it finds no knot. */
    List<Input> inputs(double reach, SplittableRandom random) {
        OptionalDouble found = bentCell(reach, random).map(this::zoom).orElse(OptionalDouble.empty());
        if (found.isEmpty()) {
            return List.of();
        }
        double knot = found.getAsDouble();
        double size = Math.abs(knot) > 1e-9 * reach ? Math.abs(knot) : reach;
        double offset = (random.nextBoolean() ? size : -size) * Points.decades(random, -4.5, -1.5);
        // A jump may be a misplaced switch between branches, so both of its sides are tried. One side of a corner is
        // enough.
        boolean jumps = Vectors.distance(at(knot - 1e-9 * size), at(knot + 1e-9 * size)) > 1e-6 * size;

        return DoubleStream.of(mostDifferent(knot, size), knot - offset, knot + offset)
                .limit(jumps ? 3 : 2)
                .mapToObj(t -> new Input(Points.along(origin, t, direction), mu))
                .toList();
    }

    /** An interval of the line. */
    private record Span(double middle, double radius) {}

    /** Picks any cell that bends, so that a small knot has its chance beside a large one. */
    private Optional<Span> bentCell(double reach, SplittableRandom random) {
        double width = 2 * reach / CELLS;
        double start = -reach + width * random.nextDouble(-0.5, 0.5);
        List<Span> bent = new ArrayList<>();
        for (int k = 1; k < CELLS; k++) {
            if (bend(start + (k - 1) * width, start + k * width, start + (k + 1) * width) > 1e-6 * width) {
                bent.add(new Span(start + k * width, width));
            }
        }
        return bent.isEmpty() ? Optional.empty() : Optional.of(bent.get(random.nextInt(bent.size())));
    }

    private OptionalDouble zoom(Span cell) {
        Span span = cell;
        int smoothHalvings = 0;
        for (int k = 0; k < MOST_ZOOMS && bend(span) > rounding(span) && span.radius() > 1e-17 * cell.radius(); k++) {
            Span half = mostBentHalf(span);
            smoothHalvings = bend(half) < 0.3 * bend(span) ? smoothHalvings + 1 : 0;
            if (smoothHalvings == SMOOTH_HALVINGS) {
                return OptionalDouble.empty();
            }
            OptionalDouble corner = corner(span);
            if (corner.isPresent()) {
                Span close = new Span(corner.getAsDouble(), span.radius() / 4096);
                if (bend(close) > bend(span) / 16384 && bend(close) < bend(span) / 64) {
                    if (span.radius() < 1e-5 * cell.radius()) {
                        return corner;
                    }
                    half = close;
                }
            }
            span = half;
        }
        return OptionalDouble.of(span.middle());
    }

    private Span mostBentHalf(Span span) {
        double quarter = span.radius() / 2;
        Span best = new Span(span.middle(), quarter);
        for (int side = -1; side <= 1; side += 2) {
            Span next = new Span(span.middle() + side * quarter, quarter);
            best = bend(next) > bend(best) ? next : best;
        }
        return best;
    }

    /** Returns where the two outer quarters of the span would meet if extended: the knot, if that is a corner. */
    private OptionalDouble corner(Span span) {
        double quarter = span.radius() / 2;
        double[] left = at(span.middle() - quarter);
        double[] right = at(span.middle() + quarter);
        double[] leftSlope = Vectors.minus(left, at(span.middle() - span.radius()));
        double[] rightSlope = Vectors.minus(at(span.middle() + span.radius()), right);
        double[] turn = Vectors.minus(leftSlope, rightSlope);
        double[] gap = Vectors.minus(Vectors.minus(right, rightSlope), Vectors.combine(1, left, 1, leftSlope));
        double offset = Vectors.dot(gap, turn) / Vectors.squaredNorm(turn);
        return Math.abs(offset) <= 1 ? OptionalDouble.of(span.middle() + offset * quarter) : OptionalDouble.empty();
    }

    /** Returns the double at or next to the knot whose answer stands out most from those on both sides. */
    private double mostDifferent(double knot, double size) {
        double plain = Math.abs(knot) < 1e-12 * size ? 0 : Digits.round(knot, 12);
        double[] before = at(knot - 1e-9 * size);
        double[] after = at(knot + 1e-9 * size);
        double oddest = plain;
        double largest = 1e-8 * size;
        for (int ulps = -ULPS_SCANNED; ulps <= ULPS_SCANNED && plain != 0; ulps++) {
            double t = (Math.abs(plain - knot) < 64 * Math.ulp(knot) ? plain : knot) + ulps * Math.ulp(knot);
            double oddness = Math.min(Vectors.distance(at(t), before), Vectors.distance(at(t), after));
            if (oddness > largest) {
                oddest = t;
                largest = oddness;
            }
        }
        return oddest;
    }

    private double bend(Span span) {
        return bend(span.middle() - span.radius(), span.middle(), span.middle() + span.radius());
    }

    private double bend(double left, double middle, double right) {
        return Vectors.distance(at(middle), Vectors.combine(0.5, at(left), 0.5, at(right)));
    }

    /** Returns the bend that says nothing about a knot. */
    private double rounding(Span span) {
        if (span.radius() < Math.ulp(span.middle())) {
            return Double.POSITIVE_INFINITY;
        }
        double[] x = Points.along(origin, span.middle(), direction);
        double[] p = at(span.middle());
        return accuracy.isCoarse() ? accuracy.likelyError(x, p) / 10 : 2 * Math.ulp(Vectors.norm(x) + Vectors.norm(p));
    }

    /** An unusable answer ends the search as NaN; the operator keeps its input for the laws. */
    private double[] at(double t) {
        return operator.prox(Points.along(origin, t, direction), mu).orElseGet(() -> Points.unknown(origin.length));
    }
}
