package org.proxlab.prove;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.proxlab.prove.Texts.theorem;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Theorems with {@code any}, {@code have} and {@code by}, through the public classes. */
class ForAllTest {
    private static final Theorem CONTRACTION = theorem("any N in 1..inf; any q in [0, 1); operator T: lipschitz q;"
            + "point p fixes T; point x[0]; for k = 1 to N; x[k] = T(x[k-1]);"
            + "have |x[k] - p|^2 <= q^(2 * k) * |x[0] - p|^2; end; show |x[N] - p|^2 <= q^(2 * N) * |x[0] - p|^2");

    @Test
    void aProofSaysForWhichParametersItHolds() {
        Conclusion conclusion = CONTRACTION.assertProved();
        assertThat(conclusion.forAll()).containsExactly(entry("N", "1..inf"), entry("q", "[0, 1)"));
        assertThat(conclusion.parameters()).isEmpty();
        assertThat(conclusion.steps()).containsExactly(entry(8, ProofVerdict.PROVED));
        assertThat(conclusion.warnings()).isEmpty();
    }

    @Test
    void aProofForSomeValuesIsNoProofForAll() {
        Conclusion some = CONTRACTION.with("N", 2).assertProved();
        assertThat(some.forAll()).containsOnlyKeys("q");
        assertThat(some.parameters()).containsExactly(entry("N", "2"));
        assertThat(CONTRACTION.verify(some.certificate().orElseThrow()).verdict())
                .isEqualTo(ProofVerdict.UNDECIDED);
    }

    @Test
    void aProofThatFitsFormatOneIsWrittenInIt() {
        String fixed =
                CONTRACTION.with("N", 2).with("q", 0.5).prove().certificate().orElseThrow();
        assertThat(fixed).contains("\"format\": 1", "multipliers").doesNotContain("arguments");
        assertThat(CONTRACTION.verify(fixed).explanation()).contains("not valid");
        assertThat(CONTRACTION.prove().certificate().orElseThrow()).contains("\"format\": 2");
    }

    @Test
    void aTightBoundIsRefutedOnceItsRightSideShrinks() {
        Conclusion conclusion = CONTRACTION.withRightSideTimes("0.999").prove();
        assertThat(conclusion.verdict()).isEqualTo(ProofVerdict.REFUTED);
        assertThat(conclusion.parameters()).containsOnlyKeys("N", "q");
    }

    @Test
    void aSweepFixesEveryParameterWithinItsRange() {
        assertThat(CONTRACTION.sweep(3, 1)).isNotEmpty().allSatisfy(draw -> {
            assertThat(draw.verdict().holds()).isTrue();
            assertThat(draw.forAll()).isEmpty();
            assertThat(draw.warnings()).isEmpty();
        });
    }

    @Test
    void aFalseStepFailsAnAssertionThoughTheClaimIsProved() {
        Theorem theorem = theorem("any t in [0, 1]; have t <= 1/2; show t <= 1");
        assertThat(theorem.prove().verdict()).isEqualTo(ProofVerdict.PROVED);
        assertThatThrownBy(theorem::assertHolds).hasMessageContaining("Line 2 is false");
    }

    @Test
    void weightsThatDoNotAddUpLeaveATrueClaimUndecided() {
        String text = "any t in [0, 1]; number a, b; assume p: 0 <= a; assume r: 0 <= b; show 0 <= a + t * b by ";
        theorem(text + "p + t * r").assertProved();
        Conclusion wrong = theorem(text + "p").prove();
        assertThat(wrong.verdict()).isEqualTo(ProofVerdict.UNDECIDED);
        assertThat(wrong.explanation()).contains("line 5", "'by'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            function g: weakly convex 1 @ envelope(g, (N - k) * u, mu) <= g(u)
            function g: weakly convex 1 @ g(prox(g, (N - k) * u, mu)) <= g(u)
            operator T: lipschitz 1 @ resolvent(T, (N - k) * u, mu) = T(u)
            """)
    void aStepThatOnlyTheLastPassTakesIsNotAssumedShort(String member, String hypothesis) {
        Theorem theorem = theorem("any N in 1..inf; any mu in (0, 2); " + member
                + "; for k = 1 to N; assume for all u: " + hypothesis + "; end; show mu <= 1");
        assertThat(theorem.prove().verdict()).isEqualTo(ProofVerdict.UNDECIDED);
    }

    @Test
    void anEmptyRangeIsNotPassedInSilence() {
        assertThat(theorem("any t in [0, 1]; any s in (t, 0); show 1 <= 0")
                        .prove()
                        .warnings())
                .anyMatch(warning -> warning.contains("would follow"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            any N in 1..inf; show sum(k = 1 to N, k) <= N^2 @ line 2 @ add to a total in the loop
            any N in 1..inf; point x; show min(k = 1 to N, |x|^2) <= 1 @ line 3 @ number least
            any N in 1..inf; for i = 1 to N; for k = 1 to N; end; end; show 0 <= 1 @ line 3 @ cannot stand in another
            any N in 1..inf; for k = 1 to N; function f[k]: convex; end; show 0 <= 1 @ line 3 @ before the loop
            any t in [1, 2]; for k = 1 to t; end; show 0 <= 1 @ line 2 @ any N in 1..inf
            any N in 1..inf; point p; a = 1; for k = 1 to N; b = a; a = p; end; show 0 <= 1 @ line 5 @ keep each name for points
            any N in 1..inf; c = 0; for k = N to N + 2^64; c = c + 1; end; show c <= 1 @ line 3 @ at most 10000 steps
            any t in (0, 1); a = (1 / t)^128; b = a^128; c = b^128; d = c^128; show d^16 <= 1 @ line 3 @ degree above 200
            any t in (0, 1); function I: indicator; point x; have 0 <= |grad(I, x)|^2; show I(x) <= 0 @ line 4 @ may assume nothing
            any t in (0, 1); function I: indicator; point x; have 0 <= t by 0 * |grad(I, x)|^2; show I(x) <= 0 @ line 4 @ labels and constants
            any N in 1..inf; point b; for k = 1 to N; point x[k] minimises |x[k]|^2 + dot(x[k] - x[1], b); end; show x[N] = -b / 2 @ line 4 @ x[1] may be x[
            any t in (0, 1); number a; show 0 <= a by a @ line 3 @ labelled lines
            """)
    void whatCannotBeExpressedIsRefusedWithItsLine(String text, String line, String advice) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> theorem(text).prove())
                .withMessageContainingAll(line + ",", advice);
    }
}
