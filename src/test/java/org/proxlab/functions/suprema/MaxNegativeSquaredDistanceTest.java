package org.proxlab.functions.suprema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.proxlab.FixedSeed;

class MaxNegativeSquaredDistanceTest {
    private final Random random = new Random(FixedSeed.VALUE);

    private static MaxNegativeSquaredDistance aboutZero(int blocks) {
        return new MaxNegativeSquaredDistance(new double[blocks][1]);
    }

    @Test
    void theValueComesFromTheNearestBlock() {
        MaxNegativeSquaredDistance f = new MaxNegativeSquaredDistance(new double[][] {{1, 1}, {0, 2}});
        assertThat(f.value(new double[] {4, 5, 1, 4})).isEqualTo(-5);
        assertThat(f.rho()).isEqualTo(2);
        assertThat(f.dimension()).hasValue(4);
    }

    @Test
    void nearBlocksMoveOutToOneDistance() {
        double[] x = {9, -1, 1.25};
        assertThat(aboutZero(3).prox(x, 0.25)).containsExactly(9, -1.5, 1.5);
        assertThat(aboutZero(3).proxWeights(x, 0.25))
                .containsExactly(new double[] {0, 2.0 / 3, 1.0 / 3}, within(1e-15));
    }

    @Test
    void agreesWithThePrintedFormula() {
        for (int trial = 0; trial < 500; trial++) {
            double[][] centres = new double[1 + random.nextInt(9)][];
            int length = 1 + random.nextInt(3);
            boolean whole = random.nextBoolean();
            Arrays.setAll(centres, i -> vector(length, whole));
            double[] x = vector(centres.length * length, whole);
            double mu = random.nextDouble(0.001, 0.49);
            MaxNegativeSquaredDistance f = new MaxNegativeSquaredDistance(centres);
            double[] alpha = new double[centres.length];
            Arrays.setAll(alpha, i -> WaterFilling.squaredDistance(x, i, centres[i]));

            assertThat(f.proxWeights(x, mu)).containsExactly(SortedWeights.weights(alpha, mu), within(1e-11));
            double[] printed = SortedWeights.prox(centres, x, mu);
            f.prox(x, mu, x);
            assertThat(x).containsExactly(printed, within(1e-10));
        }
    }

    private double[] vector(int length, boolean whole) {
        return random.doubles(length, -2, 2).map(t -> whole ? Math.rint(t) : t).toArray();
    }

    @Test
    void aBlockOnItsCentreKeepsEveryBlockStill() {
        double[] x = {2, 0, 0};
        assertThat(aboutZero(3).prox(x, 0.4)).containsExactly(x);
        assertThat(aboutZero(3).proxWeights(x, 0.4)).containsExactly(0, 1, 0);
    }

    @Test
    void tinyStepsKeepTheDigitsThatThePrintedFormulaLoses() {
        double mu = 1e-17;
        assertThat(aboutZero(4).proxWeights(new double[] {1, -1, 1, 3}, mu))
                .containsExactly(new double[] {1.0 / 3, 1.0 / 3, 1.0 / 3, 0}, within(1e-15));
        assertThat(SortedWeights.weights(new double[] {1, 1, 1, 9}, mu)).containsExactly(0, 0, 0, 0);
    }

    @Test
    void aStepJustBelowOneHalfIsExact() {
        assertThat(aboutZero(1).prox(new double[] {3}, 0.5 - 0x1p-41)).containsExactly(3 * 0x1p40);
    }

    @Test
    void refusesBadArguments() {
        MaxNegativeSquaredDistance f = aboutZero(2);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> f.prox(new double[2], 0.5))
                .withMessageContaining("2 centres of length 1");
        assertThatIllegalArgumentException().isThrownBy(() -> f.value(new double[3]));
        assertThatIllegalArgumentException().isThrownBy(() -> f.proxWeights(new double[3], 0.1));
        assertThatIllegalArgumentException().isThrownBy(() -> f.proxWeights(new double[2], 0.5));
        assertThatIllegalArgumentException().isThrownBy(() -> SortedWeights.weights(new double[] {1}, 0.5));
        assertThatIllegalArgumentException().isThrownBy(() -> SortedWeights.weights(new double[] {1}, 0));
        assertThatIllegalArgumentException().isThrownBy(() -> SortedWeights.weights(new double[] {-1}, 0.1));
        assertThatIllegalArgumentException().isThrownBy(() -> SortedWeights.prox(new double[2][1], new double[3], 0.1));
    }
}
