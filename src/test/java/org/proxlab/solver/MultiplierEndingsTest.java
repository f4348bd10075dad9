package org.proxlab.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.proxlab.solver.Parts.linear;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.proxlab.FixedSeed;
import org.proxlab.functions.ProxFunction;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.functions.calculus.Indicator;
import org.proxlab.functions.calculus.PlusQuadratic;
import org.proxlab.functions.losses.LeastSquares;
import org.proxlab.functions.losses.SquaredDistance;
import org.proxlab.functions.norms.L1Norm;
import org.proxlab.functions.suprema.WorstExpectation;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;
import org.proxlab.sets.AmbiguitySet;
import org.proxlab.sets.Box;
import org.proxlab.sets.NotConvergedException;

/** Every way in which the method of multipliers can end, and what it asks of its oracles. */
class MultiplierEndingsTest {
    private static final Solver SOLVER = new MethodOfMultipliers();
    private static final Options OPTIONS = Options.defaults().withMaxIterations(50_000);

    private final Regression data = Regression.draw(new Random(FixedSeed.VALUE), 40, 12, 1);
    private final Problem lasso = data.leastSquares(new L1Norm(3));

    @Test
    void listenersSeeEveryIterateUpToTheAnswer() {
        List<double[]> seen = new ArrayList<>();
        Result result = SOLVER.solve(
                lasso,
                OPTIONS.withListener(
                        at -> seen.add(new double[] {at.index(), at.x()[0], at.stationarity(), at.gap()})));

        assertThat(seen.get(0)).startsWith(1, data.subspace().origin()[0]);
        assertThat(seen).hasSize((int) result.iterations() + 1);
        assertThat(seen.get(seen.size() - 1))
                .containsExactly(seen.size(), result.x()[0], result.stationarity(), result.gap());
        assertThat(result.seconds()).isPositive();
    }

    @Test
    void limitsAreStatusesWithAnIterateThatWasSeen() {
        List<List<Double>> seen = new ArrayList<>();
        Result result = SOLVER.solve(
                lasso,
                OPTIONS.withMaxIterations(30)
                        .withListener(at -> seen.add(List.of(at.x()[0], at.stationarity(), at.gap()))));

        assertThat(result.status()).isEqualTo(Status.ITERATION_LIMIT);
        assertThat(result.iterations()).isEqualTo(30);
        assertThat(seen.subList(1, seen.size())).contains(List.of(result.x()[0], result.stationarity(), result.gap()));
        assertThat(result.objective()).isEqualTo(lasso.objective(result.x()));
        assertThat(SOLVER.solve(lasso, OPTIONS.withTimeLimit(Duration.ZERO)).status())
                .isEqualTo(Status.TIME_LIMIT);
        assertThat(SOLVER.solve(lasso, OPTIONS.withListener(at -> at.index() < 5))
                        .status())
                .isEqualTo(Status.CANCELLED);
    }

    @Test
    void aToleranceOfZeroStallsAtTheLastDigits() {
        Result result = SOLVER.solve(lasso, OPTIONS.withTolerance(0));

        assertThat(result.status()).isEqualTo(Status.STALLED);
        assertThat(Math.max(result.stationarity(), result.gap())).isLessThan(1e-11);
    }

    /** The prox ties 5,000 rows together, and rounds each of them more than a single sum would. */
    @Test
    @Tag("long")
    void aTightToleranceIsMetOnManyTiedRows() {
        Random random = new Random(FixedSeed.VALUE);
        double[] exposure = random.doubles(100).toArray();
        double[][] losses = Regression.gaussian(random, 5_000, 100);
        for (double[] day : losses) {
            Vectors.addScaled(random.nextGaussian(), exposure, day);
        }
        ProxFunction worst = new WorstExpectation(AmbiguitySet.totalVariation(0.05));
        Problem problem = new Problem(SmoothFunction.zero(), worst, LinearMap.dense(losses), Subspace.sumTo(100, 1));

        assertThat(SOLVER.solve(problem, OPTIONS.withTolerance(1e-10).withMaxIterations(5_000))
                        .status())
                .isEqualTo(Status.CONVERGED);
    }

    @Test
    void aLooserToleranceEndsSooner() {
        assertThat(SOLVER.solve(lasso, OPTIONS.withTolerance(1e-3)).iterations())
                .isLessThan(SOLVER.solve(lasso, OPTIONS.withTolerance(1e-11)).iterations());
    }

    @Test
    void aCriticalStartNeedsNoStep() {
        Result result = SOLVER.solve(new Problem(SmoothFunction.zero(), new L1Norm(1), Subspace.whole(3)));

        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        assertThat(result.iterations()).isZero();
    }

    @Test
    void aGradientThatIsOnlyRoundingCountsAsZero() {
        LinearMap design = LinearMap.dense(new double[][] {{0.1}, {0.2}, {0.3}});
        Result result = SOLVER.solve(
                new Problem(new LeastSquares(design, new double[] {1, 1, -1}), new L1Norm(0), Subspace.whole(1)));

        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        assertThat(result.iterations()).isZero();
    }

    @Test
    void aSubspaceOfOnePointGetsItsMultiplier() {
        Result result = SOLVER.solve(new Problem(linear(1), new L1Norm(2), Subspace.sumTo(1, 1e-3)), OPTIONS);

        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        assertThat(result.multiplier()).containsExactly(new double[] {2}, within(1e-9));
    }

    @Test
    void anUnknownThatNothingBendsTakesUpTheSlack() {
        LinearMap first = LinearMap.dense(new double[][] {{1, 0}});
        Problem problem =
                new Problem(new LeastSquares(first, new double[] {3}), new L1Norm(1), first, Subspace.sumTo(2, 0));

        assertThat(SOLVER.solve(problem, OPTIONS).x()).containsExactly(new double[] {2, -2}, within(1e-7));
    }

