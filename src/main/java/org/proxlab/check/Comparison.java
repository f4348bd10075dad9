package org.proxlab.check;

import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.proxlab.linear.Require;
import org.proxlab.linear.Vectors;

/**
 * Both sides of a statement on one instance. Every tolerance of the checks is derived here, from the sizes of the
 * numbers that went into the two sides.
 *
 * @param allowance how far rounding alone could have moved the sides apart
 * @param where the step or entry that was compared; empty if there is only one
 */
public record Comparison(double lhs, Relation relation, double rhs, double allowance, String where) {
    /** The relative error of a result that took some hundreds of floating-point operations. */
    private static final double ROUNDING = 256 * Math.ulp(1.0);

    /** A ratio is reported only where rounding cannot reach its fourth decimal. */
    private static final double RATIO_CLEARANCE = 1e5;

    private static final Comparator<Comparison> BY_BADNESS = Comparator.comparing(Comparison::isUndefined)
            .thenComparingDouble(Comparison::violation)
            .thenComparingDouble(comparison -> comparison.ratio().orElse(Double.NEGATIVE_INFINITY));

    /** How the sides should relate. */
    public enum Relation {
        /** lhs ≤ rhs. */
        AT_MOST,
        /** lhs = rhs. */
        EQUAL;

        /** Returns "&lt;=" or "=". */
        public String symbol() {
            return this == AT_MOST ? "<=" : "=";
        }
    }

    /** States lhs ≤ rhs. Arrange a positive rhs, so that lhs / rhs measures how tight the bound is. */
    public static Comparison atMost(double lhs, double rhs) {
        return new Comparison(lhs, Relation.AT_MOST, rhs, 0, "").summedFrom(lhs, rhs);
    }

    /** States lhs = rhs. */
    public static Comparison equal(double lhs, double rhs) {
        return new Comparison(lhs, Relation.EQUAL, rhs, 0, "").summedFrom(lhs, rhs);
    }

    /** States that two vectors are equal, and keeps the entry at which they differ most. */
    public static Comparison equal(double[] lhs, double[] rhs) {
        Require.length("rhs", rhs, lhs.length);
        int worst = IntStream.range(0, lhs.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> lhs[i] == rhs[i] ? 0 : Math.abs(lhs[i] - rhs[i])))
                .orElseThrow();
        return new Comparison(lhs[worst], Relation.EQUAL, rhs[worst], 0, "entry " + worst)
                .summedFrom(Vectors.maxNorm(lhs), Vectors.maxNorm(rhs));
    }

    /** States all of these, and keeps the one that fails most or, if none fails, the tightest. */
    public static Comparison all(Comparison... comparisons) {
        return all(Stream.of(comparisons));
    }

    /** States all of these, and keeps the one that fails most or, if none fails, the tightest. */
    public static Comparison all(Stream<Comparison> comparisons) {
        return comparisons.reduce(Comparison::and).orElseThrow();
    }

    /** States a comparison for each value of an index, from {@code first} to {@code last} inclusive. */
    public static Comparison forAll(String index, int first, int last, IntFunction<Comparison> statement) {
        int worstIndex = first;
        Comparison worst = statement.apply(first);
        for (int i = first + 1; i <= last; i++) {
            Comparison next = statement.apply(i);
            if (next.isWorseThan(worst)) {
                worst = next;
                worstIndex = i;
            }
        }
        return worst.at(index + " = " + worstIndex);
    }

    /** States both, and keeps the one that fails more or, if neither fails, the tighter. */
    public Comparison and(Comparison other) {
        return other.isWorseThan(this) ? other : this;
    }

    /** Returns whether this fails by more than the other or, if neither fails, is tighter. */
    public boolean isWorseThan(Comparison other) {
        return BY_BADNESS.compare(this, other) > 0;
    }

    /** Allows for the rounding in terms of these sizes, which may have cancelled on the way to either side. */
    public Comparison summedFrom(double... terms) {
        double size = 0;
        for (double term : terms) {
            size += Double.isFinite(term) ? Math.abs(term) : 0;
        }
        return withOracleError(ROUNDING * size + Double.MIN_NORMAL);
    }

    /**
     * Allows for a side that is a minimiser found from function values alone. Values of size {@code valueSize} hide a
     * move d while curvature · d² / 2 stays within their rounding.
     */
    public Comparison locatedBySearch(double valueSize, double curvature) {
        return withOracleError(Math.sqrt(2 * ROUNDING * Math.abs(valueSize) / curvature));
    }

    /** Allows for an error that an oracle itself certifies, such as a duality gap or a truncation bound. */
    public Comparison withOracleError(double error) {
        return new Comparison(lhs, relation, rhs, allowance + error, where);
    }

    /** Names the step, entry or part that was compared. */
    public Comparison at(String place) {
        return new Comparison(lhs, relation, rhs, allowance, where.isEmpty() ? place : place + ", " + where);
    }

    /** Returns the statement with its right side multiplied, as a control with a wrong constant needs. */
    public Comparison withRhsTimes(double factor) {
        return new Comparison(lhs, relation, factor * rhs, allowance, where);
    }

    /** Returns the same statement between the square roots of two sides that should not be negative. */
    public Comparison squareRoot() {
        double root = Math.sqrt(Math.max(0, rhs));
        double reach = Math.sqrt(Math.max(0, rhs + allowance));
        return new Comparison(Math.sqrt(lhs), relation, root, reach - root, where).summedFrom(root);
    }

    /** Returns whether the relation holds up to the allowance. It does not if anything is NaN. */
    public boolean holds() {
        return !isUndefined() && violation() == 0;
    }

    /** Returns whether a NaN or an infinite allowance leaves the comparison without meaning. */
    boolean isUndefined() {
        return Double.isNaN(lhs) || Double.isNaN(rhs) || !Double.isFinite(allowance);
    }

    /** Returns the excess beyond the allowance as a share of the sides' size: 0 if it holds, and at most 1. */
    public double violation() {
        double excess = (relation == Relation.EQUAL ? Math.abs(lhs - rhs) : lhs - rhs) - allowance;
        if (!(excess > 0)) {
            return 0;
        }
        return Double.isInfinite(excess) ? 1 : excess / (Math.abs(lhs) + Math.abs(rhs));
    }

    /** Returns lhs / rhs for an inequality whose right side is positive and well clear of rounding. */
    public OptionalDouble ratio() {
        boolean meaningful = relation == Relation.AT_MOST && rhs > RATIO_CLEARANCE * allowance;
        return meaningful && Double.isFinite(lhs / rhs) ? OptionalDouble.of(lhs / rhs) : OptionalDouble.empty();
    }

    @Override
    public String toString() {
        return lhs + " " + relation.symbol() + " " + rhs + (where.isEmpty() ? "" : " at " + where);
    }
}
