package org.proxlab.models.regression.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.proxlab.linear.Vectors;

/**
 * Gaussian elimination on linear equations, one at a time. An entry counts as 0 only when its own terms have cancelled,
 * so the rank does not depend on the units of rows or columns, as that of an orthogonal factorisation would.
 */
public final class RowEchelon {
    private static final double CANCELLED = 1e-11;

    /** A dependent equation may miss its right-hand side by this share of its largest entry times the size of the solution. */
    private static final double CONSISTENT = 1e-9;

    /** How an equation relates to those before it. */
    public enum Relation {
        INDEPENDENT,
        REDUNDANT,
        CONTRADICTORY
    }

    /** An equation whose pivot is its largest entry, and 0 in all later equations. */
    public record Equation(double[] row, double rhs, int pivot) {}

    private final List<Equation> equations = new ArrayList<>();

    /** Returns independent equations with the same solutions as those added. */
    public List<Equation> equations() {
        return equations;
    }

    /** Returns a row less the multiples of the equations that clear it at their pivots. */
    public double[] reduce(double[] row) {
        return reduce(row, 0).row;
    }

    private Equation reduce(double[] given, double givenRhs) {
        double[] row = given.clone();
        double rhs = givenRhs;
        double[] terms = Arrays.stream(row).map(Math::abs).toArray();
        for (Equation earlier : equations) {
            double factor = row[earlier.pivot] / earlier.row[earlier.pivot];
            for (int j = 0; factor != 0 && j < row.length; j++) {
                double term = factor * earlier.row[j];
                terms[j] += Math.abs(term);
                row[j] = Math.abs(row[j] - term) > CANCELLED * terms[j] ? row[j] - term : 0;
            }
            rhs -= factor * earlier.rhs;
        }
        int pivot = 0;
        for (int j = 1; j < row.length; j++) {
            pivot = Math.abs(row[j]) > Math.abs(row[pivot]) ? j : pivot;
        }
        return new Equation(row, rhs, pivot);
    }

    public Relation add(double[] row, double rhs) {
        Equation reduced = reduce(row, rhs);
        if (reduced.row[reduced.pivot] != 0) {
            equations.add(reduced);
            return Relation.INDEPENDENT;
        }
        double terms = Math.abs(rhs);
        for (Equation earlier : equations) {
            terms += Vectors.maxNorm(row) * Math.abs(earlier.rhs / earlier.row[earlier.pivot]);
        }
        return Math.abs(reduced.rhs) <= CONSISTENT * terms ? Relation.REDUNDANT : Relation.CONTRADICTORY;
    }
}
