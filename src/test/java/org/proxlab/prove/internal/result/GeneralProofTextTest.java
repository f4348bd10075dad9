package org.proxlab.prove.internal.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.proxlab.prove.internal.algebra.Sign;
import org.proxlab.prove.internal.algebra.Symbols;
import org.proxlab.prove.internal.checker.Reasons;

class GeneralProofTextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            k / k^a @ k^(1 - a)
            2 * k^a / (k * (L)) @ 2 / (k^(1 - a) * L)
            ((k + 1)^a)^2 @ (k + 1)^(2 * a)
            2 * 1 * h * (f(x) - 0) + 1^(1 - a) * q^1 @ 2 * h * f(x) + q
            (1 * (h)^2 + (3)) / (1 / L)^2 @ (h^2 + 3) * L^2
            f(x) >= f(y) + dot(0, x - y) + 0.5 * |0 - g|^2 @ f(y) + 1 / 2 * |g|^2 <= f(x)
            a - (b - c) + (d - e) @ a - (b - c) + d - e
            4.08 * x#2 @ 4.08 * x#2
            sum(...) @ sum(...)
            """)
    void formulasAreTidied(String written, String tidy) {
        assertThat(Tidy.PLAIN.of(written)).isEqualTo(tidy);
    }

    @Property
    void tidyingKeepsTheValue(@ForAll("formulas") String formula) {
        Symbols symbols = new Symbols();
        Stream.of("a", "b").forEach(name -> symbols.signs().suppose(symbols.free(name, false), Sign.POSITIVE));
        Reasons reasons = new Reasons(symbols);
        String tidy = Tidy.PLAIN.of(formula);
        assertThat(reasons.value(tidy).subtract(reasons.value(formula)).isZero())
                .as(tidy)
                .isTrue();
    }

    @Provide
    Arbitrary<String> formulas() {
        Arbitrary<String> positive = Arbitraries.of(
                "a",
                "b",
                "1",
                "2",
                "0.25",
                "(a + 1)",
                "a^b",
                "a^(1 - b)",
                "(a + 1)^(-b)",
                "(2 * a * b)",
                "(1 / a)",
                "a^(1/2)");
        return Arbitraries.recursive(
                () -> Arbitraries.oneOf(positive, Arbitraries.just("0")),
                inner -> Combinators.combine(
                                Arbitraries.of(
                                        "(A) + (B)",
                                        "(A) - (B)",
                                        "A - B",
                                        "(A) * (B)",
                                        "(A) / P",
                                        "-(A)",
                                        "(A)^2",
                                        "P * (A)"),
                                inner,
                                inner,
                                positive)
                        .as((form, a, b, p) ->
                                form.replace("A", a).replace("B", b).replace("P", p)),
                0,
                3);
    }

    @Test
    void anInductionIsOutlinedAndNoStepIsShownTwice() {
        WrittenProof proof = written("any N in 1..inf; any L in (0, inf); function f: convex, smooth L; point x[0];"
                + "for k = 1 to N; x[k] = x[k-1] - grad(f, x[k-1]) / L; have f(x[k]) <= f(x[k-1]); have f(x[k]) <= f(x[0]);"
                + "end; show f(x[N]) <= f(x[0])");
        assertThat(proof.outline()).contains("line 5", "induction");
        assertThat(proof.steps())
                .extracting(WrittenProof.Step::title)
                .containsExactly(
                        "Line 7: pass k + 1, and likewise the first pass",
                        "Line 8: the first pass",
                        "Line 8: pass k + 1",
                        "Line 10");
    }

    @Test
    void aMatrixConditionIsStatedAtItsCombination() {
        WrittenProof.Step step = written(
                        "any n in (0, inf); linear A: norm n; point x, y; show |A(x) - A(y)|^2 <= n^2 * |x - y|^2")
                .steps()
                .get(0);
        assertThat(step.inequalities()).singleElement().satisfies(line -> {
            assertThat(line.statement()).isIn("|A(x - y)|^2 <= n^2 * |x - y|^2", "|A(y - x)|^2 <= n^2 * |y - x|^2");
            assertThat(line.reason()).isEqualTo("the norm of A");
        });
    }

    @Test
    void aZeroGradientIsLeftOutAndALongPointIsNamed() {
        WrittenProof proof = written("any h in (0, inf); function f: convex; point p minimises f; point far, near;"
                + "show f(p) <= f(prox(f, (far + near) / 2, h))");
        assertThat(proof.steps().get(0).definitions()).containsExactly("p'[1] = prox(f, (far + near) / 2, h)");
        assertThat(proof.steps().get(0).inequalities())
                .extracting(WrittenProof.Inequality::statement)
                .containsExactly("f(p) <= f(p'[1])");
    }

    private static WrittenProof written(String lines) {
        return ProverResult.of(TheoremFile.parse("t", lines.replaceAll("; ?", "\n")), 1, stage -> {})
                .writtenProof()
                .orElseThrow();
    }
}
