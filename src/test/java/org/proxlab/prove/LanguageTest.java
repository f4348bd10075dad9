package org.proxlab.prove;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.proxlab.prove.Texts.theorem;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LanguageTest {
    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            1 + 2 * 3 @ 7
            -2^2 @ -4
            2^3^2 @ 512
            2^-2 @ 0.25
            8 / 4 / 2 - 1 - 1 @ -1
            0.1 + 0.2 @ 0.3
            1e-11 * 1E+11 + .5 @ 1.5
            (-2)^3 + 0^2 @ -8
            (8/27)^(2/3) @ 4/9
            2^(1/3) @ 1.259921049894873
            log(2) @ 0.6931471805599453
            exp(1) @ 2.718281828459045
            sqrt(1e-40 * 3) @ 0.00000000000000000001732050807568877
            floor(-1/2) + |-3| + max(1, 2) - min(5, 6) @ -1
            sum(k = 1 to 4, sum(j = 1 to k, j)) + sum(k = 1 to 0, 9) @ 20
            3 × 2² − 2⁻¹ · √16 ÷ 2 @ 11
            """)
    void computesConstants(String expression, String value) {
        assertThat(theorem("let c = " + expression + "; show 0 <= 1").parameters())
                .containsEntry("c", value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '"', textBlock = """
            point x @ line 1, column 8: nothing is claimed
            show 0 <= 1; show 0 <= 2 @ line 2, column 1: a theorem has exactly one 'show'
            show 0 < 1 @ line 1, column 8: expected '<='
            show 2 L <= 1 @ line 1, column 8: an operator or comma is missing before 'L'; a product needs *
            show 2 ** 2 <= 1 @ column 8: write ^ for a power
            show (1 <= 2 @ column 9: expected ')'
            show ∇f <= 1 @ column 6: the character '∇' means nothing here; write grad(f, x)
            prove 1 <= 2 @ column 1: a statement cannot start with 'prove'
            function f: convx @ column 13: expected a trait but found 'convx'; write one of: convex,
            function f: smooth @ column 19: expected a constant
            function f: smooth -1; show 0 <= 1 @ column 13: the constant of 'smooth' cannot be negative
            function f: strongly convex 2, smooth 1; show 0 <= 1 @ make M at most L
            function f: strongly convex 2, lipschitz 1; show 0 <= 1 @ no function is strongly convex and Lipschitz
            function f: indicator, smooth 1; show 0 <= 1 @ an indicator is not smooth
            operator T: strongly monotone 2, cocoercive 1; show 0 <= 1 @ no operator has these traits
            for k = 1 to 2; point x[k] @ line 1, column 1: this loop is never closed
            end @ this 'end' closes no loop
            point x[0], x[1]; show |x[2]|^2 <= 1 @ line 2, column 7: x[2] is not defined; so far there are x[0] to x[1]
            point x[1/2]; show 0 <= 1 @ a whole number
            let N = 1; N = 2; show 0 <= 1 @ line 2, column 1: N is a parameter
            point x; point x; show 0 <= 1 @ x is already defined
            function f: convex; point x; show f(x) * f(x) <= 1 @ line 3, column 11: the product of
            function f: convex; point x; show 1 / f(x) <= 1 @ a constant is needed here
            function f: convex; point x; show f(x, x) <= 1 @ write f(x)
            point x; show |x| <= 1 @ a norm must be squared
            point x; show x * x <= 1 @ write dot(u, v)
            point x; show x <= 1 @ a number is needed here, not a point
            point x; show |x + 1|^2 <= 1 @ a point is needed here, not a constant
            point x; show 1 <= min(k = 1 to 2, |x|^2) @ min can only be the whole left side
            show min(k = 1 to 0, k) <= 1 @ this min has no terms
            function g: weakly convex 2; point x; y = prox(g, x, 0.5); show 0 <= 1 @ line 3, column 5: the prox of g needs mu * rho < 1
            function g: smooth 2; point x; show envelope(g, x, 1) <= 1 @ needs mu * rho < 1
            function g: lipschitz 2; point x; y = prox(g, x, 1); show 0 <= 1 @ may have no prox
            function g: convex; point x; y = prox(g, x, 0); show 0 <= 1 @ the step must be positive
            operator T: lipschitz 1; point x; y = resolvent(T, x, 1); show 0 <= 1 @ may have no resolvent
            operator T: monotone; point p minimises T; show 0 <= 1 @ the name of a function is needed
            linear A: norm 1; point x; show dot(x, A(x)) <= 1 @ line 3, column 6: A maps into another space
            linear A: norm 1; function f: convex; point x; show f(x) <= f(A(x)) @ A maps into another space
            show 1 / 0 <= 1 @ divides by zero
            show sqrt(-1) <= 1 @ has no real root
            let a = 1 in [2, 1]; show 0 <= 1 @ is empty
            show 1e99999999999 <= 1 @ an exponent may be at most 1000
            show 9^9^9 <= 1 @ an exponent may be at most 1000
            c = 3; for k = 1 to 99; c = c * c; end; show c <= 1 @ more than 3000 digits
            for k = 1 to 1e8; end; show 0 <= 1 @ a loop may have at most 10000 steps
            for i = 1 to 9999; for j = 1 to 9999; end; end; show 0 <= 1 @ more than 2000000 operations
            for k = 1 to 999; point x[k]; end; show 0 <= 1 @ at most 220 unknown vectors
            function f: convex; point x; for k = 1 to 199; c = f(k * x); end; show 0 <= 1 @ at most 25000 inequalities
            point x; for k = 1 to 3001; assume |x|^2 <= k; end; show 0 <= 1 @ at most 3000 inequalities
            """)
    void namesTheFaultAndItsPlace(String text, String message) {
        assertThatThrownBy(() -> theorem(text).prove())
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(message);
    }

    @Test
    void pointsAtTheFault() {
        assertThatThrownBy(() -> theorem("point x; show |x|^2 <= L").prove())
                .hasMessageEndingWith("\n  show |x|^2 <= L\n                ^");
    }

    @Test
    void refusesWhatIsTooLongOrTooDeep() {
        Map.of(
                        "#".repeat(100_001),
                        "at most 100000 characters",
                        "show 0 <= " + "1+".repeat(600) + "1",
                        "at most 1000 tokens",
                        "show 0 <= " + "(".repeat(41) + "1" + ")".repeat(41),
                        "nested 40 deep",
                        "show 0 <= " + "-".repeat(41) + "1",
                        "nested 40 deep",
                        "for k = 1 to 1\n".repeat(41),
                        "nested 40 deep")
                .forEach((text, message) ->
                        assertThatThrownBy(() -> theorem(text)).hasMessageContaining(message));
        assertThat(theorem("let c = " + "1+".repeat(495) + "1; show 0 <= 1").parameters())
                .containsEntry("c", "496");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsWindowsFilesWithPastedSymbols(String encoding, @TempDir Path folder) throws IOException {
        String text = """
                \uFEFF# Pasted.
                let µ = 1/2
                function g: weakly\u00A0convex 1
                point x₀, y
                p = prox(g, x0, μ) − prox(g, y, μ)
                show (1 – μ)·‖p‖² ≤ ⟨p, x₀ − y⟩
                """.replace("\n", "\r\n");
        Theorem theorem =
                Theorem.read(Files.write(folder.resolve("pasted.theorem"), text.getBytes(Charset.forName(encoding))));
        assertThat(theorem.title()).isEqualTo("Pasted.");
        assertThat(theorem.with("µ", 0.25).assertHolds().tightness().orElseThrow())
                .isBetween(1 - 1e-6, 1 + 1e-6);
    }

    @Test
    void readsTheOldWindowsEncoding(@TempDir Path folder) throws IOException {
        byte[] text = "point x\r\nshow |x|² <= 2·|x|²".getBytes(Charset.forName("windows-1252"));
        assertThat(Theorem.read(Files.write(folder.resolve("old.theorem"), text))
                        .assertHolds()
                        .id())
                .isEqualTo("old");
    }
}
