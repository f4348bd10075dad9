package org.proxlab.models.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.proxlab.FixedSeed;
import org.proxlab.linear.LinearMap;
import org.proxlab.models.regression.CrossValidation.Score;
import org.proxlab.solver.Options;
import org.proxlab.solver.Status;

class PathTest {
    private final Random random = new Random(FixedSeed.VALUE);
    private final double[][] x =
            Stream.generate(() -> Instance.gaussians(random, 70)).limit(30).toArray(double[][]::new);
    private final double[] y = Arrays.stream(x)
            .mapToDouble(row -> 5 + 3 * row[0] - 3 * row[40] + random.nextGaussian())
            .toArray();
    private final Regression lasso = Regression.of(x, y);

    @Test
    void theFirstLambdaMatchesItsClosedForms() {
        double mean = Arrays.stream(y).average().orElseThrow();
        DoubleSummaryStatistics covariances = IntStream.range(0, x[0].length)
                .mapToDouble(j -> IntStream.range(0, y.length)
                        .mapToDouble(i -> x[i][j] * (y[i] - mean) / y.length)
                        .sum())
                .summaryStatistics();
        assertThat(lasso.emptyModelLambda())
                .isCloseTo(Math.max(covariances.getMax(), -covariances.getMin()), withinPercentage(1e-4));
        assertThat(lasso.withSumTo(0).emptyModelLambda())
                .isCloseTo((covariances.getMax() - covariances.getMin()) / 2, withinPercentage(1e-4));
    }

    @Property(tries = 80)
    void theFirstLambdaIsWhereThePenaltyNormStopsFalling(@ForAll("convex") Instance instance) {
        assertFirstLambda(instance);
    }

    static void assertFirstLambda(Instance instance) {
        Regression regression = instance.regression();
        double least = instance.penaltyNorm(regression.fit(1e5));
        try {
            double first = regression.emptyModelLambda();
            assertThat(instance.penaltyNorm(regression.fit(first))).isCloseTo(least, within(1e-8));
            assertThat(instance.penaltyNorm(regression.fit(0.99 * first))).isGreaterThan(least + 1e-10);
        } catch (IllegalArgumentException noPath) {
            assertThat(instance.penaltyNorm(regression.fit(1e-6))).isCloseTo(least, within(1e-6));
        }
    }

    @Test
    void aPathFallsGeometricallyFromTheEmptyModel() {
        List<Fit> path = lasso.withSumTo(0).path(21, 0.01);
        assertThat(path.get(0).nonZeros()).isZero();
        assertThat(path.get(1).nonZeros()).isGreaterThanOrEqualTo(2);
        assertThat(path.get(10).lambda()).isCloseTo(path.get(0).lambda() / 10, withinPercentage(1e-10));
        assertThat(path).hasSize(21).allSatisfy(fit -> {
            assertThat(fit.dualityGap().orElseThrow()).isLessThan(1e-7 * fit.objective());
            assertThat(fit.nonZeros()).isLessThanOrEqualTo(y.length);
        });
    }

    @Test
    void differencesAgreeWithTheirMatrixAndTieExactly() {
        Regression fused = lasso.withSumTo(1);
        Fit fit = fused.withDifferences().fit(0.3);
        Fit general = fused.withOperator(LinearMap.differences(70)).fit(0.3);
        assertThat(fit.objective()).isCloseTo(general.objective(), within(1e-9));
        assertThat(Arrays.stream(fit.coefficients()).distinct().count()).isBetween(2L, (long) y.length);
    }

    @Test
    void boundedDifferencesTieExactlyAndSitExactlyOnTheirBounds() {
        Regression bounded = lasso.withBounds(0, 0.2);
        Fit fit = bounded.withDifferences().fit(0.1);
        assertThat(fit.objective())
                .isCloseTo(
                        bounded.withOperator(LinearMap.differences(70)).fit(0.1).objective(), within(1e-9));
        double[] levels = Arrays.stream(fit.coefficients()).distinct().sorted().toArray();
        assertThat(levels).startsWith(0).endsWith(0.2).hasSizeLessThanOrEqualTo(y.length);
        assertThat(IntStream.range(1, levels.length)).allMatch(k -> levels[k] - levels[k - 1] > 1e-8);
    }

    @Test
    void aConcavePathKeepsTheBetterOfItsTwoDescents() {
        double[] gains = Stream.generate(() ->
                        Regression.of(x, Instance.gaussians(random, y.length)).withPenalty(Penalty.mcp(3)))
                .limit(4)
                .flatMapToDouble(mcp -> mcp.path(15, 0.1).stream()
                        .mapToDouble(fit -> firstOfPath(mcp, fit.lambda()).objective() / fit.objective()))
                .toArray();
        assertThat(Arrays.stream(gains).min().orElseThrow()).isGreaterThan(1 - 1e-7);
        assertThat(Arrays.stream(gains).max().orElseThrow()).isGreaterThan(1.001);
    }

