package org.proxlab.prove.internal.checker;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.prove.internal.algebra.Fractions;

/** Decides exactly whether a matrix is symmetric and positive semidefinite. */
final class Semidefinite {
    private Semidefinite() {}

    static boolean isSquare(Object[][] matrix, int size) {
        return matrix.length == size && Arrays.stream(matrix).allMatch(row -> row.length == size);
    }

    static boolean test(BigFraction[][] matrix) {
        BigInteger common = Arrays.stream(matrix)
                .flatMap(Arrays::stream)
                .map(BigFraction::getDenominator)
                .reduce(BigInteger.ONE, Fractions::lcm);
        return test(Arrays.stream(matrix)
                .map(row -> Arrays.stream(row)
                        .map(entry -> entry.multiply(common).getNumerator())
                        .toArray(BigInteger[]::new))
                .toArray(BigInteger[][]::new));
    }

    /**
     * Runs LDLᵀ without fractions, by Bareiss's method: each step leaves a positive multiple of the Schur complement,
     * and its division is exact. No pivot may be negative, and a zero pivot must have a zero row.
     */
    static boolean test(BigInteger[][] matrix) {
        int size = matrix.length;
        if (IntStream.range(0, size * size)
                .anyMatch(k -> !matrix[k / size][k % size].equals(matrix[k % size][k / size]))) {
            return false;
        }
        BigInteger[][] a = Arrays.stream(matrix).map(BigInteger[]::clone).toArray(BigInteger[][]::new);
        BigInteger previous = BigInteger.ONE;
        for (int k = 0; k < size; k++) {
            BigInteger pivot = a[k][k];
            if (pivot.signum() == 0 && Arrays.stream(a[k], k, size).allMatch(entry -> entry.signum() == 0)) {
                continue;
            }
            if (pivot.signum() <= 0) {
                return false;
            }
            for (int i = k + 1; i < size; i++) {
                for (int j = i; j < size; j++) {
                    a[i][j] = a[i][j].multiply(pivot)
                            .subtract(a[k][i].multiply(a[k][j]))
                            .divide(previous);
                }
            }
            previous = pivot;
        }
        return true;
    }
}
