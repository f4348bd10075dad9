package org.proxlab.models.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.proxlab.FixedSeed;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Vectors;
import org.proxlab.solver.MethodOfMultipliers;
import org.proxlab.solver.Options;
import org.proxlab.solver.Status;

class HardCasesTest {
    private final Random random = new Random(FixedSeed.VALUE);

    private double[][] gaussians(int rows, int columns) {
        return Stream.generate(() -> Instance.gaussians(random, columns))
                .limit(rows)
                .toArray(double[][]::new);
    }

    @Test
    void manyMoreColumnsThanRowsInterpolate() {
        Regression wide = Regression.of(gaussians(12, 600), Instance.gaussians(random, 12))
                .withSumTo(0);
        Fit basisPursuit = wide.fit(1e-7);
        assertThat(basisPursuit.nonZeros()).isEqualTo(12);
        assertThat(basisPursuit.dualityGap().orElseThrow()).isLessThan(1e-6 * basisPursuit.objective());
        assertThat(wide.fit(0).objective()).isLessThan(1e-20);
    }

    /** Such a table is screened with its quantised copy. The conditions are checked here without it. */
    @Test
    void noColumnOfALargeTableIsOverlooked() {
        double[][] x = gaussians(201, 1200);
        Arrays.stream(x).forEach(row -> Arrays.setAll(row, j -> (row[j] + j % 5) * (1 + j % 3)));
        double[] y = Instance.gaussians(random, x.length);
        double[] weights = random.ints(x.length, 0, 3).asDoubleStream().toArray();
        for (boolean intercept : new boolean[] {true, false}) {
            for (Fit fit : Regression.of(x, y)
                    .withWeights(weights)
                    .withIntercept(intercept)
                    .path(30, 0.05)) {
                double[] gradient = new double[x[0].length];
                for (int i = 0; i < y.length; i++) {
                    Vectors.addScaled(weights[i] * (fit.predict(x[i]) - y[i]) / Vectors.sum(weights), x[i], gradient);
                }
                assertThat(fit.status()).isEqualTo(Status.CONVERGED);
                assertThat(Vectors.maxNorm(gradient)).isLessThan(fit.lambda() * (1 + 1e-8));
            }
        }
    }

    @Test
    void constantAndDuplicateColumnsGetNoWeight() {
        double[][] x = {{1, 1, 0.1}, {2, 2, 0.1}, {4, 4, 0.1}, {7, 7, 0.1}};
        Fit fit = Regression.of(x, new double[] {3, 5, 9, 15}).fit(0);
        assertThat(fit.coefficients()).containsExactly(new double[] {2, 0, 0}, within(1e-10));
        assertThat(fit.nonZeros()).isOne();
        assertThat(fit.intercept()).isCloseTo(1, within(1e-10));
    }

    @Test
    void aLargeMeanCostsNoAccuracy() {
        double[][] x = {{1e9 + 1}, {1e9 + 2}, {1e9 + 3}, {1e9 + 6}};
        Fit fit = Regression.of(x, new double[] {1e12 + 2, 1e12 + 4, 1e12 + 6, 1e12 + 12})
                .fit(0.35);
        assertThat(fit.coefficients()[0]).isCloseTo(2 - 0.35 / 3.5, within(1e-9));
    }

    @Test
    void theGeneralSolverFitsTheAbsoluteLossOnLargePredictors() {
        double[][] x = gaussians(30, 60);
        Arrays.stream(x).forEach(row -> Vectors.scale(1e4, row, row));
        Regression model = Regression.of(x, Instance.gaussians(random, 30))
                .withLoss(Loss.absolute())
                .withSumTo(0);
        double optimum = model.fit(500).objective();

        Fit fit = model.withSolver(new MethodOfMultipliers()).fit(500);
        assertThat(fit.status()).isEqualTo(Status.CONVERGED);
        assertThat(fit.objective()).isCloseTo(optimum, within(1e-6 * optimum));
    }

    @Test
    void aConstraintThatSumsToZeroLeavesTheFusedLevelFree() {
        double[][] x = gaussians(20, 3);
        double[] y = Arrays.stream(x).mapToDouble(row -> 2 * Vectors.sum(row)).toArray();
        Fit fit = Regression.of(x, y)
                .withDifferences()
                .withConstraints(new double[][] {{0.1, 0.2, -0.3}}, new double[1])
                .fit(1);
        assertThat(fit.coefficients()).containsExactly(new double[] {2, 2, 2}, within(1e-10));
    }

