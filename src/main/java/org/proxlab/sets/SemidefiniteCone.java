package org.proxlab.sets;

import java.util.Arrays;
import java.util.OptionalInt;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.proxlab.linear.Require;
import org.proxlab.linear.Vectors;

/**
 * The symmetric positive semidefinite matrices of one order, written row by row as order² entries. The projection takes
 * the symmetric part and drops its negative eigenvalues. Each call makes one decomposition, which allocates.
 */
public record SemidefiniteCone(int order) implements ConvexSet {
    /** Requires a positive order. */
    public SemidefiniteCone {
        Require.positive("the order", order);
    }

    @Override
    public void project(double[] x, double[] out) {
        ConvexSet.checkArguments(this, x, out);
        // The decomposition squares entries, so it gets them at size 1. A power of two scales without rounding.
        double scale = Math.scalb(1.0, Math.getExponent(Vectors.maxNorm(x)));
        EigenDecompositionSymmetric eigen =
                new EigenDecompositionSymmetric(new Array2DRowRealMatrix(symmetricPart(x, scale), false));
        Arrays.fill(out, 0);
        for (int k = 0; k < order; k++) {
            if (eigen.getEigenvalue(k) > 0) {
                addSquare(
                        scale * eigen.getEigenvalue(k), eigen.getEigenvector(k).toArray(), out);
            }
        }
    }

    private double[][] symmetricPart(double[] x, double scale) {
        double[][] part = new double[order][order];
        for (int i = 0; i < order; i++) {
            for (int j = 0; j < order; j++) {
                part[i][j] = (x[i * order + j] / scale + x[j * order + i] / scale) / 2;
            }
        }
        return part;
    }

    private void addSquare(double weight, double[] v, double[] out) {
        for (int i = 0; i < order; i++) {
            for (int j = 0; j < order; j++) {
                out[i * order + j] += weight * (v[i] * v[j]);
            }
        }
    }

    @Override
    public OptionalInt dimension() {
        return OptionalInt.of(Math.multiplyExact(order, order));
    }
}
