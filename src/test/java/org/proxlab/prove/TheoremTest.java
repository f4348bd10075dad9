package org.proxlab.prove;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.proxlab.prove.Texts.gradientDescent;
import static org.proxlab.prove.Texts.theorem;

import java.util.List;
import java.util.Map;
import net.jqwik.api.Example;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TheoremTest {
    private static final String STEPS =
            "point b minimises f; point x[0]; for k = 1 to N; x[k] = x[k-1] - h * grad(f, x[k-1]); end;";

    /** Each is tight, and has a side on which no factor makes sense, so only an exact certificate will do. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "function f: smooth 3.7; point x; y = x - grad(f, x) / 3.7; show f(y) <= f(x) - |grad(f, x)|^2 / 7.4",
                "function f: smooth 1000; point x; y = x - grad(f, x) / 1000; show f(y) - f(x) <= -|grad(f, x)|^2 / 2000",
                "function f: convex; point x, y; show f((x + 2 * y) / 3) <= f(x) / 3 + 2 * f(y) / 3",
                "function f: convex; point x, y; show dot(grad(f, x) - grad(f, y), x - y) >= 0",
                "function f: strongly convex 1; point p minimises f; point q minimises f; show |p - q|^2 <= 0",
                "function g: weakly convex 1; point p minimises g; point x; show g(p) <= envelope(g, x, 0.5)",
                "function f: smooth 2; function g: convex; point x; y = prox(g, x - grad(f, x) / 2, 1/2); show f(y) + g(y) <= f(x) + g(x) - |x - y|^2",
                "function h: smooth 0.745; function g: weakly convex 1; linear A: norm 0.628; subspace V; point z; mu = 0.0365;"
                        + "x = project(V, z); step = 1 / (0.745 + 0.628^2 / mu);"
                        + "d = project(V, grad(h, x) + adjoint(A, A(x) - prox(g, A(x), mu)) / mu); y = x - step * d;"
                        + "show h(y) + envelope(g, A(y), mu) <= h(x) + envelope(g, A(x), mu) - step / 2 * |d|^2",
                "show 0 <= 0"
            })
    void provesTightInequalitiesExactly(String text) {
        Conclusion conclusion = theorem(text).prove();
        assertThat(conclusion.verdict()).isEqualTo(ProofVerdict.PROVED);
        assertThat(conclusion.provedFactor()).hasValue(1);
    }

    /** Each bound is attained, so its tightness is 1 and a cut of 1% is false. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "N = 4; h = 1e6; function f: convex, smooth 1e-6;" + STEPS
                        + "assume |x[0] - b|^2 <= 1e8; show f(x[N]) - f(b) <= 100 / 18",
                "N = 6; h = 2/3; function f: strongly convex 1, smooth 2;" + STEPS
                        + "show |x[N] - b|^2 <= |x[0] - b|^2 / 9^N",
                "N = 3; h = 0.1; function f: strongly convex 2, smooth 2;" + STEPS
                        + "show |x[N] - b|^2 <= 0.64^N * |x[0] - b|^2",
                "function f: convex, smooth 1; function c: indicator; point b minimises f + c; point x[0]; for k = 1 to 4;"
                        + "x[k] = prox(c, x[k-1] - grad(f, x[k-1]), 1); end; show f(x[4]) - f(b) <= |x[0] - b|^2 / 16",
                "operator T: strongly monotone 1, lipschitz 3; point b zeroes T; point x[0]; for k = 1 to 4;"
                        + "x[k] = x[k-1] - T(x[k-1]) / 10; end; show |x[4] - b|^2 <= 0.89^4 * |x[0] - b|^2",
                "operator T: lipschitz 1; point b fixes T; point x[0]; w = 0.756; for k = 1 to 7; x[k] = (1 - w) * x[k-1] + w * T(x[k-1]);"
                        + "end; show |T(x[7]) - x[7]|^2 <= (7/8)^7 / (8 * w * (1 - w)) * |x[0] - b|^2",
                "linear A: norm 2; point x; show |adjoint(A, A(x))|^2 <= 16 * |x|^2",
                "subspace V, W; point x; show |project(V, project(W, x)) - project(W, project(V, x))|^2 <= |x|^2 / 4",
                "function g: weakly convex 1, lipschitz 1; point x, y; show |prox(g, x, 0.5) - prox(g, y, 0.5)|^2 <= 4 * |x - y|^2",
                "function g: smooth 1, lipschitz 2; point x, y; assume |x - y|^2 <= 9; show g(x) - g(y) <= 6",
                "function f: smooth 1; function g: convex; point b minimises f + g; point x; y = prox(g, x - grad(f, x), 1);"
                        + "show |x - y|^2 <= 2 * (f(x) + g(x) - f(b) - g(b))"
            })
    void findsTheWorstCase(String text) {
        assertThat(theorem(text).assertHolds().tightness().orElseThrow()).isCloseTo(1, within(1e-6));
        assertThat(theorem(text).withRightSideTimes("0.99").prove().verdict()).isEqualTo(ProofVerdict.REFUTED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "function f: convex; point x; show f(x) <= 0",
                "function f: convex; point p minimises f; show |grad(f, p)|^2 <= 0",
                "function f: convex, smooth 1; point p minimises f; point q minimises f; show |p - q|^2 <= 0",
                "function f: smooth 1; point x; y = x - grad(f, x); show f(y) - f(x) <= -0.6 * |grad(f, x)|^2",
                "function f: smooth 1, lipschitz 1; point x, y; show 0 <= dot(grad(f, x) - grad(f, y), x - y)",
                "N = 3; h = 1; function f: convex;" + STEPS + "show f(x[N]) - f(b) <= |x[0] - b|^2",
                "number c; show c <= 1"
            })
    void refutesOnALineWhereTheRatioHasNoBound(String text) {
        Conclusion conclusion = theorem(text).prove();
        assertThat(conclusion.verdict()).isEqualTo(ProofVerdict.REFUTED);
        assertThat(conclusion.explanation()).startsWith("In 1 dimension");
        assertThat(conclusion.tightness()).isEmpty();
    }

    @Test
    void findsALongCounterexampleOnALine() {
        Conclusion conclusion = theorem(
                        "function f: strongly convex 1, smooth 25; point b minimises f; point x[0]; x[-1] = x[0];"
                                + "for k = 1 to 15; x[k] = x[k-1] + (4 * (x[k-1] - x[k-2]) - grad(f, x[k-1])) / 9; end; show |x[15] - b|^2 <= |x[0] - b|^2")
                .prove();
        assertThat(conclusion.explanation()).startsWith("In 1 dimension");
        assertThat(conclusion.tightness().orElseThrow()).isCloseTo(55.7447, within(1e-4));
    }

    @Test
    void aBoundThatIsFalseByAHairIsRefuted() {
        Conclusion conclusion = gradientDescent().with("share", "1 - 1e-11").prove();
        assertThat(conclusion.verdict()).isEqualTo(ProofVerdict.REFUTED);
        assertThat(conclusion.provedFactor().orElseThrow()).isGreaterThan(1).isLessThanOrEqualTo(1 + 1e-6);
        assertThat(gradientDescent().with("share", "1 - 1e-5").prove().verdict())
                .isEqualTo(ProofVerdict.REFUTED);
    }

    @Test
    void aLooseBoundIsProvedWithItsTightness() {
        Conclusion conclusion =
                gradientDescent().with("share", 4).with("L", 0.1).assertHolds();
        assertThat(conclusion.verdict()).isEqualTo(ProofVerdict.PROVED);
        assertThat(conclusion.tightness().orElseThrow()).isCloseTo(0.25, within(1e-7));
        assertThat(conclusion.parameters()).containsEntry("L", "0.1").containsEntry("N", "3");
    }

    @Test
    void aFailedAssertionShowsTheCounterexample() {
        assertThatThrownBy(() -> gradientDescent().with("share", 0.5).assertHolds())
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll(
                        "descent (N = 3, L = 1, share = 0.5): refuted", "f(x) is the least value", "point = x[3]");
    }

    @Test
    void saysWhyItIsUndecided() {
        Conclusion conclusion =
                theorem("function c: indicator; point x; show c(x) <= 0").prove();
        assertThat(conclusion.verdict()).isEqualTo(ProofVerdict.UNDECIDED);
        assertThat(conclusion.explanation()).contains("where it may be infinite");
    }

    @Test
    void warnsOfHypothesesThatNothingMeets() {
        assertThat(theorem("point x; assume |x|^2 <= -1; show |x|^2 <= 0")
                        .prove()
                        .explanation())
                .contains("contradict each other");
        assertThat(theorem("point x; assume 1 <= |x|^2; show 1 <= 2 * |x|^2")
                        .assertHolds()
                        .explanation())
                .doesNotContain("contradict");
    }

    @Test
    void saysWhichConstantsWereRounded() {
        assertThat(theorem("show sqrt(2) <= 1.5").prove().explanation())
                .contains("sqrt(2) is taken as 1.414213562373095");
        assertThat(theorem("show sqrt(4/9) + 8^(1/3) <= 8/3").assertHolds().explanation())
                .doesNotContain("rounded");
    }

    @Test
    void aSweepDrawsOnlyWhatWasNotSet() {
        List<Conclusion> draws = gradientDescent().with("N", 1).sweep(5, 7);
        assertThat(draws).hasSizeGreaterThan(1).allSatisfy(draw -> {
            assertThat(draw.verdict().holds()).isTrue();
            assertThat(draw.parameters()).containsEntry("N", "1");
            assertThat(Double.parseDouble(draw.parameters().get("L"))).isBetween(0.01, 1000.0);
        });
    }

    /** A jqwik example, since a sweep must also work inside a running property. */
    @Example
    void aSweepShrinksTheDrawThatFails() {
        Theorem theorem =
                theorem("let N = 1 in 1..9; let a = 1 in [1, 2]; point x; show N * |x|^2 <= 4.5 * |x|^2 + 0 * a");
        List<Conclusion> draws = theorem.sweep(30, 1);
        Conclusion last = draws.get(draws.size() - 1);
        assertThat(last.verdict()).isEqualTo(ProofVerdict.REFUTED);
        assertThat(last.parameters()).isEqualTo(Map.of("N", "5", "a", "1"));
    }
}
