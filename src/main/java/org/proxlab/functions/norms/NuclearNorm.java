package org.proxlab.functions.norms;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.proxlab.functions.ProxFunction;
import org.proxlab.linear.Require;
import org.proxlab.linear.Vectors;

/**
 * λ times the sum of the singular values of x, read as a matrix row by row. Its prox soft-thresholds them. Each call
 * makes one decomposition, which allocates.
 */
public record NuclearNorm(double lambda, int rows, int columns) implements ProxFunction {
    /** Requires λ ≥ 0 and at least one row and column. */
    public NuclearNorm {
        Require.nonNegative("lambda", lambda);
        Require.positive("rows", rows);
        Require.positive("columns", columns);
    }

    @Override
    public double value(double[] x) {
        ProxFunction.checkArguments(this, x);
        return lambda * Vectors.sum(decompose(x).getSingularValues());
    }

    @Override
    public void prox(double[] x, double mu, double[] out) {
        ProxFunction.checkArguments(this, x, mu, out);
        SingularValueDecomposition svd = decompose(x);
        double[] singularValues = svd.getSingularValues();
        Arrays.fill(out, 0);
        for (int k = 0; k < singularValues.length && singularValues[k] > mu * lambda; k++) {
            double[] left = svd.getU().getColumn(k);
            Vectors.scale(singularValues[k] - mu * lambda, left, left);
            addOuterProduct(left, svd.getV().getColumn(k), out);
        }
    }

    private SingularValueDecomposition decompose(double[] x) {
        double[][] matrix = new double[rows][];
        Arrays.setAll(matrix, i -> Arrays.copyOfRange(x, i * columns, (i + 1) * columns));
        return new SingularValueDecomposition(new Array2DRowRealMatrix(matrix, false));
    }

    private void addOuterProduct(double[] left, double[] right, double[] out) {
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                out[i * columns + j] += left[i] * right[j];
            }
        }
    }

    @Override
    public OptionalDouble lipschitz(int dimension) {
        return OptionalDouble.of(lambda * Math.sqrt(Math.min(rows, columns)));
    }

    @Override
    public OptionalInt dimension() {
        return OptionalInt.of(Math.multiplyExact(rows, columns));
    }
}
