package org.proxlab.models.dispersion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.proxlab.FixedSeed;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;
import org.proxlab.models.PenalisedForm;
import org.proxlab.models.Region;
import org.proxlab.solver.MethodOfMultipliers;
import org.proxlab.solver.Options;
import org.proxlab.solver.Status;
import org.proxlab.solver.VariableSmoothing;

class DispersionTest {
    private static final double[][] CORNERS = {{0, 0}, {0, 1}, {1, 0}, {1, 1}};
    private static final Region SQUARE = Region.box(0, 1, Subspace.whole(2));

    private final Random random = new Random(FixedSeed.VALUE);

    private static void assertFeasibleAndTrue(RandomInstance instance, DispersionResult result) {
        double[] x = result.point();
        assertThat(instance.region().bounds().distance(x)).isLessThan(1e-12);
        assertThat(instance.region().subspace().project(x)).containsExactly(x, within(1e-12));
        assertThat(Arrays.stream(instance.points())
                        .mapToDouble(u -> Vectors.distance(x, u))
                        .min())
                .hasValueCloseTo(result.distance(), within(1e-14));
    }

    @Test
    @Tag("long")
    void reachesTheEnumeratedOptimumOn99Of100Instances() {
        int reached = 0;
        for (int i = 0; i < 100; i++) {
            RandomInstance instance = RandomInstance.draw(random, 1 + i % 4, 1 + random.nextInt(60));
            DispersionResult result = instance.problem().solve();
            double optimum = instance.optimum();

            assertFeasibleAndTrue(instance, result);
            assertThat(result.status()).isEqualTo(Status.CONVERGED);
            assertThat(optimum).isBetween(result.objective() - 1e-9, result.upperBound() + 1e-9);
            reached += result.objective() >= (1 - 1e-6) * optimum - 1e-20 ? 1 : 0;
        }
        assertThat(reached).isGreaterThanOrEqualTo(99);
    }

    @Test
    void everySingleAscentEndsAtACriticalPoint() {
        for (int i = 0; i < 300; i++) {
            int n = 1 + random.nextInt(10);
            RandomInstance instance = RandomInstance.draw(random, n, 1 + random.nextInt(60));
            Options options =
                    Options.defaults().withStart(random.doubles(n, -1, 1).toArray());
            DispersionResult result =
                    instance.problem().solve(MultiStart.defaults().withStarts(1), options);
            double[] step = Vectors.combine(
                    1, result.point(), 1e-6, random.doubles(n, -1, 1).toArray());

            assertThat(result.status()).isEqualTo(Status.CONVERGED);
            assertThat(instance.problem().objective(instance.region().project(step)))
                    .isLessThan(result.objective() + 1e-10);
        }
    }

    @Test
    void verdictsSurviveAChangeOfUnitsAndOrigin() {
        Options brief = Options.defaults().withMaxIterations(500);
        int critical = 0;
        for (int i = 0; i < 60; i++) {
            int n = 1 + i % 3;
            double unit = Math.scalb(1.0, random.nextInt(-60, 60));
            double shift = random.nextInt(2) * Math.scalb(1.0, random.nextInt(24));
            double[][] points =
                    RandomInstance.draw(random, n, 1 + random.nextInt(12)).points();
            RandomInstance plain = new RandomInstance(points, Region.box(-1, 1, Subspace.whole(n)));
            Dispersion moved = new Dispersion(
                    Arrays.stream(points)
                            .map(point -> Arrays.stream(point)
                                    .map(u -> unit * (u + shift))
                                    .toArray())
                            .toArray(double[][]::new),
                    Region.box(unit * (shift - 1), unit * (shift + 1), Subspace.whole(n)));
            for (DispersionResult result : List.of(
                    moved.solve(),
                    moved.solve(Formulation.AFFINE, new MethodOfMultipliers(), brief),
                    moved.solve(Formulation.AFFINE, PenalisedForm.solvedBy(VariableSmoothing::new), brief))) {
                double objective = result.objective() / unit / unit;
                assertThat(result.upperBound() / unit / unit).isGreaterThan(plain.optimum() - 1e-7);
                assertThat(!result.meetsBound() || objective > plain.optimum() - 1e-7)
                        .isTrue();
                if (result.status() == Status.CONVERGED) {
                    critical++;
                    double[] x = Arrays.stream(result.point())
                            .map(entry -> entry / unit - shift)
                            .toArray();
                    for (int k = 0; k < 20; k++) {
                        double[] step = Vectors.combine(
                                1, x, 1e-3, random.doubles(n, -1, 1).toArray());
                        assertThat(plain.problem().objective(plain.region().project(step)))
                                .isLessThan(objective + 2e-5);
                    }
                }
            }
        }
        assertThat(critical).isGreaterThan(80);
    }

