package org.proxlab.models.regression.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.proxlab.linear.Require;

/**
 * Linear equalities and inequalities on a vector, and bounds on its entries.
 *
 * @param equalities independent of each other
 * @param equalitiesGiven how many there were with the redundant ones, so that an error can number them as the user does
 */
public record LinearConstraints(
        List<LinearTerm> equalities,
        List<LinearTerm> inequalities,
        double[] low,
        double[] high,
        boolean hasBounds,
        int equalitiesGiven) {
    /** A row is met when it misses by less than this share of the terms that it adds up. */
    private static final double MET = 1e-13;

    private static final double INFINITY = Double.POSITIVE_INFINITY;

    public static LinearConstraints none(int length) {
        double[] high = new double[length];
        double[] low = new double[length];
        Arrays.fill(high, INFINITY);
        Arrays.fill(low, -INFINITY);
        return new LinearConstraints(List.of(), List.of(), low, high, false, 0);
    }

    /** Adds rows · x = rhs. */
    public LinearConstraints andEqualities(double[][] rows, double[] rhs) {
        requireSystem(rows, "rhs", rhs);
        RowEchelon echelon = new RowEchelon();
        equalities.forEach(term -> echelon.add(term.row().dense(length()), term.level()));
        List<LinearTerm> all = new ArrayList<>(equalities);
        for (int i = 0; i < rows.length; i++) {
            RowEchelon.Relation relation = echelon.add(rows[i], rhs[i]);
            if (relation == RowEchelon.Relation.CONTRADICTORY) {
                throw new IllegalArgumentException("the constraints are inconsistent: no point satisfies constraint "
                        + (equalitiesGiven + i + 1)
                        + (equalitiesGiven + rows.length > 1 ? " together with the others" : ""));
            }
            if (relation == RowEchelon.Relation.INDEPENDENT) {
                all.add(new LinearTerm(SparseRow.of(rows[i]), rhs[i], -INFINITY, INFINITY));
            }
        }
        return new LinearConstraints(
                List.copyOf(all), inequalities, low, high, hasBounds, equalitiesGiven + rows.length);
    }

    /** Adds rows · x ≤ upper. */
    public LinearConstraints andInequalities(double[][] rows, double[] upper) {
        requireSystem(rows, "upper", upper);
        List<LinearTerm> all = new ArrayList<>(inequalities);
        for (int i = 0; i < rows.length; i++) {
            all.add(new LinearTerm(SparseRow.of(rows[i]), upper[i], 0, INFINITY));
        }
        return new LinearConstraints(equalities, List.copyOf(all), low, high, hasBounds, equalitiesGiven);
    }

    private void requireSystem(double[][] rows, String name, double[] levels) {
        Require.finite(name, Require.length(name, levels, rows.length));
        for (int i = 0; i < rows.length; i++) {
            Require.finite("constraints[" + i + "]", Require.length("a constraint", rows[i], length()));
        }
    }

    public LinearConstraints withBounds(double[] low, double[] high) {
        Require.length("low", low, length());
        Require.length("high", high, length());
        for (int j = 0; j < low.length; j++) {
            if (!(low[j] <= high[j] && low[j] < INFINITY && high[j] > -INFINITY)) {
                throw new IllegalArgumentException("no number lies between the bounds " + low[j] + " and " + high[j]);
            }
        }
        boolean bounded = IntStream.range(0, low.length).anyMatch(j -> low[j] > -INFINITY || high[j] < INFINITY);
        return new LinearConstraints(equalities, inequalities, low.clone(), high.clone(), bounded, equalitiesGiven);
    }

    /** Returns the same constraints with each bound as a further inequality. */
    public LinearConstraints withBoundsAsRows() {
        List<LinearTerm> all = new ArrayList<>(inequalities);
        for (int j = 0; j < length(); j++) {
            all.add(new LinearTerm(SparseRow.unit(j), high[j], 0, INFINITY));
            all.add(new LinearTerm(SparseRow.unit(j).times(k -> -1), -low[j], 0, INFINITY));
        }
        all.removeIf(term -> term.level() == INFINITY);
        return withoutBounds(all);
    }

    /** Returns the same constraints but for the bounds, with only so many of the inequalities. */
    public LinearConstraints withoutBounds(int keptInequalities) {
        return withoutBounds(inequalities.subList(0, keptInequalities));
    }

    private LinearConstraints withoutBounds(List<LinearTerm> kept) {
        LinearConstraints none = none(length());
        return new LinearConstraints(equalities, List.copyOf(kept), none.low, none.high, false, equalitiesGiven);
    }

    /** Returns the same constraints on the vector whose entries are those of x times these positive scales. */
    public LinearConstraints onScaled(IntToDoubleFunction scale) {
        double[] scaledLow = new double[length()];
        double[] scaledHigh = new double[length()];
        for (int j = 0; j < scaledLow.length; j++) {
            scaledLow[j] = low[j] * scale.applyAsDouble(j);
            scaledHigh[j] = high[j] * scale.applyAsDouble(j);
        }
        return mapRows(row -> row.times(j -> 1 / scale.applyAsDouble(j))).withBounds(scaledLow, scaledHigh);
    }

    /** Returns these constraints with each row changed, and the same bounds. */
    public LinearConstraints mapRows(UnaryOperator<SparseRow> change) {
        UnaryOperator<List<LinearTerm>> changeAll = terms -> terms.stream()
                .map(term -> new LinearTerm(change.apply(term.row()), term.level(), term.lowSlope(), term.highSlope()))
                .toList();
        return new LinearConstraints(
                changeAll.apply(equalities), changeAll.apply(inequalities), low, high, hasBounds, equalitiesGiven);
    }

    public int length() {
        return low.length;
    }

    /** Returns the equalities and then the inequalities. */
    public List<LinearTerm> rows() {
        List<LinearTerm> rows = new ArrayList<>(equalities);
        rows.addAll(inequalities);
        return rows;
    }

    public boolean isBounded(int j) {
        return low[j] > -INFINITY || high[j] < INFINITY;
    }

    /** Returns the number within the bounds of entry j that is nearest to this one. */
    public double clamp(int j, double value) {
        return value < low[j] ? low[j] : value > high[j] ? high[j] : value;
    }

    /** Returns the first entries of a vector, each moved within its bounds. */
    public double[] clamped(double[] x) {
        double[] clamped = Arrays.copyOf(x, length());
        for (int j = 0; hasBounds && j < clamped.length; j++) {
            clamped[j] = clamp(j, x[j]);
        }
        return clamped;
    }

    /** Returns whether x is within the bounds exactly, and meets each row up to rounding. */
    public boolean areMetBy(double[] x) {
        for (int j = 0; hasBounds && j < x.length; j++) {
            if (x[j] < low[j] || x[j] > high[j]) {
                return false;
            }
        }
        for (LinearTerm term : rows()) {
            double residual = term.residual(x);
            double miss = term.lowSlope() < 0 ? Math.abs(residual) : residual;
            if (!(miss <= 0 || miss <= rounding(term, x))) {
                return false;
            }
        }
        return true;
    }

    /** Returns the equalities, and the inequalities that x misses or meets with no more slack than rounding. */
    public List<LinearTerm> activeAt(double[] x) {
        return rows().stream()
                .filter(term -> term.lowSlope() < 0 || term.residual(x) >= -rounding(term, x))
                .toList();
    }

    private static double rounding(LinearTerm term, double[] x) {
        return MET * (Math.abs(term.level()) + term.row().termSizes(x));
    }
}
