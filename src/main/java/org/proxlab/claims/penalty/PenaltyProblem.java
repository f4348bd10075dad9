package org.proxlab.claims.penalty;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.proxlab.check.Draw;
import org.proxlab.check.Oracles;
import org.proxlab.functions.losses.SquaredDistance;
import org.proxlab.sets.Ball;
import org.proxlab.sets.Box;
import org.proxlab.sets.ConvexSet;

/**
 * Problem (43) in the plane, with V the first axis, on which f is the least of some parabolas and B is a union of convex
 * parts. The problem is convex for each parabola and part, so searching every pair finds a global minimiser.
 */
record PenaltyProblem(List<QuadraticPiece> quadratics, List<ConvexPiece> parts) {
    /**
     * Every vertex of a parabola, and some point of every part, lies within this distance of 0, and so does every
     * minimiser.
     */
    private static final double EXTENT = 6;

    private static final double LARGEST_CURVATURE = 2;

    /** A bound on the slope of f within the extent. */
    private static final double SLOPE = 4 * LARGEST_CURVATURE * EXTENT;

    /** A point of V is at most this many times further from V ∩ B than from B. */
    private static final double DISTANCE_RATIO = 2;

    record QuadraticPiece(double centre, double curvature, double depth) {
        double at(double t) {
            return curvature * (t - centre) * (t - centre) + depth;
        }
    }

    /** A convex set that meets V from {@code low} to {@code high}. */
    record ConvexPiece(ConvexSet set, double low, double high) {
        static ConvexPiece disc(Draw draw) {
            double middle = draw.real("middle of the disc's chord", 3);
            double half = draw.between("half its length", 0.1, 2);
            double height = half * draw.between("height of the centre over that", 0, 1.5);
            return new ConvexPiece(
                    new Ball(new double[] {middle, height}, Math.hypot(half, height)), middle - half, middle + half);
        }

        static ConvexPiece halfPlane(Draw draw) {
            double low = draw.real("edge of the half-plane", 4);
            double infinity = Double.POSITIVE_INFINITY;
            return new ConvexPiece(
                    new Box(new double[] {low, -infinity}, new double[] {infinity, infinity}), low, EXTENT);
        }

        double penalty(double t) {
            return new SquaredDistance(set, 1).value(new double[] {t, 0});
        }
    }

    /** A global minimiser for one weight, with its f and its P. */
    record Minimiser(double weight, double f, double penalty) {
        double q() {
            return f + weight * penalty;
        }
    }

    /** Draws the paper's setting, with a compact convex B. */
    static PenaltyProblem draw(Draw draw) {
        return draw(draw, List.of(ConvexPiece.disc(draw)));
    }

    static PenaltyProblem draw(Draw draw, List<ConvexPiece> parts) {
        int count = draw.integer("parabolas", 1, 3);
        double[] centres = draw.vector("centres", count, 5);
        double[] curvatures = draw.vectorLogBetween("curvatures", count, 0.05, LARGEST_CURVATURE);
        double[] depths = draw.vectorBetween("least values", count, 0.5, 5);
        return new PenaltyProblem(
                IntStream.range(0, count)
                        .mapToObj(i -> new QuadraticPiece(centres[i], curvatures[i], depths[i]))
                        .toList(),
                parts);
    }

    Minimiser minimise(double weight) {
        return quadratics.stream()
                .flatMap(quadratic -> parts.stream().map(part -> minimise(quadratic, part, weight)))
                .min(Comparator.comparingDouble(Minimiser::q))
                .orElseThrow();
    }

    private static Minimiser minimise(QuadraticPiece quadratic, ConvexPiece part, double weight) {
        double t = Oracles.minimize(s -> quadratic.at(s) + weight * part.penalty(s), -EXTENT, EXTENT)
                .point()[0];
        return new Minimiser(weight, quadratic.at(t), part.penalty(t));
    }

    /** Returns the least f on V ∩ B, in closed form. */
    double optimum() {
        return quadratics.stream()
                .flatMapToDouble(quadratic -> parts.stream()
                        .mapToDouble(part -> quadratic.at(Math.max(part.low, Math.min(part.high, quadratic.centre)))))
                .min()
                .orElseThrow();
    }

    /** Returns the size of the terms in q, of which a search may miss a rounding error. */
    static double size() {
        return SLOPE * EXTENT;
    }

    /** Returns how far from V ∩ B a minimiser can be at this weight: further out, the penalty exceeds any fall in f. */
    static double distanceBound(double weight) {
        return 2 * SLOPE * DISTANCE_RATIO * DISTANCE_RATIO / weight;
    }

    /** Returns how far f can fall over that distance. */
    static double gainBound(double weight) {
        return SLOPE * distanceBound(weight);
    }
}
