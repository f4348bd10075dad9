package org.proxlab.prove;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.proxlab.prove.Texts.theorem;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Texts that could be read as something that their author did not write. */
class ReadingsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "point x; show 2 * |x|^2 <= |sqrt(2) * x|^2",
                "point x; show |sqrt(2) * x|^2 <= 2 * |x|^2",
                "point x; show |sqrt(3) * x|^2 = 3 * |x|^2",
                "show sqrt(2) * sqrt(3) <= sqrt(6)",
                "show sqrt(6) <= sqrt(2) * sqrt(3)",
                "show (sqrt(2)^2 - 2)^2 <= 0",
                "show 1e20 * (2 - sqrt(2)^2) <= 1",
                "point x, y; assume |sqrt(2) * x|^2 + |y|^2 <= 2 * |x|^2; show |y|^2 <= 0"
            })
    void provesWhatRoundingAloneWouldDecide(String text) {
        assertThat(theorem(text).prove().verdict()).isEqualTo(ProofVerdict.PROVED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "assume sqrt(2) <= 1.414213562373095; show 1 <= 0",
                "show log(6) <= log(2) + log(3)",
                "number a; assume sqrt(2)^2 * a = 2 * a + 1; show 1 <= 0",
                "function f: convex; point x; show grad(f, sqrt(2)^2 * x) = grad(f, 2 * x)",
                "operator T: monotone; point x; show T(sqrt(2)^2 * x) = T(2 * x)",
                "show log(2) + log(3) <= log(6)",
                "point x; assume sqrt(2) * x = 1.414213562373095 * x; show |x|^2 <= 0",
                "function f: convex, smooth sqrt(2); point x, y; show |grad(f, x) - grad(f, y)|^2 <= 2 * |x - y|^2"
            })
    void refutesNoTrueClaim(String text) {
        assertThat(theorem(text).prove().verdict()).isNotEqualTo(ProofVerdict.REFUTED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "show sqrt(2) <= 1.414213562373095",
                "show 1e-40 <= (sqrt(2)^2 - 2)^2",
                "show 1 <= 1e20 * (2 - sqrt(2)^2)",
                "show sqrt(sqrt(5) + 1) = 1.798907439947867",
                "assume 2 <= sqrt(2)^2; show 1 <= 0",
                "point x, y; assume x = sqrt(2) * y; assume y = sqrt(2) / 2 * x; show |x|^2 <= 0",
                "number a, b; assume a = sqrt(2) * b; assume b = sqrt(2) / 2 * a; show a <= 0",
                "number a; assume a = sqrt(2)^2; assume a = 2; show 1 <= 0",
                "point x, y; show |x|^2 + |sqrt(2) * y|^2 <= 2 * |x|^2 + 1.9999999999999999 * |y|^2",
                "function f: convex, smooth sqrt(2); point x, y; show |grad(f, x) - grad(f, y)|^2 <= 1.9999999999999999 * |x - y|^2"
            })
    void provesNoFalseClaim(String text) {
        assertThat(theorem(text).prove().verdict()).isNotEqualTo(ProofVerdict.PROVED);
    }

    @Test
    void aMarginBeyondRoundingStillDecides() {
        assertThat(theorem("show sqrt(2) <= 1.4142135624").prove().verdict()).isEqualTo(ProofVerdict.PROVED);
        assertThat(theorem("show sqrt(2) <= 1.4142135623").prove().verdict()).isEqualTo(ProofVerdict.REFUTED);
        assertThat(theorem("show floor(sqrt(10)) + max(sqrt(2), sqrt(2)) <= 4.5")
                        .prove()
                        .verdict())
                .isEqualTo(ProofVerdict.PROVED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            number a, b; assume a = sqrt(2) * b; assume b = 1; show a <= 1.5 @ PROVED
            number a, b; assume a = sqrt(2) * b; assume b = 1; show a <= 1.4 @ REFUTED
            point x, y; assume x = sqrt(2) * y; show |x|^2 <= 2.1 * |y|^2 @ PROVED
            point x, y; assume x = sqrt(2) * y; show |x|^2 <= 1.9 * |y|^2 @ REFUTED
            function f: convex; point x; show grad(f, sqrt(2) * x) = grad(f, 2 * x) @ REFUTED
            """)
    void anEquationWithARoundedConstantIsStillUsed(String text, ProofVerdict verdict) {
        assertThat(theorem(text).prove().verdict()).isEqualTo(verdict);
    }

    @Test
    void aProofWithExactConstantsKeepsItsTightnessAndCanBeStored() {
        Theorem theorem = theorem("point x; show 2 * |x|^2 <= |sqrt(2) * x|^2");
        Conclusion conclusion = theorem.assertProved();

        assertThat(conclusion.tightness()).hasValueCloseTo(1.0, within(1e-6));
        assertThat(theorem.verify(conclusion.certificate().orElseThrow()).verdict())
                .isEqualTo(ProofVerdict.PROVED);
    }

    @Test
    void aStoredProofOfTheRoundedTheoremStillOpensAndSaysSo() {
        String stored = """
                {"format": 1, "proofs": [{"id": "t", "statement": "show floor(log(1000) / log(10)) <= 2",
                  "parameters": {}, "factor": "1", "multipliers": {}}]}
                """;
        Conclusion conclusion = theorem("show floor(log(1000) / log(10)) <= 2").verify(stored);
        assertThat(conclusion.warnings())
                .singleElement()
                .asString()
                .contains("only for the rounded constants", "the floor 3");

        assertThat(conclusion.verdict()).isEqualTo(ProofVerdict.PROVED);
        assertThat(conclusion.explanation()).contains("rounded to 16 digits");
    }

    @Test
    void theRoundingOfASettingDecidesNothingEither() {
        Theorem square = theorem("let a = 1; point x; show 2 * |x|^2 <= |a * x|^2");

        assertThat(square.with("a", "sqrt(2)").prove().verdict()).isNotEqualTo(ProofVerdict.REFUTED);
        assertThat(square.with("a", "1.414213562373095").prove().verdict()).isEqualTo(ProofVerdict.REFUTED);
        assertThatThrownBy(() -> square.with("a", "floor(log(1000) / log(10))")).hasMessageContaining("rounding");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            show floor(log(1000) / log(10)) <= 2 @ the floor 3
            show floor(sqrt(3)^2) <= 9 @ the floor
            point x[2]; show |x[exp(log(2) + 1e-18)]|^2 <= 1 @ a whole number
            show max(sqrt(2)^2, 2) <= 3 @ the other branch
            show 1 / (2 - sqrt(2)^2) <= 0 @ another sign
            show 1 <= 1 / (2 - sqrt(2)^2)^2 @ must not be 0
            point y minimises |sqrt(2) * y|^2 - 2 * |y|^2; show y = 0 @ must not be 0
            function f: smooth 1; point y minimises (sqrt(2)^2 - 2) * f(y); show grad(f, y) = 0 @ must not be 0
            function g: weakly convex sqrt(2); point x; y = prox(g, x, sqrt(2) / 2); show 0 <= 1 @ needs mu * rho < 1
            """)
    void refusesWhatRoundingDecides(String text, String cause) {
        assertThatThrownBy(() -> theorem(text).prove())
                .hasMessageContainingAll("the rounding of irrational constants decides", cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            ℓ = 1; l = 2; show ℓ <= 1 @ l on line 2 and ℓ are read as the same name
            ϵ = 1; ε = 2; show ϵ <= 1 @ are read as the same name
            point x; 𝐱 = 2 * x; show |x|^2 <= |𝐱|^2 @ are read as the same name
            point x; show sum(k = 3 to 1, |x|^2) <= 0 @ on line 2, k = 3 to 1 is empty
            let N = 2; point x; for k = N to 1; x = 2 * x; end; show |x|^2 <= |x|^2 @ k = 2 to 1 is empty
            let a = 2; let b = 1; show sum(k = a to b, k) <= 0 @ k = 2 to 1 is empty
            any c in [0, 1]; show sum(k = 1 to 0, c) <= 0 @ k = 1 to 0 is empty
            function C: indicator; point x; unused = grad(C, x); show prox(C, x, 1) = x @ line 3 takes grad of an indicator
            function C: indicator; F(u) = C(u) + |u|^2; point x; unused = grad(F, x); show 0 <= 1 @ line 4 takes grad of an indicator
            operator T: monotone; point p zeroes T; show |T(p)|^2 <= 0 @ T(p) is any one of several
            function g: convex; point p minimises g; show |grad(g, p)|^2 <= 0 @ grad(g, p) is any one of several
            """)
    void warns(String text, String warning) {
        assertThat(theorem(text).prove().warnings()).singleElement().asString().contains(warning);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "µ = 1; x₀ = μ; show x0 <= 1 # ℓ or l",
                "let N = 1; for k = 1 to N - 1; end; show 0 <= 1",
                "show sum(k = 1 to 3, sum(j = 1 to k - 1, j)) <= 4",
                "function C: indicator; point x; assume C(x) = 0; show dot(grad(C, x), prox(C, 0, 1) - x) <= 0",
                "function C: indicator; point x; n = grad(C, prox(C, x, 1)); show 0 <= 1",
                "operator T: cocoercive 1; point p zeroes T; show T(p) = 0"
            })
    void doesNotWarn(String text) {
        assertThat(theorem(text).assertProved().warnings()).isEmpty();
    }

    @Test
    void anErrorNamesTheMergedNamesThatMayHaveCausedIt() {
        assertThatThrownBy(() -> theorem("let ℓ = 1; let l = 2; show 0 <= 1").prove())
                .hasMessageContainingAll("already defined", "read as the same name");
    }
}
