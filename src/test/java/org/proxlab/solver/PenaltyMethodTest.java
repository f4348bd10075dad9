package org.proxlab.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.functions.losses.SquaredDistance;
import org.proxlab.functions.norms.L1Norm;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Subspace;
import org.proxlab.sets.Ball;
import org.proxlab.sets.Box;
import org.proxlab.solver.PenaltyMethod.Outcome;
import org.proxlab.solver.PenaltyMethod.Stage;

class PenaltyMethodTest {
    private static final Box INTERVAL = new Box(-1, 1);
    private static final PenaltyMethod METHOD = PenaltyMethod.onto(INTERVAL, weight -> new VariableSmoothing());

    /** Minimises -x - curvature · x² / 2; the penalised minimiser is (1 + weight) / (weight - curvature). */
    private static Problem downhill(double curvature) {
        SmoothFunction h = SmoothFunction.of(
                x -> -x[0] - curvature * x[0] * x[0] / 2, (x, out) -> out[0] = -1 - curvature * x[0], curvature);
        return new Problem(h, new L1Norm(1), LinearMap.dense(new double[1][1]), Subspace.whole(1));
    }

    private static Result ending(Status status, double x) {
        return new Result(status, new double[] {x}, new double[1], new double[1], 0, 0, 0, 7, 2);
    }

    @Test
    void raisesTheWeightUntilTheAnswerIsNearTheSet() {
        Outcome outcome =
                METHOD.withFirstWeight(2).withGrowth(4).withFeasibility(0.01).solve(downhill(0), Options.defaults());

        assertThat(outcome.stages()).extracting(Stage::weight).containsExactly(2.0, 8.0, 32.0, 128.0);
        assertThat(outcome.status()).isEqualTo(Status.CONVERGED);
        assertThat(outcome.weight()).isEqualTo(128);
        assertThat(outcome.distance()).isCloseTo(1.0 / 128, within(1e-9));
        assertThat(outcome.result().objective()).isCloseTo(-1 - 0.5 / 128, within(1e-9));
    }

    @Test
    void aWeightTooSmallToBoundTheObjectiveIsRaised() {
        Outcome outcome = METHOD.solve(downhill(3), Options.defaults());

        assertThat(outcome.stages().get(0).result().status()).isEqualTo(Status.DIVERGED);
        assertThat(outcome.result().converged()).isTrue();
        assertThat(outcome.result().x()).containsExactly(new double[] {1}, within(1e-6));
    }

    @Test
    void stagesShareTheLimitsAndPassOnOnlyAConvergedAnswer() {
        List<Options> seen = new ArrayList<>();
        List<Result> script =
                List.of(ending(Status.DIVERGED, 50), ending(Status.CONVERGED, 3), ending(Status.TIME_LIMIT, 2));
        Solver scripted = (problem, options) -> {
            seen.add(options);
            return script.get(seen.size() - 1);
        };
        Result result = PenaltyMethod.onto(INTERVAL, weight -> scripted)
                .solve(downhill(0), Options.defaults().withMaxIterations(10).withTimeLimit(Duration.ofSeconds(3)))
                .result();

        assertThat(seen).extracting(Options::maxIterations).containsExactly(10L, 3L, 0L);
        assertThat(seen)
                .extracting(options -> options.timeLimit().orElseThrow().toMillis())
                .containsExactly(3000L, 1000L, 0L);
        assertThat(seen.get(1).start()).isEmpty();
        assertThat(seen.get(2).start().orElseThrow()).containsExactly(3);
        assertThat(result.status()).isEqualTo(Status.TIME_LIMIT);
        assertThat(result.iterations()).isEqualTo(21);
        assertThat(result.seconds()).isEqualTo(6);
    }

    private static Outcome always(Status status, double x) {
        return PenaltyMethod.onto(INTERVAL, weight -> (problem, options) -> ending(status, x))
                .withFirstWeight(4)
                .withFeasibility(0.5)
                .solve(downhill(0), Options.defaults());
    }

    @Test
    void givesUpWhenNoWeightHelps() {
        assertThat(always(Status.CONVERGED, 2).result().status()).isEqualTo(Status.STALLED);
        assertThat(always(Status.CONVERGED, 2).weight()).isEqualTo(4e16);
        assertThat(always(Status.DIVERGED, 0).status()).isEqualTo(Status.DIVERGED);
        assertThat(always(Status.CONVERGED, 1.5).stages()).hasSize(1);
    }

    @Test
    void thePenalisedProblemAddsTheSquaredDistance() {
        SmoothFunction h = PenaltyMethod.penalised(downhill(2), INTERVAL, 10).h();
        double[] x = {3};
        double[] gradient = new double[1];

        assertThat(h.value(x)).isEqualTo(8);
        assertThat(h.gradient(x)).containsExactly(13);
        assertThat(h.forRun(1).valueAndGradient(x, gradient)).isEqualTo(8);
        assertThat(gradient).containsExactly(13);
        assertThat(h.smoothness()).isEqualTo(12);
    }

    @Test
    void thePenalisedProblemKeepsAFixedLength() {
        Ball fixed = new Ball(new double[2], 1);
        Problem problem = new Problem(new SquaredDistance(fixed, 1), new L1Norm(1), Subspace.whole(2));

        assertThat(PenaltyMethod.penalised(problem, INTERVAL, 1).h().dimension())
                .hasValue(2);
        assertThatIllegalArgumentException().isThrownBy(() -> PenaltyMethod.penalised(downhill(0), fixed, 1));
    }

    @Test
    void refusesASubspaceThatMissesTheSet() {
        Problem problem = new Problem(SmoothFunction.zero(), new L1Norm(1), Subspace.sumTo(2, 3));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> METHOD.solve(problem, Options.defaults()))
                .withMessageStartingWith("no point is feasible");
    }

    @Test
    void refusesAWeightThatWouldNotGrow() {
        assertThatIllegalArgumentException().isThrownBy(() -> METHOD.withGrowth(1));
        assertThatIllegalArgumentException().isThrownBy(() -> METHOD.withFirstWeight(0));
    }
}
