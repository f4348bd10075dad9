package org.proxlab.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.proxlab.functions.losses.LeastSquares;
import org.proxlab.functions.norms.L1Norm;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;

/** The stopping test on hand-made points of min |x - b|² / 2 + |x|₁, whose answer is (1e9 - 1, 2, 0). */
class ResidualsTest {
    private static final double[] B = {1e9, 3, 0.5};
    private static final double[] ANSWER = {1e9 - 1, 2, 0};
    private static final double[] MULTIPLIER = {1, 1, 0.5};

    private Problem problem = new Problem(new LeastSquares(LinearMap.identity(3), B), new L1Norm(1), Subspace.whole(3));
    private final Candidate at = new Candidate(problem.a());

    private Residuals at(double[] x, double[] z, double[] w) {
        Vectors.copy(x, at.x);
        Vectors.copy(x, at.ax);
        Vectors.copy(z, at.z);
        Vectors.copy(w, at.multiplier);
        problem.h().gradient(x, at.smoothGradient);
        Arrays.setAll(at.gradient, j -> at.smoothGradient[j] + w[j]);
        Residuals residuals = new Residuals(problem, new Scales(problem.h(), problem.a(), x), at, 1e-8);
        residuals.calibrate(at, new double[] {1, 1, 1});
        return residuals;
    }

    @Test
    void theAnswerPasses() {
        assertThat(at(ANSWER, ANSWER, MULTIPLIER).larger(at)).isZero();
    }

    @Test
    void anErrorIsMeasuredAgainstItsOwnEntry() {
        double[] x = {1e9 - 1, 2 + 1e-6, 0};

        assertThat(at(x, x, MULTIPLIER).stationarity(at)).isBetween(5e-7, 4e-6);
        assertThat(at(ANSWER, x, MULTIPLIER).gap(at)).isBetween(5e-7, 4e-6);
    }

    @Test
    void aLargeEntryIsAllowedItsRoundingButNotItsWholeSize() {
        double[] rounded = {Math.nextUp(1e9 - 1), 2, 0};

        assertThat(at(rounded, rounded, MULTIPLIER).larger(at)).isLessThan(1e-8);
        assertThat(at(new double[] {1e9, 2, 0}, ANSWER, MULTIPLIER).stationarity(at))
                .isGreaterThan(1e-6);
    }

    @Test
    void aMultiplierThatIsNoSubgradientIsRefuted() {
        double[] unshrunk = {1e9, 2, 0};

        assertThat(at(ANSWER, ANSWER, MULTIPLIER).stepThatRefutes(at, 1e-12, 1e60))
                .isZero();
        assertThat(at(unshrunk, unshrunk, new double[] {0, 1, 0.5}).stepThatRefutes(at, 1e-12, 1e60))
                .isPositive();
    }

    @Test
    void onlyADriftBeyondRoundingIsProjectedAway() {
        problem = new Problem(problem.h(), problem.g(), Subspace.sumTo(3, 0));
        Residuals residuals = at(new double[3], new double[3], new double[3]);
        double[] drifted = {1e6, 1e-6 - 1e6, 0};

        assertThat(residuals.restore(new double[] {1e6, 1e-9 - 1e6, 0})).isFalse();
        assertThat(residuals.restore(drifted)).isTrue();
        assertThat(Vectors.sum(drifted)).isCloseTo(0, within(1e-9));
    }
}
