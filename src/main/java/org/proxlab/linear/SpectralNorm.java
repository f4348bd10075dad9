package org.proxlab.linear;

import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.CholeskyDecomposition;

/**
 * An upper bound on |A| with a certificate. Power iteration approaches the norm from below, the unsafe side for a step
 * size, so it only proposes a value t. That tI - AAᵀ has a Cholesky factor then shows that t exceeds |A|².
 */
final class SpectralNorm {
    /** The relative width of the final bracket on |A|². */
    private static final double ACCURACY = 1e-7;

    /** Covers the rounding in forming and factoring the Gram matrix. */
    private static final double MARGIN = 1e-9;

    private static final int POWER_STEPS = 3_000;

    private SpectralNorm() {}

    static double certifiedBound(LinearMap map) {
        LinearMap wide = map.rows() <= map.columns() ? map : map.adjoint();
        double[][] gram = new double[wide.rows()][];
        double[] unit = new double[wide.rows()];
        double[] row = new double[wide.columns()];
        double[] rowScales = new double[wide.rows()];
        for (int i = 0; i < gram.length; i++) {
            unit[i] = 1;
            wide.applyAdjoint(unit, row);
            unit[i] = 0;
            // Squares of the entries may overflow or vanish, so one factor is scaled to size 1.
            rowScales[i] = Vectors.maxNorm(row);
            Vectors.scale(rowScales[i] < Double.MIN_NORMAL ? 0 : 1 / rowScales[i], row, row);
            gram[i] = wide.apply(row);
        }
        double scale = Vectors.maxNorm(rowScales);
        if (scale < Double.MIN_NORMAL) {
            return scale * wide.columns();
        }
        for (int i = 0; i < gram.length; i++) {
            Vectors.scale(rowScales[i] / scale / scale, gram[i], gram[i]);
        }
        return scale * Math.sqrt(largestEigenvalueBound(gram)) * (1 + MARGIN);
    }

    private static double largestEigenvalueBound(double[][] gram) {
        // The scaling left a diagonal entry of at least 1.
        double low = Math.max(1, powerEstimate(gram));
        double high = low * (1 + ACCURACY);
        for (double reach = ACCURACY; Double.isFinite(high) && !exceedsSpectrum(high, gram); reach *= 8) {
            low = high;
            high *= 1 + reach;
        }
        while (high > low * (1 + 2 * ACCURACY) && Double.isFinite(high)) {
            double middle = (low + high) / 2;
            if (exceedsSpectrum(middle, gram)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    private static double powerEstimate(double[][] gram) {
        LinearMap map = new DenseMap(gram);
        double[] vector = new double[gram.length];
        double[] image = new double[gram.length];
        for (int i = 0; i < image.length; i++) {
            image[i] = Math.cos(i * (i + 1.0)); // irregular, so seldom orthogonal to the leading eigenvector
        }
        double estimate = 0;
        for (int step = 0; step < POWER_STEPS; step++) {
            Vectors.scale(1 / Vectors.norm(image), image, vector);
            map.apply(vector, image);
            double next = Vectors.norm(image);
            if (!(next > estimate * (1 + ACCURACY / POWER_STEPS))) {
                break;
            }
            estimate = next;
        }
        return estimate;
    }

    private static boolean exceedsSpectrum(double t, double[][] gram) {
        double[][] shifted = new double[gram.length][gram.length];
        for (int i = 0; i < gram.length; i++) {
            for (int j = 0; j < gram.length; j++) {
                shifted[i][j] = (i == j ? t : 0) - (gram[i][j] + gram[j][i]) / 2;
            }
        }
        try {
            return new CholeskyDecomposition(new Array2DRowRealMatrix(shifted, false), 0, 0)
                    .getSolver()
                    .isNonSingular();
        } catch (MathIllegalArgumentException notPositiveDefinite) {
            return false;
        }
    }
}
