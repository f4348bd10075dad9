package org.proxlab.models.regression.internal.simplex;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.proxlab.linear.Vectors;
import org.proxlab.models.regression.internal.model.Constraints;

/** Moves a point onto the constraints, by phase 1 of the simplex method. */
public final class FeasiblePoint {
    private FeasiblePoint() {}

    /**
     * Returns a point that meets the constraints if any does. It moves as few entries as it can, those of the least scale
     * first, and one that is at 0 or on a bound only if the others do not suffice.
     */
    public static double[] near(double[] given, Constraints constraints, IntToDoubleFunction scale) {
        double[] x = new double[constraints.length()];
        for (int j = 0; j < x.length; j++) {
            x[j] = constraints.clamp(j, given[j]);
        }
        if (constraints.areMetBy(x) || !Double.isFinite(Vectors.norm(x))) {
            return x;
        }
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
    public static void require(Constraints constraints) {
        // Independent equalities alone always have a solution.
        boolean mayFail = !constraints.inequalities().isEmpty() || constraints.hasBounds();
        if (mayFail && !constraints.areMetBy(near(new double[constraints.length()], constraints, j -> 1))) {
            throw new IllegalArgumentException("the constraints are inconsistent: no coefficients satisfy all of them"
                    + (constraints.hasBounds() ? " within the bounds" : ""));
        }
    }
}
