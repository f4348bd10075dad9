package org.proxlab.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.proxlab.functions.ProxFunction;
import org.proxlab.functions.SeparableFunction;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.functions.losses.LeastSquares;
import org.proxlab.functions.norms.L1Norm;
import org.proxlab.functions.norms.WeightedL1;
import org.proxlab.functions.penalties.L0Penalty;
import org.proxlab.functions.penalties.Mcp;
import org.proxlab.functions.penalties.Scad;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;
import org.proxlab.sets.NotConvergedException;

class VariableSmoothingTest {
    private static final Schedule SCHEDULE = new Schedule(0.5, 0.5);

    /** |x - (3, 0.5)|² / 2 + |x|₁ on x₁ + x₂ = 1, whose minimiser is (1, 0). */
    private static final Problem LASSO = new Problem(
            new LeastSquares(LinearMap.identity(2), new double[] {3, 0.5}), new L1Norm(1), Subspace.sumTo(2, 1));

    private static Options steps(long count) {
        return Options.defaults().withMaxIterations(count);
    }

    private static Problem onLine(DoubleUnaryOperator slope, double smoothness, ProxFunction g) {
        return new Problem(
                SmoothFunction.of(x -> 0, (x, out) -> out[0] = slope.applyAsDouble(x[0]), smoothness),
                g,
                Subspace.whole(1));
    }

    @Test
    void firstStepMatchesAHandCalculation() {
        // At x = 2, F_1 has gradient (2 - 1) + 3, and L_1 = 1 + 9 / 0.5.
        Problem problem = new Problem(
                new LeastSquares(LinearMap.identity(1), new double[] {1}),
                new L1Norm(1),
                LinearMap.matrixFree(1, 1, (x, out) -> out[0] = 3 * x[0], (y, out) -> out[0] = 3 * y[0], 3),
                Subspace.whole(1));
        Result result = new VariableSmoothing(SCHEDULE).solve(problem, steps(1).withStart(new double[] {2}));

        double x = 2 - 4.0 / 19;
        double mu = 0.5 / Math.sqrt(2);
        assertThat(result.status()).isEqualTo(Status.ITERATION_LIMIT);
        assertThat(result.converged()).isFalse();
        assertThat(result.iterations()).isEqualTo(1);
        assertThat(result.x()[0]).isCloseTo(x, within(1e-14));
        assertThat(result.z()[0]).isCloseTo(3 * x - mu, within(1e-14));
        assertThat(result.multiplier()[0]).isCloseTo(1, within(1e-14));
        assertThat(result.gap()).isCloseTo(mu, within(1e-14));
        assertThat(result.stationarity()).isCloseTo(x - 1 + 3, within(1e-13));
        assertThat(result.objective())
                .isCloseTo((x - 1) * (x - 1) / 2 + 3 * x, within(1e-13))
                .isEqualTo(problem.objective(result.x()));
        assertThat(result.seconds()).isPositive().isLessThan(3600);
    }

    @Test
    void convergesOnAnAffineSetWithATrueCertificate() {
        Result result = new VariableSmoothing().solve(LASSO, Options.defaults().withTolerance(0.2));

        assertThat(result.converged()).isTrue();
        assertThat(result.stationarity()).isLessThanOrEqualTo(0.2);
        assertThat(Vectors.distance(result.x(), result.z()))
                .isEqualTo(result.gap())
                .isLessThanOrEqualTo(0.2);
        assertThat(Vectors.sum(result.x())).isCloseTo(1, within(1e-14));
        assertThat(result.x()).containsExactly(new double[] {1, 0}, within(0.2));
    }

    @Test
    void anExactSolutionConvergesAtToleranceZeroWithNoStep() {
        Result result = new VariableSmoothing()
                .solve(onLine(t -> t, 1, new L1Norm(1)), Options.defaults().withTolerance(0));
        assertThat(result.converged()).isTrue();
        assertThat(result.iterations()).isZero();
    }

    @Test
    void listenersSeeEveryIterateAndAnyOfThemCanCancel() {
        List<Long> seen = new ArrayList<>();
        Result result = new VariableSmoothing(SCHEDULE)
                .solve(
                        LASSO,
                        Options.defaults().withListener(at -> at.index() < 3).withListener(at -> seen.add(at.index())));
        assertThat(seen).containsExactly(1L, 2L, 3L);
        assertThat(result.status()).isEqualTo(Status.CANCELLED);
        assertThat(result.iterations()).isEqualTo(2);
    }

    @Test
    void interruptionCancels() {
        Thread.currentThread().interrupt();
        Status status = new VariableSmoothing().solve(LASSO).status();
        assertThat(Thread.interrupted()).isTrue();
        assertThat(status).isEqualTo(Status.CANCELLED);
    }

    @Test
    void timeLimitIsAStatus() {
        Solver solver = new VariableSmoothing(SCHEDULE);
        assertThat(solver.solve(LASSO, steps(5).withTimeLimit(Duration.ZERO)).status())
                .isEqualTo(Status.TIME_LIMIT);
        assertThat(solver.solve(
                                LASSO,
                                steps(5).withTimeLimit(Duration.ofHours(1).plusMillis(500)))
                        .status())
                .isEqualTo(Status.ITERATION_LIMIT);
        Result timed =
                solver.solve(LASSO, steps(Long.MAX_VALUE).withTolerance(0).withTimeLimit(Duration.ofMillis(20)));
        assertThat(timed.seconds()).isGreaterThanOrEqualTo(0.02);
    }