    @Test
    void anEmptyFeasibleSetIsNamedWithTheClosestApproach() {
        Problem problem = new Problem(lasso.h(), new Indicator(new Box(0, 1)), Subspace.sumTo(12, -6));

        Result result = SOLVER.solve(problem, OPTIONS);

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.gap()).isCloseTo(Math.sqrt(3), within(1e-6));
        assertThat(result.objective()).isInfinite();
    }

    @Test
    void anObjectiveWithoutALowerBoundDiverges() {
        LinearMap wide = LinearMap.dense(Regression.gaussian(new Random(FixedSeed.VALUE + 1), 8, 12));
        List<Problem> problems = List.of(
                new Problem(linear(2, 0), new L1Norm(1), Subspace.whole(2)),
                new Problem(linear(1, 1), new PlusQuadratic(new L1Norm(0), -1), Subspace.whole(2)),
                new Problem(linear(data.design()[0]), new Indicator(new Box(-1, 1)), wide, Subspace.whole(12)));
        for (Problem problem : problems) {
            Result result = SOLVER.solve(problem, OPTIONS);

            assertThat(result.status()).isEqualTo(Status.DIVERGED);
            assertThat(Vectors.norm(result.x()) + result.stationarity() + result.gap())
                    .isFinite();
        }
    }

    /** The objective 1.05 (|x| - 1)₊² - x² has its minima at ±21, but its first smoothing has none. */
    @Test
    void anUnboundedSmoothingOfABoundedObjectiveIsOvercome() {
        Problem problem = new Problem(
                new SquaredDistance(new Box(-1, 1), 2.1), new PlusQuadratic(new L1Norm(0), -2), Subspace.whole(1));

        Result result = SOLVER.solve(problem, OPTIONS.withStart(new double[] {1}));

        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        assertThat(Math.abs(result.x()[0])).isCloseTo(21, within(1e-4));
    }

    @Test
    void aGradientThatTurnsIntoNaNDiverges() {
        SmoothFunction h = SmoothFunction.of(x -> x[0], (x, out) -> out[0] = x[0] < -1 ? Double.NaN : 1, 0);
        Problem problem = new Problem(h, new L1Norm(0), Subspace.whole(1));

        assertThat(SOLVER.solve(problem, OPTIONS).status()).isEqualTo(Status.DIVERGED);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SOLVER.solve(problem, OPTIONS.withStart(new double[] {-2})))
                .withMessageContaining("not finite at the start");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SOLVER.solve(problem, OPTIONS.withStart(new double[2])))
                .withMessageContaining("start");
    }

    @Test
    void aProxThatGivesUpStallsTheRun() {
        int[] calls = {0};
        ProxFunction tiring = new ProxFunction() {
            @Override
            public double value(double[] x) {
                return lasso.g().value(x);
            }

            @Override
            public void prox(double[] x, double mu, double[] out) {
                if (++calls[0] > 30) {
                    throw new NotConvergedException("tired");
                }
                lasso.g().prox(x, mu, out);
            }
        };

        Result result = SOLVER.solve(data.leastSquares(tiring), OPTIONS);

        assertThat(result.status()).isEqualTo(Status.STALLED);
        assertThat(result.objective()).isEqualTo(lasso.objective(result.x()));
    }

    @Test
    void normsAreNeverConsulted() {
        LinearMap design = LinearMap.dense(data.design());
        LinearMap misdeclared = LinearMap.matrixFree(40, 12, design::apply, design::applyAdjoint, 0);
        Problem honest =
                new Problem(new LeastSquares(design, data.response()), new L1Norm(0.1), design, data.subspace());
        Problem lying =
                new Problem(new LeastSquares(misdeclared, data.response()), honest.g(), misdeclared, honest.v());

        assertThat(SOLVER.solve(lying).x()).containsExactly(SOLVER.solve(honest).x());
    }

    @Test
    void theLoopAllocatesNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long[] bytes = new long[2];
        Options counting = OPTIONS.withListener(at -> {
            bytes[at.index() == 1 ? 0 : 1] = threads.getCurrentThreadAllocatedBytes();
            return true;
        });
        SOLVER.solve(lasso, counting);

        Result warm = SOLVER.solve(lasso, counting);

        assertThat(bytes[1] - bytes[0])
                .as("bytes in %d steps", warm.iterations())
                .isLessThan(warm.iterations());
    }

    @Test
    void aStallNearTheStartOrNearACriticalPointIsNoDivergence() {
        SmoothFunction kinked = SmoothFunction.of(x -> Math.abs(x[0] - 7), (x, out) -> out[0] = x[0] < 7 ? -1 : 1, 1);
        Problem rough = new Problem(kinked, new L1Norm(0), Subspace.whole(1));
        double[] tiny = Vectors.scaled(1e-30, data.design()[0]);
        Problem free = new Problem(lasso.h(), lasso.g(), Subspace.whole(12));

        assertThat(SOLVER.solve(rough, OPTIONS.withStart(new double[] {1})).status())
                .isEqualTo(Status.STALLED);
        assertThat(SOLVER.solve(free, OPTIONS.withTolerance(0).withStart(tiny)).status())
                .isEqualTo(Status.STALLED);
    }

    @Test
    void anExactAnswerMeetsAToleranceOfZero() {
        Problem flat = new Problem(SmoothFunction.zero(), new L1Norm(1), Subspace.whole(3));
        assertThat(SOLVER.solve(flat, OPTIONS.withTolerance(0)).status()).isEqualTo(Status.CONVERGED);
    }
}
