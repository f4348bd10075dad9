package org.proxlab.models.regression.internal.simplex;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.proxlab.linear.Vectors;
import org.proxlab.models.regression.internal.model.LinearConstraints;
import org.proxlab.models.regression.internal.model.LinearTerm;
import org.proxlab.models.regression.internal.model.SparseRow;

/** Moves a point onto the constraints, by phase 1 of the simplex method. */
public final class FeasiblePoint {
    private FeasiblePoint() {}

    /**
     * Returns a point that meets the constraints if any does. It moves as few entries as it can, those of the least scale
     * first, and one that is at 0 or on a bound only if the others do not suffice.
     */
    public static double[] near(double[] given, LinearConstraints constraints, IntToDoubleFunction scale) {
        double[] x = constraints.clamped(given);
        if (constraints.areMetBy(x) || !Double.isFinite(Vectors.norm(x))) {
            return x;
        }
        double[] corrected = x.clone();
        constraints.rows().forEach(term -> correct(corrected, term, constraints, scale));
        return constraints.areMetBy(corrected) ? corrected : phaseOne(x, constraints, scale);
    }

    /** Meets one row by moving one entry. Where rows share no entries, as in the usual case of one, that is all it takes. */
    private static void correct(double[] x, LinearTerm term, LinearConstraints constraints, IntToDoubleFunction scale) {
        SparseRow row = term.row();
        int best = -1;
        double bestGain = 0;
        for (int k = 0; k < row.columns().length; k++) {
            int j = row.columns()[k];
            if (x[j] != 0 && x[j] > constraints.low()[j] && x[j] < constraints.high()[j]) {
                double gain = Math.abs(row.entries()[k]) / scale.applyAsDouble(j);
                best = gain > bestGain ? k : best;
                bestGain = Math.max(gain, bestGain);
            }
        }
        double residual = term.residual(x);
        if (best >= 0 && (residual > 0 || term.lowSlope() < 0)) {
            x[row.columns()[best]] -= residual / row.entries()[best];
        }
    }

    private static double[] phaseOne(double[] x, LinearConstraints constraints, IntToDoubleFunction scale) {
        double[] scales = new double[x.length];
        List<TableauRow> unknowns = new ArrayList<>();
        for (int j = 0; j < x.length; j++) {
            scales[j] = Math.max(Double.MIN_NORMAL, scale.applyAsDouble(j));
            unknowns.add(TableauRow.unknown(
                    PiecewiseQuadratic.kink(
                            0, 0, constraints.low()[j], constraints.high()[j]),
                    x[j]));
        }
        List<TableauRow> rows =
                constraints.rows().stream().map(term -> TableauRow.at(x, term)).toList();
        new ConvexSimplex(unknowns, rows, scales, work -> true).findFeasiblePoint();
        return unknowns.stream().mapToDouble(row -> row.value.doubleValue()).toArray();
    }

    /** Throws an IllegalArgumentException if no point meets the constraints. */
    public static void require(LinearConstraints constraints) {
        // Independent equalities alone always have a solution.
        boolean mayFail = !constraints.inequalities().isEmpty() || constraints.hasBounds();
        if (mayFail && !constraints.areMetBy(near(new double[constraints.length()], constraints, j -> 1))) {
            throw new IllegalArgumentException("the constraints are inconsistent: no coefficients satisfy all of them"
                    + (constraints.hasBounds() ? " within the bounds" : ""));
        }
    }
}
