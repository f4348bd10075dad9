package org.proxlab.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.proxlab.linear.LinearMap.diagonal;
import static org.proxlab.solver.Parts.bowl;
import static org.proxlab.solver.Parts.lagrangian;
import static org.proxlab.solver.Parts.linear;
import static org.proxlab.solver.Parts.point;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.proxlab.functions.ProxFunction;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.functions.calculus.Indicator;
import org.proxlab.functions.calculus.Translated;
import org.proxlab.functions.norms.L1Norm;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Subspace;
import org.proxlab.sets.Box;
import org.proxlab.solver.AugmentedLagrangian.Point;

/** How mu moves, on problems in one unknown whose rounds can be followed by hand. */
class OuterLoopTest {
    private final List<Double> mus = new ArrayList<>();
    private Status end;

    /** Records each new mu until the residual is 1e-8, or the rounds give up. */
    private void run(SmoothFunction h, ProxFunction g, LinearMap a, double mu, double start) {
        AugmentedLagrangian function = lagrangian(h, g, a, mu);
        Subspace line = Subspace.whole(1);
        Point at = point(function, start);
        Curvatures curvatures = new Curvatures(function, at.x);
        InnerLoop inner = new InnerLoop(function, line, curvatures, at);
        inner.open(mu);
        Residuals residuals = new Residuals(new Problem(h, g, a, line), curvatures.scales, at, 1e-8);
        OuterLoop outer = new OuterLoop(function, inner, residuals, 1e-8);
        mus.add(mu);
        for (int k = 0; k < 1_000 && end == null && residuals.larger(inner.at()) > 1e-8; k++) {
            end = outer.advance();
            outer.calibrateAt(inner.at());
            if (function.mu() != mus.get(mus.size() - 1)) {
                mus.add(function.mu());
            }
        }
    }

    private void run(SmoothFunction h, ProxFunction g, double mu, double start) {
        run(h, g, diagonal(1), mu, start);
    }

    private double[] mus() {
        return mus.stream().mapToDouble(Math::log10).toArray();
    }

    /** Here a round multiplies the gap by mu / (1 + mu). */
    @Test
    void muShrinksUntilARoundHalvesTheGap() {
        run(bowl(3, 1), new Indicator(new Box(-1, 1)), 70, 0);
        assertThat(mus).containsExactly(70.0, 7.0, 0.7);
        assertThat(end).isNull();
    }

    @Test
    void aFirstMuThatSmoothsTooLittleIsRaisedOnce() {
        run(linear(-2), new Indicator(new Box(-1e4, 2e4)), 1, 0);
        assertThat(mus).hasSize(2);
        assertThat(mus.get(1)).isBetween(5e3, 1.1e5);
    }

    @Test
    void aFirstMuThatSmoothsEnoughIsKept() {
        run(linear(-2), new Indicator(new Box(-1e4, 2e4)), 2e3, 0);
        assertThat(mus).containsExactly(2e3);
    }

    @Test
    void aFirstMuThatIsLostInRoundingLeapsUpwards() {
        run(linear(-1), new Indicator(new Box(-1, 1e20)), 1, 0);
        assertThat(mus()).startsWith(0, 6);
        assertThat(end).isNull();
    }

    @Test
    void anUnboundedRoundIsRetriedWithEightSmallerMus() {
        run(linear(2), new L1Norm(1), 1, 0);
        assertThat(mus()).containsExactly(new double[] {0, -1, -2, -3, -4, -5, -6, -7, -8}, within(1e-9));
        assertThat(end).isEqualTo(Status.DIVERGED);
    }

    /** The kink in h breaks its contract, and leaves a slope that no step can flatten. */
    @Test
    void roundsThatStickGiveUp() {
        SmoothFunction kinked = SmoothFunction.of(x -> Math.abs(x[0]), (x, out) -> out[0] = x[0] < 0 ? -1 : 1, 1);
        run(kinked, new L1Norm(0), 1, 1);
        assertThat(end).isEqualTo(Status.STALLED);
        assertThat(mus).hasSizeBetween(10, 12);
    }

    @Test
    void aGapOutsideTheDomainGets40Cuts() {
        run(bowl(3, 1), new Indicator(new Box(1, 2)), diagonal(0), 1, 0);
        assertThat(end).isEqualTo(Status.INFEASIBLE);
        assertThat(mus).hasSize(41);
    }

    /** The kink of g is so far from Ax that w cannot reach its slope in the rounds allowed. */
    @Test
    void aGapWithinTheDomainIsOnlyAStall() {
        run(bowl(0, 1), new Translated(new L1Norm(1e200), new double[] {1e-20}), diagonal(0), 1, 0);
        assertThat(end).isEqualTo(Status.STALLED);
        assertThat(mus).hasSizeBetween(100, 104);
    }

    /** The first round ends at 3, and the second runs into the kink of h at 2. */
    @Test
    void aLaterRoundThatSticksWidensMuTenfold() {
        SmoothFunction kinked =
                SmoothFunction.of(x -> Math.max(4 - 3 * x[0], -x[0]), (x, out) -> out[0] = x[0] < 2 ? -3 : -1, 1);
        run(kinked, new Indicator(new Box(-1, 1)), 2, 2.5);
        assertThat(mus).startsWith(2.0, 20.0);
    }
}