    @Test
    void theBoundHoldsForAnyWeights() {
        for (int i = 0; i < 100; i++) {
            RandomInstance instance = RandomInstance.draw(random, 1 + random.nextInt(3), 3);

            assertThat(Relaxation.bound(
                            instance.points(),
                            instance.region(),
                            random.doubles(3).toArray()))
                    .isGreaterThan(instance.optimum() - 1e-9);
        }
    }

    @Test
    void theBoundIsMetWhenABallHasNoMorePointsThanDimensions() {
        for (int n = 1; n <= 12; n++) {
            double[][] points = RandomInstance.draw(random, n, n).points();
            DispersionResult result = new Dispersion(points, Region.ball(1, Subspace.whole(n))).solve();

            assertThat(result.meetsBound()).isTrue();
        }
    }

    @Test
    void theSearchEndsOnceTheBoundIsMet() {
        DispersionResult result = new Dispersion(new double[][] {{3, 4}}, Region.ball(1, Subspace.whole(2))).solve();

        assertThat(result.upperBound()).isCloseTo(36, within(1e-12));
        assertThat(result.iterations()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-30, 1, 1e30})
    void findsAnInteriorOptimumInAnyUnits(double unit) {
        double[][] points = {{0, 0}, {0, unit}, {unit, 0}, {unit, unit}, {unit, unit}, {1e9 * unit, 0}};
        DispersionResult result = new Dispersion(points, Region.box(0, unit, Subspace.whole(2))).solve();

        assertThat(result.point()).containsExactly(new double[] {unit / 2, unit / 2}, within(1e-14 * unit));
        assertThat(result.nearest()).containsExactly(0, 1, 2, 3, 4);
    }

    @Test
    void aClimbLeavesAStartThatIsOneOfThePoints() {
        Options onAPoint = Options.defaults().withStart(new double[] {0.5, 0.5});
        Dispersion problem = new Dispersion(new double[][] {{0.5, 0.5}}, SQUARE);

        assertThat(problem.solve(MultiStart.defaults().withStarts(1), onAPoint).objective())
                .isEqualTo(0.5);
    }

    @Test
    void aRegionOfOnePointIsItsOwnAnswer() {
        for (double total : new double[] {0, 2}) {
            Region corner = Region.box(0, 1, Subspace.sumTo(2, total));
            DispersionResult result = new Dispersion(new double[][] {{1, 0}}, corner).solve();

            assertThat(result.point()).containsExactly(total / 2, total / 2);
            assertThat(result.meetsBound()).isTrue();
        }
    }

    @Test
    void theThreadsHaveNoSayInTheAnswer() {
        double[][] points = new double[200][];
        Arrays.setAll(points, i -> random.doubles(8, -1, 1).toArray());
        Dispersion problem = new Dispersion(points, Region.ball(1, Subspace.whole(8)));
        MultiStart few = MultiStart.defaults().withStarts(60).withSeed(FixedSeed.VALUE);

        assertThat(pointOn(1, problem, few)).containsExactly(pointOn(5, problem, few));
    }

