package org.proxlab.sets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.proxlab.FixedSeed;

class FillingTest {
    private final Random random = new Random(FixedSeed.VALUE);

    @Test
    void agreesWithDecimalBisectionAtEveryScale() {
        for (int trial = 0; trial < 300; trial++) {
            int n = 1 + random.nextInt(12);
            double total = Math.pow(10, random.nextInt(17) - 8);
            double cap = total / (random.nextBoolean() ? 1 + random.nextInt(n) : random.nextDouble(0.5, n));
            double spread = random.nextBoolean() ? cap : Math.pow(10, random.nextInt(17) - 8);
            double offset = random.nextBoolean() ? 0 : 1e8;
            double[] x = random.doubles(n, -2, 2)
                    .map(t -> offset + spread * (random.nextBoolean() ? t : Math.rint(t)))
                    .toArray();

            assertThat(new CappedSimplex(total, cap).project(x))
                    .containsExactly(bisect(x, total, cap), within(1e-14 * total));
            assertThat(new Simplex(total).project(x)).containsExactly(bisect(x, total, total), within(1e-14 * total));
        }
    }

    private static double[] bisect(double[] x, double total, double cap) {
        BigDecimal low = BigDecimal.valueOf(-1e10);
        BigDecimal high = low.negate();
        BigDecimal[] exact = Arrays.stream(x).mapToObj(BigDecimal::new).toArray(BigDecimal[]::new);
        for (int i = 0; i < 125; i++) {
            BigDecimal middle = low.add(high).multiply(new BigDecimal("0.5"), new MathContext(40));
            if (Arrays.stream(lowered(exact, middle, cap)).sum() > total) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return lowered(exact, low, cap);
    }

    private static double[] lowered(BigDecimal[] x, BigDecimal by, double cap) {
        return Arrays.stream(x)
                .mapToDouble(t -> Math.max(0, Math.min(cap, t.subtract(by).doubleValue())))
                .toArray();
    }

    @Test
    void worksInPlace() {
        double[] x = random.doubles(40).toArray();
        CappedSimplex set = new CappedSimplex(3, 0.2);
        double[] expected = set.project(x);
        set.project(x, x);
        assertThat(x).containsExactly(expected);
    }

    @Test
    void keepsTheTotalWhenManyEntriesShareALittle() {
        double[] x = random.doubles(200_000, 0, 1e-9).toArray();
        x[0] = 0.9;
        assertThat(Arrays.stream(new Simplex().project(x)).sum()).isCloseTo(1, within(1e-12));
    }

    @Test
    void fillsEveryEntryWhenTheCapsJustHoldTheTotal() {
        for (int n = 1; n < 120; n++) {
            assertThat(new CappedSimplex(1, 1.0 / n).project(random.doubles(n).toArray()))
                    .containsOnly(new double[] {1.0 / n}, within(1e-15));
        }
    }

    @Test
    void aTotalOfZeroLeavesOnlyTheOrigin() {
        assertThat(new Simplex(0).project(new double[] {3, -1})).containsExactly(0, 0);
    }

    @Test
    void refusesCapsThatCannotHoldTheTotal() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new CappedSimplex(1, 0.25).project(new double[3]))
                .withMessage("the set is empty: 3 entries of at most 0.25 cannot sum to 1.0");
    }

    @Test
    void selectsEveryRank() {
        for (int n = 1; n < 60; n++) {
            double[] x = random.ints(n, 0, n).asDoubleStream().toArray();
            double[] selected = IntStream.range(0, n)
                    .mapToDouble(i -> Selection.largest(x, x.length - i, new double[x.length]))
                    .toArray();
            assertThat(selected).containsExactly(Arrays.stream(x).sorted().toArray());
        }
    }
}
