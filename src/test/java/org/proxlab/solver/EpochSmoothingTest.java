package org.proxlab.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.functions.losses.LeastSquares;
import org.proxlab.functions.norms.L1Norm;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Subspace;

class EpochSmoothingTest {
    /** Runs on a problem whose gradient at x_k is the k-th number of the script, and whose gap is mu_k · lambda. */
    private static Result scripted(double lambda, double tolerance, double... gradients) {
        int[] k = {0};
        Map<Double, Double> gradientAt = new HashMap<>();
        SmoothFunction h = SmoothFunction.of(
                x -> 0, (x, out) -> out[0] = gradientAt.computeIfAbsent(x[0], unseen -> gradients[k[0]++]) - lambda, 1);
        Options options = Options.defaults()
                .withStart(new double[] {100})
                .withTolerance(tolerance)
                .withMaxIterations(gradients.length - 1);
        return new EpochSmoothing(new Schedule(0.5, 1))
                .solve(new Problem(h, new L1Norm(lambda), Subspace.whole(1)), options);
    }

    @Test
    void theStartIsNeverTested() {
        Result result = scripted(0, 0.5, 0.1, 0.5, 0.2);
        assertThat(result.converged()).isTrue();
        assertThat(result.iterations()).isEqualTo(1);
    }

    @Test
    void onlyAnEpochsRecordsAreTested() {
        // The gap 0.6 / sqrt(k) first meets 0.5² at x_6. But x_5 holds the record until x_9 opens a new epoch.
        Result result = scripted(0.6, 0.5, 1, 1, 1, 1, 0.1, 0.2, 0.3, 0.3, 0.4, 0.05);
        assertThat(result.converged()).isTrue();
        assertThat(result.iterations()).isEqualTo(8);
        assertThat(scripted(0.6, 0.5, 1, 1, 1, 1, 0.2, 0.3, 0.1, 0.3).iterations())
                .isEqualTo(6);
    }

    @Test
    void atALimitItReportsItsBestIterate() {
        Result result = scripted(0, 0.01, 3, 1, 2, 4);
        assertThat(result.status()).isEqualTo(Status.ITERATION_LIMIT);
        assertThat(result.iterations()).isEqualTo(3);
        assertThat(result.stationarity()).isEqualTo(1);
        assertThat(result.x()).containsExactly(98.5);
    }

    @Test
    void stopsAtAConstrainedMinimiserWhereTheWholeGradientIsLarge() {
        Problem problem = new Problem(
                new LeastSquares(LinearMap.identity(2), new double[] {5, 3}), new L1Norm(0), Subspace.sumTo(2, 0));
        Result result = new EpochSmoothing().solve(problem);
        assertThat(result.converged()).isTrue();
        assertThat(result.x()).containsExactly(new double[] {1, -1}, within(1e-8));
    }
}
