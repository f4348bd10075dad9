package org.proxlab.functions.suprema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.proxlab.FixedSeed;
import org.proxlab.functions.ProxFunction;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Vectors;
import org.proxlab.sets.AmbiguitySet;
import org.proxlab.sets.Ball;
import org.proxlab.sets.Dykstra;
import org.proxlab.sets.NotConvergedException;
import org.proxlab.sets.Simplex;

class AffineSupremumTest {
    private static final AmbiguitySet SIMPLEX = AmbiguitySet.simplex();
    private static final double[][] PLUS_MINUS = {{1}, {-1}};
    private static final int TRIALS = 300;

    private final Random random = new Random(FixedSeed.VALUE);

    /** Whole numbers give repeated rows, dependent rows and ties; tiny noise makes them nearly so. */
    private double[] vector(int length, boolean whole, double noise) {
        return random.doubles(length, -2, 2)
                .map(t -> (whole ? Math.rint(t) : t) + noise * random.nextGaussian())
                .toArray();
    }

    private double[][] matrix(int rows, int columns, boolean whole, double noise) {
        double[][] matrix = new double[rows][];
        Arrays.setAll(matrix, i -> vector(columns, whole, noise));
        return matrix;
    }

    private AmbiguitySet somePolytope() {
        return switch (random.nextInt(3)) {
            case 0 -> SIMPLEX;
            case 1 -> AmbiguitySet.cvar(random.nextDouble());
            default -> AmbiguitySet.totalVariation(random.nextDouble());
        };
    }

    private double magnitude(int decades) {
        return Math.pow(10, random.nextDouble(-decades, decades));
    }

    @Test
    void valueCostsAndWorstCaseOfAWorkedExample() {
        AffineSupremum f = new AffineSupremum(new double[][] {{1, 0}, {0, 2}}, new double[] {1, -1}, 0.5, SIMPLEX);
        double[] x = {1, 2};
        assertThat(f.costs(x)).containsExactly(2, 3);
        assertThat(f.worstCase(x)).containsExactly(0, 1);
        assertThat(f.value(x)).isEqualTo(0.5);
        assertThat(f.dualityGap(x, 0.5, new double[] {0.5, 0.5})).isEqualTo(1.25);
    }

    @Test
    void theAbsoluteValueLessASquareHasTheFirmThreshold() {
        AffineSupremum f = new AffineSupremum(PLUS_MINUS, new double[2], 1, SIMPLEX);
        assertThat(f.prox(new double[] {1}, 0.25)).containsExactly(1.5);
        assertThat(f.prox(new double[] {0.125}, 0.25)).containsExactly(0);
        assertThat(f.proxWeights(new double[] {0.125}, 0.25)).containsExactly(0.75, 0.25);
    }

    @Test
    void closesTheDualityGapOnDegenerateDataAtEveryScale() {
        for (int trial = 0; trial < TRIALS; trial++) {
            int rows = 1 + random.nextInt(25);
            int columns = 1 + random.nextInt(7);
            boolean whole = random.nextBoolean();
            double noise = random.nextBoolean() ? 0 : Math.pow(10, -random.nextInt(17));
            double[] offsets = random.nextInt(3) == 0 ? new double[rows] : vector(rows, whole, noise);
            double mu = magnitude(8);
            double sigma = random.nextInt(2) * random.nextDouble(0.45) / mu;
            AmbiguitySet set = somePolytope();
            AffineSupremum f = new AffineSupremum(matrix(rows, columns, whole, noise), offsets, sigma, set);
            ProxFunction warm = f.forRun(columns);
            for (int call = 0; call < 4; call++) {
                double[] x = vector(columns, whole, 0);
                Vectors.scale(random.nextBoolean() ? 1 : magnitude(8), x, x);
                double[] p = f.proxWeights(x, mu);
                double scale = (1 + Vectors.norm(x) + mu) / (1 - 2 * sigma * mu);

                assertThat(set.distance(p)).isLessThan(1e-13);
                assertThat(f.dualityGap(x, mu, p)).isLessThan(1e-12 * scale);
                double[] costs = f.costs(warm.prox(x, mu));
                assertThat(set.worstExpectation(costs)).isCloseTo(Vectors.dot(p, costs), within(1e-6 * scale));
                assertThat(warm.prox(x, mu)).containsExactly(f.prox(x, mu), within(1e-7 * scale));
            }
        }
    }

