package org.proxlab.models.robust;

import java.util.Arrays;
import org.proxlab.internal.DoubleDouble;
import org.proxlab.internal.ExplicitEquations;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;

/** The two sides of the equalities rows · x = rhs, or of the inequalities rows · x ≤ rhs. There may be none. */
record LinearRows(double[][] rows, double[] rhs) {
    static final LinearRows NONE = new LinearRows(new double[0][], new double[0]);

    /** Entries of a computed projector below this are rounding error. */
    private static final double ROUNDING = 1e-14;

    /** Returns equations of V: those that it was made from, if it has kept them. */
    static LinearRows equationsOf(Subspace v) {
        if (v instanceof ExplicitEquations given) {
            return new LinearRows(given.rows(), given.rhs());
        }
        int n = v.ambientDimension();
        double[][] normals = new double[n][];
        Arrays.setAll(
                normals,
                j -> Arrays.stream(Vectors.minus(unit(n, j), v.projectDirection(unit(n, j))))
                        .map(entry -> Math.abs(entry) < ROUNDING ? 0 : entry)
                        .toArray());
        double[] origin = v.origin();
        return new LinearRows(
                normals,
                Arrays.stream(normals)
                        .mapToDouble(row -> Vectors.dot(row, origin))
                        .toArray());
    }

    static double[] unit(int n, int j) {
        double[] unit = new double[n];
        unit[j] = 1;
        return unit;
    }

    int size() {
        return rows.length;
    }

    /** Returns rows[k] · x - rhs[k], without the rounding error of its terms. */
    double residual(int k, double[] x) {
        return DoubleDouble.dot(rows[k], x).plus(-rhs[k]).high();
    }

    /** Returns the same constraints with each row's largest entry between 1 and 2. Powers of 2 do not round. */
    LinearRows equilibrated() {
        double[][] scaledRows = new double[size()][];
        double[] scaledRhs = new double[size()];
        for (int k = 0; k < size(); k++) {
            double largest = Vectors.maxNorm(rows[k]);
            double factor = largest > 0 ? Math.scalb(1.0, -Math.getExponent(largest)) : 1;
            scaledRows[k] = Vectors.scaled(factor, rows[k]);
            scaledRhs[k] = factor * rhs[k];
        }
        return new LinearRows(scaledRows, scaledRhs);
    }
}
