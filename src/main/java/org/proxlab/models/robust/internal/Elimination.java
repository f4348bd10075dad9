package org.proxlab.models.robust.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.proxlab.internal.DoubleDouble;

/**
 * Solves equations Ex = e for some unknowns by Gauss-Jordan elimination, and leaves the others, y, free. An orthonormal
 * basis would mix unknowns of different scales, and lose the small ones.
 */
public final class Elimination {
    /** An entry of an equation that cancels to this share of its terms is the rounding error of the data. */
    private static final double DATA_ROUNDING = 1e-14;

    private static final double ARITHMETIC_ROUNDING = 1e-29;

    private final int n;
    private final int equations;

    /** Each holds n slopes, a constant, and its coefficients as a combination of the given equations. */
    private final List<DoubleDouble[]> reduced = new ArrayList<>();

    private final List<Integer> pivots = new ArrayList<>();
    private final int[] free;

    /** Eliminates the unknowns whose coefficients are largest relative to their positive {@code scales}. */
    public Elimination(List<double[]> rows, double[] rhs, double[] scales) {
        n = scales.length;
        equations = rows.size();
        for (int k = 0; k < equations; k++) {
            DoubleDouble[] row = extended(rows.get(k), -rhs[k], equations);
            row[n + 1 + k] = DoubleDouble.ONE;
            add(substituted(row, DATA_ROUNDING), scales);
        }
        free = IntStream.range(0, n).filter(j -> !pivots.contains(j)).toArray();
    }

    private void add(DoubleDouble[] row, double[] scales) {
        int pivot = 0;
        for (int j = 1; j < n; j++) {
            if (Math.abs(row[j].high()) / scales[j] > Math.abs(row[pivot].high()) / scales[pivot]) {
                pivot = j;
            }
        }
        DoubleDouble divisor = row[pivot];
        if (divisor.high() != 0) {
            Arrays.setAll(row, j -> row[j].over(divisor));
            for (DoubleDouble[] earlier : reduced) {
                DoubleDouble.addScaled(earlier[pivot].negate(), row, earlier);
            }
            reduced.add(row);
            pivots.add(pivot);
        }
    }

    /** Returns the entries of x that are free. */
    public double[] freePart(double[] x) {
        return Arrays.stream(free).mapToDouble(j -> x[j]).toArray();
    }

    /** Returns slope · x + constant as a function of the free unknowns. */
    public AffineFunction restrict(double[] slope, double constant) {
        DoubleDouble[] row = substituted(extended(slope, constant, 0), ARITHMETIC_ROUNDING);
        return new AffineFunction(Arrays.stream(free).mapToObj(j -> row[j]).toArray(DoubleDouble[]::new), row[n]);
    }

    /** Returns the multipliers λ for which gradient + Eᵀλ vanishes in the eliminated unknowns. */
    public double[] multipliers(DoubleDouble[] gradient) {
        DoubleDouble[] row = DoubleDouble.zeros(n + 1 + equations);
        System.arraycopy(gradient, 0, row, 0, n);
        substituted(row, 0);
        return DoubleDouble.nearestDoubles(Arrays.copyOfRange(row, n + 1, row.length));
    }

    private DoubleDouble[] extended(double[] slope, double constant, int zeros) {
        double[] row = Arrays.copyOf(slope, n + 1 + zeros);
        row[n] = constant;
        return DoubleDouble.of(row);
    }

    private DoubleDouble[] substituted(DoubleDouble[] row, double rounding) {
        double[] terms = new double[n];
        for (int k = 0; k < pivots.size(); k++) {
            DoubleDouble factor = row[pivots.get(k)];
            for (int j = 0; j < row.length && factor.high() != 0; j++) {
                DoubleDouble term = factor.times(reduced.get(k)[j]);
                row[j] = row[j].minus(term);
                if (j < n) {
                    terms[j] += Math.abs(term.high());
                }
            }
        }
        for (int j = 0; j < n; j++) {
            row[j] = Math.abs(row[j].high()) <= rounding * terms[j] ? DoubleDouble.ZERO : row[j];
        }
        return row;
    }
}