    @Test
    void theMaxNormHasItsKnownProxEvenForHugeSteps() {
        int n = 6;
        double[][] signedAxes = new double[2 * n][n];
        for (int i = 0; i < n; i++) {
            signedAxes[2 * i][i] = 1;
            signedAxes[2 * i + 1][i] = -1;
        }
        ProxFunction warm = new AffineSupremum(signedAxes, new double[2 * n], 0, SIMPLEX).forRun(n);
        for (int trial = 0; trial < TRIALS; trial++) {
            double[] x = vector(n, random.nextBoolean(), 0);
            double mu = magnitude(trial % 2 == 0 ? 1 : 6);
            double[] sizes = Arrays.stream(x).map(Math::abs).toArray();
            double[] cut = Vectors.sum(sizes) <= mu ? sizes : new Simplex(mu).project(sizes);
            double[] expected = new double[n];
            Arrays.setAll(expected, i -> Math.signum(x[i]) * (sizes[i] - cut[i]));

            warm.prox(x, mu, x);
            assertThat(x).containsExactly(expected, within(1e-14 * (1 + mu)));
        }
    }

    @Test
    void theThreeAlgorithmsAgree() {
        for (int trial = 0; trial < 40; trial++) {
            double[][] slopes = matrix(2 + random.nextInt(6), 3, false, 0);
            double[] offsets = vector(slopes.length, false, 0);
            AmbiguitySet set = somePolytope();
            AffineSupremum f = new AffineSupremum(slopes, offsets, 0.5, set);
            AffineSupremum byAscent =
                    new AffineSupremum(slopes, offsets, 0.5, AmbiguitySet.of((x, out) -> set.project(x, out)));
            double[] x = vector(3, false, 0);
            double mu = random.nextDouble(0.01, 0.8);
            double[] exact = f.prox(x, mu);

            assertThat(byAscent.value(x)).isCloseTo(f.value(x), within(1e-9));
            assertThat(byAscent.prox(x, mu)).containsExactly(exact, within(1e-7));
            assertThat(f.dualityGap(x, mu, byAscent.proxWeights(x, mu))).isLessThan(1e-9);
            assertThat(f.byFixedPoint(1e-9).prox(x, mu)).containsExactly(exact, within(1e-4));
        }
    }

    @Test
    void aCurvedAmbiguitySetGivesTheProxOfANorm() {
        // Over a small ball about (1/3, 1/3, 1/3) these planes give 0.1 |x|.
        double root2 = Math.sqrt(2);
        double root6 = Math.sqrt(6);
        double[][] slopes = {{1 / root2, 1 / root6}, {-1 / root2, 1 / root6}, {0, -2 / root6}};
        Ball ball = new Ball(new double[] {1.0 / 3, 1.0 / 3, 1.0 / 3}, 0.1);
        AmbiguitySet set = AmbiguitySet.of(Dykstra.intersection(ball, new Simplex()));
        double[] x = {3, 4};
        new AffineSupremum(slopes, new double[3], 0, set).prox(x, 10, x);
        assertThat(x).containsExactly(new double[] {2.4, 3.2}, within(1e-9));
    }

    @Test
    void aWarmCallCostsOneProductWithTheMatrix() {
        LinearMap a = LinearMap.dense(matrix(300, 20, false, 0));
        AtomicInteger products = new AtomicInteger();
        LinearMap counted = LinearMap.matrixFree(
                300,
                20,
                (x, out) -> {
                    products.incrementAndGet();
                    a.apply(x, out);
                },
                a::applyAdjoint,
                a.normBound());
        AffineSupremum f = new AffineSupremum(counted, vector(300, false, 0), 0, SIMPLEX);
        double[] x = vector(20, false, 0);
        ProxFunction warm = f.forRun(20);
        warm.prox(x, 5);
        assertThat(products.getAndSet(0)).isBetween(10, 200);
        for (int call = 0; call < 10; call++) {
            x[call] += 1e-7;
            warm.prox(x, 5);
        }
        assertThat(products.get()).isBetween(10, 12);
    }

    @Test
    void oneStepOfThePrintedIteration() {
        FixedPointProx printed = new AffineSupremum(PLUS_MINUS, new double[] {0, 1}, 1, SIMPLEX).byFixedPoint(1e-9);
        double[] weights = {1, 0};
        assertThat(printed.step(new double[] {0.125}, 0.25, 0.5, 0.25, weights)).containsExactly(-0.25);
        assertThat(weights).containsExactly(0.90625, 0.09375);
    }