    @Test
    void separableClassesDivergeUnlessThePenaltyKeepsGrowing() {
        double[][] x = {{-2, 1}, {-1, 0}, {1, 1}, {3, 0}};
        Regression classes = Regression.of(x, new double[] {0, 0, 1, 1}).withLoss(Loss.logistic());
        assertThat(classes.fit(0).status()).isEqualTo(Status.DIVERGED);
        assertThat(classes.withSumTo(1).withPenalty(Penalty.mcp(3)).fit(0.01).status())
                .isEqualTo(Status.DIVERGED);
        assertThat(classes.withSolver(new MethodOfMultipliers()).fit(0).converged())
                .isFalse();
        assertThat(classes.fit(1e-9).status()).isEqualTo(Status.CONVERGED);
    }

    @Test
    void oneSeparatedGroupIsEnoughToDiverge() {
        double[][] x = {{0}, {0}, {0}, {1}, {1}};
        Fit fit = Regression.of(x, new double[] {0, 1, 0, 1, 1})
                .withLoss(Loss.logistic())
                .fit(0);
        assertThat(fit.status()).isEqualTo(Status.DIVERGED);
    }

    @Test
    void aSurePredictionAloneIsNoSeparation() {
        double[][] x = {{-1}, {-1}, {-1}, {1}, {1}, {1}, {100}};
        Fit fit = Regression.of(x, new double[] {0, 0, 1, 0, 1, 1, 1})
                .withLoss(Loss.logistic())
                .fit(0);
        assertThat(fit.status()).isEqualTo(Status.CONVERGED);
        assertThat(fit.coefficients()[0]).isCloseTo(Math.log(2), within(1e-9));
    }

    @Test
    void aFitThatStopsShortIsFeasibleAndClaimsNothing() {
        Regression model =
                Regression.of(gaussians(30, 20), Instance.gaussians(random, 30)).withSumTo(2);
        for (int steps = 0; steps < 4; steps++) {
            Fit fit = model.withOptions(Options.defaults().withMaxIterations(steps))
                    .fit(0.01);
            assertThat(fit.status()).isEqualTo(Status.ITERATION_LIMIT);
            assertThat(fit.iterations()).isEqualTo(steps);
            assertThat(fit.dualityGap()).isEmpty();
            assertThat(Vectors.sum(fit.coefficients())).isCloseTo(2, within(1e-12));
        }
        assertThat(model.withOptions(Options.defaults().withListener(at -> at.index() < 3))
                        .fit(0.01)
                        .status())
                .isEqualTo(Status.CANCELLED);
        assertThat(model.withOptions(Options.defaults().withTolerance(0))
                        .fit(0.01)
                        .status())
                .isEqualTo(Status.STALLED);
    }

    @Test
    void badInputNamesItsCause() {
        double[][] x = {{1, 2}, {3, 5}, {4, 4}};
        Regression model = Regression.of(x, new double[] {0, 1, 2});
        assertRefused(() -> Regression.of(x, new double[2]), "y has length 2, but needs 3");
        assertRefused(() -> Regression.of(new double[][] {{1, Double.NaN}}, new double[1]), "x[0][1] must be finite");
        assertRefused(() -> Regression.of(new double[][] {{1e200}}, new double[1]), "change its units");
        assertRefused(() -> model.fit(-1), "lambda must be finite and not negative");
        assertRefused(() -> model.withSumTo(0).withSumTo(1), "inconsistent");
        assertRefused(() -> model.withOperator(LinearMap.identity(3)), "D has 3 columns, but x has 2");
        assertRefused(() -> model.withLoss(Loss.logistic()).fit(1), "observation 3 has 2.0");
        assertRefused(
                () -> Regression.of(x, new double[3]).withLoss(Loss.logistic()).fit(1), "both classes");
        assertRefused(() -> model.crossValidate(model.path(2, 0.5), 4, 1), "from 2 to the 3 observations");
        assertRefused(() -> Penalty.scad(1), "theta must exceed 1");
    }

    static void assertRefused(Runnable call, String cause) {
        assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(cause);
    }
}
