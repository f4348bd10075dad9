package org.proxlab.models.robust.internal;

import java.util.Arrays;
import org.proxlab.internal.DoubleDouble;

/**
 * The matrix Σ weight · row rowᵀ, kept as UᵀDU by Gentleman's rotations without square roots. Forming the sum itself
 * would lose the rows of small weight, and the weights of an interior-point method lie very far apart.
 */
final class NormalEquations {
    private final DoubleDouble[] diagonal;

    /** U, which has a unit diagonal, as the two halves of its entries: the inner loop then allocates nothing. */
    private final double[][] values;

    private final double[][] errors;
    private final double[] rowValues;
    private final double[] rowErrors;

    NormalEquations(int n) {
        diagonal = DoubleDouble.zeros(n);
        values = new double[n][n];
        errors = new double[n][n];
        rowValues = new double[n];
        rowErrors = new double[n];
    }

    /** Adds a row, which is 0 beyond its length. */
    void add(DoubleDouble weight, DoubleDouble[] row) {
        Arrays.setAll(rowValues, j -> j < row.length ? row[j].high() : 0);
        Arrays.setAll(rowErrors, j -> j < row.length ? row[j].low() : 0);
        DoubleDouble left = weight;
        for (int i = 0; i < diagonal.length && left.high() > 0; i++) {
            DoubleDouble entry = new DoubleDouble(rowValues[i], rowErrors[i]);
            DoubleDouble weighted = left.times(entry);
            DoubleDouble sum = diagonal[i].plus(weighted.times(entry));
            if (entry.high() != 0 && sum.high() > 0) {
                DoubleDouble cosine = diagonal[i].over(sum);
                rotate(i, entry, cosine, weighted.over(sum));
                diagonal[i] = sum;
                left = left.times(cosine);
            }
        }
    }

    private void rotate(int i, DoubleDouble entry, DoubleDouble cosine, DoubleDouble sine) {
        for (int j = i + 1; j < diagonal.length; j++) {
            DoubleDouble upper = new DoubleDouble(values[i][j], errors[i][j]);
            DoubleDouble lower = new DoubleDouble(rowValues[j], rowErrors[j]);
            DoubleDouble newUpper = cosine.times(upper).plus(sine.times(lower));
            DoubleDouble newLower = lower.minus(entry.times(upper));
            values[i][j] = newUpper.high();
            errors[i][j] = newUpper.low();
            rowValues[j] = newLower.high();
            rowErrors[j] = newLower.low();
        }
    }

    DoubleDouble[] solve(DoubleDouble[] rhs) {
        DoubleDouble[] y = rhs.clone();
        for (int i = 0; i < y.length; i++) {
            for (int j = i + 1; j < y.length; j++) {
                y[j] = y[j].minus(y[i].times(new DoubleDouble(values[i][j], errors[i][j])));
            }
        }
        for (int i = y.length - 1; i >= 0; i--) {
            y[i] = y[i].over(diagonal[i]);
            for (int j = i + 1; j < y.length; j++) {
                y[i] = y[i].minus(y[j].times(new DoubleDouble(values[i][j], errors[i][j])));
            }
        }
        return y;
    }
}