    @Test
    void thePrintedIterationCopesWithConstantPieces() {
        FixedPointProx printed =
                new AffineSupremum(new double[2][1], new double[] {0, 1}, 1, SIMPLEX).byFixedPoint(1e-9);
        assertThat(printed.prox(new double[] {1}, 0.25)).containsExactly(2);
    }

    @Test
    void thePrintedIterationReportsAGapThatItCannotClose() {
        LinearMap understated = LinearMap.matrixFree(
                2, 1, LinearMap.dense(PLUS_MINUS)::apply, LinearMap.dense(PLUS_MINUS)::applyAdjoint, 0.1);
        FixedPointProx printed = new AffineSupremum(understated, new double[2], 0, SIMPLEX).byFixedPoint(1e-9);
        assertThatExceptionOfType(NotConvergedException.class)
                .isThrownBy(() -> printed.prox(new double[] {0.1}, 1))
                .withMessageContaining("duality gap");
    }

    @Test
    void theActiveSetReportsAGapThatItCannotClose() {
        AtomicInteger calls = new AtomicInteger();
        AmbiguitySet inexact = new AmbiguitySet() {
            @Override
            public void project(double[] x, double[] out) {
                SIMPLEX.project(x, out);
            }

            @Override
            public void worstCase(double[] costs, double[] out) {
                out[0] = 1 - 1.0 / calls.incrementAndGet();
                out[1] = 1 - out[0];
            }

            @Override
            public boolean isPolytope() {
                return true;
            }
        };
        AffineSupremum f = new AffineSupremum(PLUS_MINUS, new double[2], 0, inexact);
        assertThatExceptionOfType(NotConvergedException.class)
                .isThrownBy(() -> f.prox(new double[] {5}, 1))
                .withMessageContaining("may not be a polytope");
    }

    @Test
    void everyFormDeclaresTheSameTraits() {
        AffineSupremum convex = new AffineSupremum(new double[][] {{3, 4}}, new double[] {1}, 0, SIMPLEX);
        AffineSupremum curved = new AffineSupremum(PLUS_MINUS, new double[2], 1.5, SIMPLEX);
        for (ProxFunction f : forms(convex)) {
            assertThat(f.lipschitz(2).orElseThrow()).isBetween(5.0, 5.001);
            assertThat(f.value(new double[] {1, 1})).isEqualTo(8);
            assertThat(f.dimension()).hasValue(2);
        }
        for (ProxFunction f : forms(curved)) {
            assertThat(f.lipschitz(1)).isEmpty();
            assertThat(f.rho()).isEqualTo(3);
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> f.prox(new double[1], 0.5))
                    .withMessageContaining("1/rho")
                    .withMessageContaining("AffineSupremum[2 pieces, sigma=1.5");
            assertThat(f.toString()).contains("2 pieces");
        }
    }

    private static ProxFunction[] forms(AffineSupremum f) {
        return new ProxFunction[] {f, f.forRun(f.dimension().orElseThrow()), f.byFixedPoint(1e-9)};
    }

    @Test
    void refusesBadArguments() {
        AffineSupremum f = new AffineSupremum(PLUS_MINUS, new double[2], 1, SIMPLEX);
        double[] nan = {Double.NaN};
        double[] half = {0.5, 0.5};
        AmbiguitySet three = AmbiguitySet.of(new Ball(new double[3], 1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new AffineSupremum(PLUS_MINUS, new double[2], 1, three))
                .withMessage("the ambiguity set has 3 scenarios, but there are 2 affine functions");
        assertThatIllegalArgumentException().isThrownBy(() -> new AffineSupremum(PLUS_MINUS, nan, 1, SIMPLEX));
        assertThatIllegalArgumentException().isThrownBy(() -> new AffineSupremum(PLUS_MINUS, half, -1, SIMPLEX));
        assertThatIllegalArgumentException().isThrownBy(() -> f.costs(nan));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> f.proxWeights(half, 0.1))
                .withMessageContaining("x has");
        assertThatIllegalArgumentException().isThrownBy(() -> f.proxWeights(new double[1], 0.6));
        assertThatIllegalArgumentException().isThrownBy(() -> f.dualityGap(new double[1], 0.6, half));
        assertThatIllegalArgumentException().isThrownBy(() -> f.byFixedPoint(1).step(new double[1], 0.6, 1, 1, half));
        assertThatIllegalArgumentException().isThrownBy(() -> f.byFixedPoint(0));
    }
}
