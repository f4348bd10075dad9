package org.proxlab.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.functions.suprema.MaxNegativeSquaredDistance;
import org.proxlab.linear.Subspace;
import org.proxlab.sets.Ball;
import org.proxlab.solver.EpochSmoothing;
import org.proxlab.solver.Options;
import org.proxlab.solver.Problem;
import org.proxlab.solver.Status;
import org.proxlab.solver.VariableSmoothing;

/** Minimises -x² over [-1, 1]. At weight λ the penalised minimiser is λ / (λ - 2). */
class PenalisedFormTest {
    private static final PenalisedForm SMOOTHING = PenalisedForm.solvedBy(VariableSmoothing::new);
    private static final Options FROM_ONE =
            Options.defaults().withStart(new double[] {1}).withMaxIterations(20_000);

    private static PenalisedForm.Outcome solve(PenalisedForm form, Options options) {
        Problem problem = new Problem(
                SmoothFunction.zero(), new MaxNegativeSquaredDistance(new double[][] {{0}}), Subspace.whole(1));
        return form.solve(problem, new Ball(1), options);
    }

    @Test
    void theWeightRisesWithinOneBudgetOfSteps() {
        PenalisedForm.Outcome run = solve(SMOOTHING, FROM_ONE);

        assertThat(run.weight()).isEqualTo(800);
        assertThat(run.distance()).isCloseTo(2 / 798.0, within(1e-4));
        assertThat(run.result().status()).isEqualTo(Status.ITERATION_LIMIT);
        assertThat(run.result().iterations()).isEqualTo(20_000);
    }

    @Test
    void aConvergedRunIsWithinTheToleranceOfTheBounds() {
        PenalisedForm.Outcome run = solve(PenalisedForm.solvedBy(EpochSmoothing::new), FROM_ONE.withTolerance(0.05));

        assertThat(run.result().converged()).isTrue();
        assertThat(run.distance()).isLessThanOrEqualTo(0.05);
    }

    @Test
    void aSafeWeightKeepsTheSchedule() {
        PenalisedForm.Outcome run = solve(SMOOTHING.withWeight(4.1), FROM_ONE);

        assertThat(run.scheduleCut()).isFalse();
        assertThat(run.schedule().c()).isEqualTo(0.25);
        assertThat(run.result().x()[0]).isCloseTo(4.1 / 2.1, within(0.05));
    }

    @Test
    void aWeightThatLeavesTheSmoothedObjectiveUnboundedGetsASmallerC() {
        // At C = 1/4 these iterates grow by a factor of 1e16 before they turn back.
        Options watched = FROM_ONE.withListener(at -> Math.abs(at.x()[0]) < 2 * 201);
        PenalisedForm.Outcome run = solve(SMOOTHING.withWeight(2.01), watched);

        assertThat(run.scheduleCut()).isTrue();
        assertThat(run.result().status()).isEqualTo(Status.ITERATION_LIMIT);
    }

    @Test
    void aWeightThatBoundsNothingIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> solve(SMOOTHING.withWeight(2), FROM_ONE))
                .withMessageContaining("the penalty weight must exceed 2.0");
    }
}