    @Test
    void divergenceIsAStatusThatKeepsTheBestPoint() {
        Result result = new VariableSmoothing(new Schedule(0.1, 100))
                .solve(onLine(t -> -t, 1, new L1Norm(0)), Options.defaults().withStart(new double[] {1}));
        assertThat(result.status()).isEqualTo(Status.DIVERGED);
        assertThat(result.iterations()).isBetween(300L, 400L);
        assertThat(result.x()).containsExactly(1);
        assertThat(result.stationarity()).isEqualTo(1);
    }

    @Test
    void aGradientThatTurnsNaNIsDivergenceButAtTheStartBadInput() {
        Problem problem = onLine(t -> t > 1 ? Double.NaN : t - 2, 1, new L1Norm(0));
        Result result = new VariableSmoothing(SCHEDULE).solve(problem);
        assertThat(result.status()).isEqualTo(Status.DIVERGED);
        assertThat(result.x()[0]).isBetween(0.5, 1.0);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new VariableSmoothing()
                        .solve(problem, Options.defaults().withStart(new double[] {2})))
                .withMessageContaining("not finite at the start");
    }

    @Test
    void aProxThatGivesUpStallsTheRun() {
        SeparableFunction givesUp = new SeparableFunction() {
            @Override
            public double valueAt(double t) {
                return 0;
            }

            @Override
            public double proxAt(double t, double mu) {
                if (t > 1) {
                    throw new NotConvergedException("too far");
                }
                return t;
            }
        };
        Result result = new VariableSmoothing(SCHEDULE).solve(onLine(t -> t - 2, 1, givesUp));
        assertThat(result.status()).isEqualTo(Status.STALLED);
        assertThat(result.x()[0]).isBetween(0.5, 1.0);
    }

    @Test
    void defaultScheduleFollowsTheProblem() {
        LinearMap twice = LinearMap.dense(new double[][] {{2}});
        SmoothFunction curved = new LeastSquares(LinearMap.identity(1), new double[1], 8);
        Schedule convex = Schedule.suitedTo(new Problem(curved, new L1Norm(1), twice, Subspace.whole(1)));
        assertThat(convex.alpha()).isEqualTo(1.0 / 3);
        assertThat(convex.c()).isCloseTo(5, within(1e-5));
        assertThat(Schedule.suitedTo(onLine(t -> t, 1, new Mcp(1, 3))).c()).isEqualTo(1.5);
        assertThat(Schedule.suitedTo(onLine(t -> 0, 0, new L1Norm(1))).c()).isEqualTo(1);
    }

    @Test
    void badSettingsAreNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Schedule(1, 1))
                .withMessageContaining("alpha");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Schedule(0, 1))
                .withMessageContaining("alpha");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Schedule(0.5, 0))
                .withMessageContaining("C must");
        assertThatIllegalArgumentException().isThrownBy(() -> steps(-1)).withMessageContaining("-1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new VariableSmoothing(new Schedule(0.5, 2)).solve(onLine(t -> t, 1, new Mcp(1, 2))))
                .withMessage("C = 2.0 must be below 1/rho = 2.0");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new VariableSmoothing().solve(LASSO, steps(0).withStart(new double[3])))
                .withMessage("start has length 3, but needs 2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new VariableSmoothing()
                        .solve(new Problem(
                                SmoothFunction.zero(),
                                new L1Norm(1),
                                LinearMap.dense(new double[1][1]),
                                Subspace.whole(1))))
                .withMessageContaining("A is zero");
    }

    @Test
    void partsOfAProblemMustFit() {
        LinearMap three = LinearMap.identity(3);
        SmoothFunction zero = SmoothFunction.zero();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Problem(LASSO.h(), LASSO.g(), Subspace.whole(3)))
                .withMessage("h takes vectors of length 2, but A has 3 columns");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Problem(zero, LASSO.g(), three, LASSO.v()))
                .withMessage("V takes vectors of length 2, but A has 3 columns");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Problem(zero, new WeightedL1(new double[2]), Subspace.whole(3)))
                .withMessage("g takes vectors of length 2, but A has 3 rows");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Problem(zero, new L0Penalty(1), Subspace.whole(3)))
                .withMessageContaining("weakly convex");
    }

    @Test
    void theLoopAllocatesNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Problem problem = new Problem(
                LASSO.h(), new Scad(1, 3), LinearMap.differences(2), Subspace.consensus(2, Subspace.whole(1)));
        long[] allocated = new long[2];
        Listener meter = at -> {
            if (at.index() == 100 || at.index() == 10_100) {
                allocated[at.index() == 100 ? 0 : 1] = threads.getCurrentThreadAllocatedBytes();
            }
            return true;
        };
        new EpochSmoothing(new Schedule(0.5, 1e-9)).solve(problem, steps(10_100).withListener(meter));
        // An array or a box in the loop would take at least 16 bytes a step.
        assertThat(allocated[1] - allocated[0]).isBetween(0L, 10_000L);
    }
}
