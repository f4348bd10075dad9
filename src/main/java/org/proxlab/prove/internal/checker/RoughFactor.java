package org.proxlab.prove.internal.checker;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;

/**
 * A guess at why a symmetric matrix is semidefinite, from Cholesky's method on the leading bits of its entries. Nothing
 * here is trusted: {@link Semidefinite} tests the guess exactly, and does without it if it is wrong.
 *
 * @param shifts entry (i, j) is scaled by 2 to the power shifts[i] + shifts[j]
 * @param columns for each row that has a pivot, its column of U, where Uᵀ U falls just short of the scaled matrix
 * @param nullVectors for each other row, a vector that the matrix seems to take to zero
 */
record RoughFactor(int[] shifts, Map<Integer, BigInteger[]> columns, Map<Integer, BigFraction[]> nullVectors) {
    /** The length of an entry of U. */
    private static final int BITS = 1_000;

    /** What is left on the diagonal, to outweigh the rounding errors of its row. */
    private static final BigInteger RESERVE = BigInteger.ONE.shiftLeft(BITS + 20);

    /** A continued fraction is taken to end before a term of this many bits. */
    private static final int LONGEST_TERM = 200;

    static RoughFactor of(BigInteger[][] matrix) {
        int[] shifts = new int[matrix.length];
        Arrays.setAll(shifts, i -> BITS - matrix[i][i].bitLength() / 2);
        RoughFactor factor = new RoughFactor(shifts, new HashMap<>(), new HashMap<>());
        List<Integer> rows = new ArrayList<>();
        List<BigInteger[]> upper = new ArrayList<>();
        for (int j = 0; j < matrix.length; j++) {
            int count = rows.size();
            BigInteger[] column = new BigInteger[count + 1];
            for (int k = 0; k < count; k++) {
                column[k] = matrix[rows.get(k)][j]
                        .shiftLeft(shifts[rows.get(k)] + shifts[j])
                        .subtract(Semidefinite.dot(upper.get(k), column, k))
                        .divide(upper.get(k)[k]);
            }
            BigInteger pivot = matrix[j][j].shiftLeft(2 * shifts[j]).subtract(Semidefinite.dot(column, column, count));
            if (pivot.signum() > 0 && pivot.bitLength() > 3 * BITS / 2) {
                column[count] = pivot.subtract(RESERVE).sqrt();
                rows.add(j);
                upper.add(column);
                factor.columns.put(j, column);
            } else {
                factor.nullVectors.put(j, factor.nullVector(j, column, rows, upper));
            }
        }
        return factor;
    }

    private BigFraction[] nullVector(int j, BigInteger[] column, List<Integer> rows, List<BigInteger[]> upper) {
        BigFraction[] vector = new BigFraction[shifts.length];
        Arrays.setAll(vector, i -> i == j ? BigFraction.ONE : BigFraction.ZERO);
        BigInteger[] solution = new BigInteger[rows.size()];
        for (int k = rows.size() - 1; k >= 0; k--) {
            BigInteger rest = column[k].shiftLeft(BITS);
            for (int l = k + 1; l < rows.size(); l++) {
                rest = rest.add(upper.get(l)[k].multiply(solution[l]));
            }
            solution[k] = rest.divide(upper.get(k)[k]).negate();
            vector[rows.get(k)] = simplest(
                            solution[k].abs().shiftLeft(Math.max(0, shifts[rows.get(k)] - shifts[j])),
                            BigInteger.ONE.shiftLeft(BITS + Math.max(0, shifts[j] - shifts[rows.get(k)])))
                    .multiply(solution[k].signum());
        }
        return vector;
    }

    private static BigFraction simplest(BigInteger numerator, BigInteger denominator) {
        BigInteger[] rest = {numerator, denominator};
        BigInteger[] earlier = {BigInteger.ZERO, BigInteger.ONE};
        BigInteger[] convergent = {BigInteger.ONE, BigInteger.ZERO};
        do {
            BigInteger[] division = rest[0].divideAndRemainder(rest[1]);
            BigInteger[] next = {
                convergent[0].multiply(division[0]).add(earlier[0]),
                convergent[1].multiply(division[0]).add(earlier[1])
            };
            earlier = convergent;
            convergent = next;
            rest = new BigInteger[] {rest[1], division[1]};
        } while (rest[1].signum() != 0 && rest[0].bitLength() - rest[1].bitLength() <= LONGEST_TERM);
        return new BigFraction(convergent[0], convergent[1]);
    }
}