    private static double[] pointOn(int threads, Dispersion problem, MultiStart settings) {
        ForkJoinPool pool = new ForkJoinPool(threads);
        try {
            return pool.submit(() -> problem.solve(settings, Options.defaults()))
                    .join()
                    .point();
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void limitsAreReportedWithTheBestPointSoFar() {
        double[][] points = {{0, 0}, {0, 1}, {1, 0}, {1, 1}, {0.5, 0.4}};
        Dispersion problem = new Dispersion(points, SQUARE);
        DispersionResult counted =
                problem.solve(MultiStart.defaults(), Options.defaults().withMaxIterations(5));
        DispersionResult timed =
                problem.solve(MultiStart.defaults(), Options.defaults().withTimeLimit(Duration.ZERO));

        assertThat(counted.status()).isEqualTo(Status.ITERATION_LIMIT);
        assertThat(counted.iterations()).isEqualTo(5);
        assertThat(timed.status()).isEqualTo(Status.TIME_LIMIT);
        assertThat(timed.objective()).isPositive();
    }

    @ParameterizedTest
    @EnumSource(names = {"TIME_LIMIT", "CANCELLED"})
    void limitsEndAnAscentWhereItStands(Status ending) {
        Random random = new Random(1);
        int n = 900;
        double[][] points = Stream.generate(() -> random.doubles(n, -1, 2).toArray())
                .limit(n)
                .toArray(double[][]::new);
        Dispersion problem = new Dispersion(points, Region.box(0, 1, Subspace.whole(n)));
        Options options = ending == Status.CANCELLED
                ? Options.defaults().withListener(iterate -> false)
                : Options.defaults().withTimeLimit(Duration.ZERO);

        DispersionResult result = problem.solve(MultiStart.defaults(), options);

        assertThat(result.status()).isEqualTo(ending);
        assertThat(result.stationarity()).as("the ascent is unfinished").isGreaterThan(1e-3);
        assertThat(Arrays.stream(result.point())).allMatch(entry -> entry >= 0 && entry <= 1);
        double[] corner = random.ints(n, 0, 2).asDoubleStream().toArray();
        assertThat(result.upperBound()).isFinite().isGreaterThan(problem.objective(corner));
    }

    @ParameterizedTest
    @EnumSource
    void theOtherMethodsFindTheOptimumOfThePapersSetting(Formulation formulation) {
        double[][] points = {{1, 0.2, 0.1}, {0.3, 1.2, 0.4}, {1.5, 1.4, 0.9}};
        RandomInstance instance = new RandomInstance(points, Region.ball(1, Subspace.sumTo(3, 0)));
        Options limited = Options.defaults().withMaxIterations(30_000);
        DispersionResult exact = instance.problem()
                .solve(formulation, new MethodOfMultipliers(), limited.withStart(new double[] {0, 0, 0}));
        DispersionResult penalised =
                instance.problem().solve(formulation, PenalisedForm.solvedBy(VariableSmoothing::new), limited);

        assertFeasibleAndTrue(instance, exact);
        assertThat(exact.status()).isEqualTo(Status.CONVERGED);
        assertThat(exact.objective()).isCloseTo(instance.optimum(), withinPercentage(1e-4));
        assertFeasibleAndTrue(instance, penalised);
        assertThat(penalised.status()).isEqualTo(Status.ITERATION_LIMIT);
        assertThat(penalised.objective()).isCloseTo(instance.optimum(), withinPercentage(1));
        assertThat(penalised.penalised().orElseThrow().distance()).isPositive();
    }

    @Test
    void refusesPointsThatDoNotSuitTheRegion() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Dispersion(CORNERS, Region.ball(1, Subspace.whole(3))))
                .withMessage("each point has length 2, but needs 3");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Dispersion(new double[][] {{1e200, 0}}, SQUARE))
                .withMessageContaining("must lie within");
    }
}
