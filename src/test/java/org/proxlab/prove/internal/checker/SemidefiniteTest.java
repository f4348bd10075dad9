package org.proxlab.prove.internal.checker;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/** The matrices are Vᵀ D V for a diagonal D and a triangular V, so that by Sylvester's law the signs of D decide. */
class SemidefiniteTest {
    @Property(tries = 100)
    void aSumOfSquaresIsShownByItsRoughFactor(
            @ForAll @IntRange(min = 3, max = 8) int size, @ForAll @IntRange(max = 2) int zeros, @ForAll Random random) {
        BigInteger[] weights = weights(size, random);
        Arrays.fill(weights, size - zeros, size, BigInteger.ZERO);
        BigInteger[][] matrix = sumOfSquares(weights, random);
        assertThat(Semidefinite.isShownBy(RoughFactor.of(matrix), matrix)).isTrue();
    }

    @Property(tries = 100)
    void oneNegativeSquareIsFoundHoweverSmall(
            @ForAll @IntRange(min = 3, max = 8) int size,
            @ForAll @IntRange(max = 900) int bits,
            @ForAll Random random) {
        BigInteger[] weights = weights(size, random);
        weights[random.nextInt(size)] = BigInteger.ONE.shiftLeft(bits).negate();
        assertThat(Semidefinite.test(sumOfSquares(weights, random))).isFalse();
    }

    @Test
    void nullVectorsMayNotExcuseEachOther() {
        BigInteger minus = BigInteger.ONE.negate();
        BigFraction[] across = {BigFraction.ONE, BigFraction.MINUS_ONE};
        RoughFactor guess = new RoughFactor(new int[2], Map.of(), Map.of(0, across, 1, across));
        assertThat(Semidefinite.isShownBy(guess, new BigInteger[][] {{minus, minus}, {minus, minus}}))
                .isFalse();
    }

    @Test
    void theFactorOfAnotherMatrixShowsNothing() {
        BigInteger[][] definite = {{BigInteger.TWO, BigInteger.ONE}, {BigInteger.ONE, BigInteger.TWO}};
        BigInteger[][] indefinite = {{BigInteger.TWO, BigInteger.TEN}, {BigInteger.TEN, BigInteger.TWO}};
        assertThat(Semidefinite.isShownBy(RoughFactor.of(definite), definite)).isTrue();
        assertThat(Semidefinite.isShownBy(RoughFactor.of(definite), indefinite)).isFalse();
    }

    private static BigInteger[] weights(int size, Random random) {
        BigInteger[] weights = new BigInteger[size];
        Arrays.setAll(weights, k -> new BigInteger(900, random).setBit(899));
        return weights;
    }

    private static BigInteger[][] sumOfSquares(BigInteger[] weights, Random random) {
        int size = weights.length;
        BigInteger[][] sum = new BigInteger[size][size];
        Arrays.stream(sum).forEach(row -> Arrays.fill(row, BigInteger.ZERO));
        for (int k = 0; k < size; k++) {
            long[] v = random.longs(size, -9, 10).toArray();
            Arrays.fill(v, 0, k, 0);
            v[k] = 1L + random.nextInt(9);
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    sum[i][j] = sum[i][j].add(weights[k].multiply(BigInteger.valueOf(v[i] * v[j])));
                }
            }
        }
        return sum;
    }
}
