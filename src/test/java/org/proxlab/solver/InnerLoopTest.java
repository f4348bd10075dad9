package org.proxlab.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.proxlab.solver.Parts.lagrangian;
import static org.proxlab.solver.Parts.point;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.functions.norms.L1Norm;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Subspace;
import org.proxlab.solver.AugmentedLagrangian.Point;
import org.proxlab.solver.LineSearch.Outcome;

class InnerLoopTest {
    private int adjoints;

    private InnerLoop descent(SmoothFunction h, Subspace v, double... start) {
        LinearMap counted = LinearMap.matrixFree(
                1,
                start.length,
                (x, out) -> out[0] = 1,
                (y, out) -> {
                    adjoints++;
                    Arrays.fill(out, 0);
                },
                0);
        AugmentedLagrangian function = lagrangian(h, new L1Norm(0.5), counted, 1);
        Point at = point(function, start);
        InnerLoop inner = new InnerLoop(function, v, new Curvatures(function, at.x), at);
        inner.open(1);
        return inner;
    }

    /** Slopes that flatten for ever, so that every line search succeeds, under values of the test's choosing. */
    private InnerLoop endless(double valuePerUnit) {
        SmoothFunction h = SmoothFunction.of(x -> 1e3 + valuePerUnit * x[0], (x, out) -> out[0] = -Math.exp(-x[0]), 1);
        return descent(h, Subspace.whole(1), 0);
    }

    private static long stepsUntilStuck(InnerLoop inner, IntToDoubleFunction stationarity) {
        int k = 0;
        while (k < 250 && inner.step(stationarity.applyAsDouble(k)) == Outcome.MOVED) {
            k++;
        }
        return inner.steps();
    }

    @Test
    void twoHundredStepsWithoutARecordAreStagnation() {
        assertThat(stepsUntilStuck(endless(0), k -> 1)).isEqualTo(200);
        assertThat(stepsUntilStuck(endless(-1e-12), k -> 1 - 1e-4 * k)).isEqualTo(200);
    }

    @Test
    void aRecordOfEitherKindRenewsThePatience() {
        assertThat(stepsUntilStuck(endless(0), k -> k < 20 ? 1 : 0.8)).isEqualTo(220);
        assertThat(stepsUntilStuck(endless(-1), k -> 1)).isEqualTo(250);
    }

    @Test
    void thePreconditionerIsMeasuredAgainEveryHundredSteps() {
        InnerLoop inner = endless(-1);
        for (int k = 1; k <= 200; k++) {
            adjoints = 0;
            inner.step(1);
            assertThat(adjoints > 16).as("step %d", k).isEqualTo(k % 100 == 0);
        }
    }

    @Test
    void rewindingReturnsToTheOpening() {
        InnerLoop inner = endless(-1);
        inner.step(1);
        inner.rewind();
        assertThat(inner.at().x).containsExactly(0);
    }

    @Test
    void aNewMuDiscardsWhatTheOldOneTaught() {
        InnerLoop kept = endless(-1);
        InnerLoop renewed = endless(-1);
        kept.step(1);
        renewed.step(1);

        kept.open(1);
        renewed.open(0.5);
        kept.step(1);
        renewed.step(1);

        // From x = 1: a secant step, against a step with the curvature that was measured at 0.
        assertThat(kept.at().x[0]).isCloseTo(1 + 1 / (Math.E - 1), within(0.05));
        assertThat(renewed.at().x[0]).isCloseTo(1 + 1 / Math.E, within(0.05));
    }
}
