package org.proxlab.prove.internal.checker;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.prove.internal.algebra.Fractions;

/** Decides exactly whether a matrix is symmetric and positive semidefinite. */
final class Semidefinite {
    /** Elimination makes entries up to their length times the size. Beyond so many bits, a guess is tried first. */
    private static final int FEW_BITS = 2_000;

    private Semidefinite() {}

    static boolean isSquare(Object[][] matrix, int size) {
        return matrix.length == size && Arrays.stream(matrix).allMatch(row -> row.length == size);
    }

    static boolean test(BigFraction[][] matrix) {
        BigInteger common = denominator(Arrays.stream(matrix).flatMap(Arrays::stream));
        return test(Arrays.stream(matrix).map(row -> times(row, common)).toArray(BigInteger[][]::new));
    }

    static boolean test(BigInteger[][] matrix) {
        long bits = 0;
        for (int i = 0; i < matrix.length; i++) {
            bits += matrix[i][i].bitLength();
            for (int j = 0; j < i; j++) {
                if (!matrix[i][j].equals(matrix[j][i])) {
                    return false;
                }
            }
        }
        return (matrix.length > 2 && bits > FEW_BITS && isShownBy(RoughFactor.of(matrix), matrix))
                || eliminates(matrix);
    }

    /**
     * A sufficient test. A row may be left out if a null vector makes it a combination of the rows that stay. Those, once
     * scaled, are Uᵀ U plus a rest, which is semidefinite if each of its diagonal entries outweighs its row.
     */
    static boolean isShownBy(RoughFactor guess, BigInteger[][] matrix) {
        int size = matrix.length;
        for (int i = 0; i < size; i++) {
            BigInteger[] column = guess.columns().get(i);
            if (column == null) {
                BigFraction[] fractions =
                        Objects.requireNonNull(guess.nullVectors().get(i));
                BigInteger[] vector = times(fractions, denominator(Arrays.stream(fractions)));
                for (int j = 0; j < size; j++) {
                    boolean fits = guess.columns().containsKey(j) || (vector[j].signum() != 0) == (j == i);
                    if (!fits || dot(matrix[j], vector, size).signum() != 0) {
                        return false;
                    }
                }
                continue;
            }
            // Scaling cuts less than 1 off each entry.
            BigInteger excess = BigInteger.valueOf(-size);
            for (Map.Entry<Integer, BigInteger[]> other : guess.columns().entrySet()) {
                int j = other.getKey();
                BigInteger rest = matrix[i][j]
                        .shiftLeft(guess.shifts()[i] + guess.shifts()[j])
                        .subtract(dot(column, other.getValue(), Math.min(column.length, other.getValue().length)));
                excess = j == i ? excess.add(rest) : excess.subtract(rest.abs());
            }
            if (excess.signum() < 0) {
                return false;
            }
        }
        return true;
    }

    /**
     * Runs LDLᵀ without fractions, by Bareiss's method: each step leaves a positive multiple of the Schur complement,
     * and its division is exact. No pivot may be negative, and a zero pivot must have a zero row.
     */
    private static boolean eliminates(BigInteger[][] matrix) {
        int size = matrix.length;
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

    static BigInteger dot(BigInteger[] a, BigInteger[] b, int length) {
        BigInteger sum = BigInteger.ZERO;
        for (int k = 0; k < length; k++) {
            sum = sum.add(a[k].multiply(b[k]));
        }
        return sum;
    }

    private static BigInteger denominator(Stream<BigFraction> fractions) {
        return fractions.map(BigFraction::getDenominator).reduce(BigInteger.ONE, Fractions::lcm);
    }

    private static BigInteger[] times(BigFraction[] row, BigInteger denominator) {
        return Arrays.stream(row)
                .map(entry -> entry.multiply(denominator).getNumerator())
                .toArray(BigInteger[]::new);
    }
}