    /** The first fit of a path has only the descent from the convex fit. */
    private static Fit firstOfPath(Regression regression, double lambda) {
        return regression.path(new double[] {lambda, lambda}).get(0);
    }

    @Test
    void aConstantResponseHasNoPath() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Regression.of(x, new double[y.length]).path(10, 0.1))
                .withMessageContaining("the response is constant");
    }

    @Test
    void runningOutOfTimeEndsThePathAndSaysSo() {
        List<Fit> path = lasso.withOptions(Options.defaults().withTimeLimit(Duration.ZERO))
                .path(10, 0.1);
        assertThat(path).extracting(Fit::status).containsExactly(Status.TIME_LIMIT);
    }

    @Test
    void leavingOneOutMatchesRefittingByHand() {
        Regression model = lasso.withSumTo(0).withStandardization(true);
        Score score =
                model.crossValidate(model.path(new double[] {0.4}), y.length, 1).best();
        double[] losses = IntStream.range(0, y.length)
                .mapToDouble(out -> {
                    int[] kept =
                            IntStream.range(0, y.length).filter(i -> i != out).toArray();
                    Fit fit = Regression.of(
                                    Arrays.stream(kept).mapToObj(i -> x[i]).toArray(double[][]::new),
                                    Arrays.stream(kept).mapToDouble(i -> y[i]).toArray())
                            .withSumTo(0)
                            .withStandardization(true)
                            .fit(0.4);
                    return Math.pow(y[out] - fit.predict(x[out]), 2) / 2;
                })
                .toArray();
        double mean = Arrays.stream(losses).average().orElseThrow();
        double variance =
                Arrays.stream(losses).map(loss -> Math.pow(loss - mean, 2)).sum() / (y.length - 1);
        assertThat(score.meanLoss()).isCloseTo(mean, within(1e-8));
        assertThat(score.standardError()).isCloseTo(Math.sqrt(variance / y.length), within(1e-8));
    }

    @Test
    void foldsDependOnTheSeedAndNotOnThreads() {
        List<Fit> path = lasso.path(8, 0.05);
        ForkJoinPool single = new ForkJoinPool(1);
        CrossValidation serial =
                single.submit(() -> lasso.crossValidate(path, 5, 7)).join();
        single.shutdown();
        assertThat(lasso.crossValidate(path, 5, 7)).isEqualTo(serial).isNotEqualTo(lasso.crossValidate(path, 5, 8));
    }

    @Test
    void theOneErrorRuleTakesTheLargestLambdaInReach() {
        List<Fit> fits = lasso.path(new double[] {4, 3, 2, 1});
        List<Score> scores = List.of(
                new Score(fits.get(0), 1.6, 9),
                new Score(fits.get(1), 1.4, 0),
                new Score(fits.get(2), 1, 0.5),
                new Score(fits.get(3), 1.2, 0));
        CrossValidation validation = new CrossValidation(scores, Status.CONVERGED);
        assertThat(validation.best()).isSameAs(scores.get(2));
        assertThat(validation.withinOneStandardError()).isSameAs(scores.get(1));
    }

    /** Each column is mostly the one before it, which gives a concave penalty many stationary points. */
    private static Regression correlated(long seed) {
        Random random = new Random(seed);
        double[][] x = new double[30][60];
        double[] y = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            for (int j = 0; j < x[i].length; j++) {
                x[i][j] = (j == 0 ? 0 : 0.9 * x[i][j - 1]) + 0.44 * random.nextGaussian();
                y[i] += j % 12 == 0 ? x[i][j] : 0;
            }
            y[i] += 0.5 * random.nextGaussian();
        }
        return Regression.of(x, y);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void oneLambdaIsNoWorseThanThePathThroughIt(long seed) {
        Regression regression = correlated(seed).withPenalty(seed % 2 == 0 ? Penalty.mcp(3) : Penalty.scad(3.7));
        List<Fit> path = regression.path(100, 0.01);
        for (int k = 20; k < path.size(); k += 13) {
            Fit alone = regression.fit(path.get(k).lambda());
            assertThat(alone.converged()).isTrue();
            assertThat(alone.objective()).isLessThanOrEqualTo(path.get(k).objective() * (1 + 1e-9));
        }
    }

    @Test
    void crossValidationBeginsNoFurtherFoldOnceTimeIsUp() {
        Regression regression = correlated(1);
        AtomicInteger fits = new AtomicInteger();
        CrossValidation validation = regression
                .withOptions(Options.defaults().withTimeLimit(Duration.ZERO))
                .withObserver(fit -> fits.incrementAndGet())
                .crossValidate(regression.path(new double[] {0.01, 0.001}), 30, 1);
        assertThat(validation.status()).isEqualTo(Status.TIME_LIMIT);
        assertThat(validation.best().standardError()).isFinite();
        assertThat(fits.get()).isBetween(2, 2 + ForkJoinPool.getCommonPoolParallelism() + 1);
    }

    @Provide
    Arbitrary<Instance> convex() {
        return Instances.plain().convex().arbitrary();
    }
}
