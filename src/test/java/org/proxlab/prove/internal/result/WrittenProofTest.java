package org.proxlab.prove.internal.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.proxlab.prove.internal.checker.Proof;
import org.proxlab.prove.internal.checker.ProofChecker;
import org.proxlab.prove.internal.translation.Script;

class WrittenProofTest {
    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '"', textBlock = """
            (k + 1) / (2 * L) @ \\dfrac{k + 1}{2\\,L}
            k^(-alpha) * sqrt(q) @ {k}^{-{\\alpha}}\\,\\sqrt{q}
            |x[k-1] - grad(f, x')|^2 @ \\lVert x_{k - 1} - \\nabla f(x')\\rVert ^{2}
            a - (b - c) + -d @ a - (b - c) + (-d)
            (-a)^2 * 3 @ (-a)^{2} \\cdot 3
            (1/3)^(1/2) @ \\bigl(\\tfrac{1}{3}\\bigr)^{1/2}
            -0.125 * y#2 @ -\\tfrac{1}{8}\\,{y}^{(2)}
            c = sum(k = 1 to N, a[k] + 1e-3) @ c = \\sum_{k=1}^{N} (a_{k} + 10^{-3})
            prox(g, x_star, μ) ≥ x0 @ \\operatorname{prox}_{{\\mu}\\,g}(x_{\\mathrm{star}}) \\ge x_{0}
            50% @ \\text{50\\%}
            """)
    void typesetsTheLanguage(String text, String tex) {
        assertThat(Tex.of(text)).isEqualTo(tex);
    }

    /** The written lines go back through the language, where they must add up to the claim from both sides. */
    @ParameterizedTest
    @ValueSource(strings = {"gradient-descent", "halpern"})
    void theWrittenLinesAddUpToTheClaim(String id) {
        TheoremFile file = ShippedTheorems.withId(id).orElseThrow().with("N", "2");
        WrittenProof.Step step = ProverResult.of(file, 1, stage -> {})
                .writtenProof()
                .orElseThrow()
                .steps()
                .get(0);
        assertThat(step.squaresOmitted()).isFalse();
        String sum = Stream.concat(
                        step.inequalities().stream()
                                .map(line -> line.weight().get(0).get(0) + " * " + slack(line.statement())),
                        step.squares().stream())
                .collect(Collectors.joining(" + "));
        for (String relation : List.of(" <= ", " >= ")) {
            String identity = file.text().replaceFirst("(?m)^show .*", "show " + slack(step.claim()) + relation + sum);
            Script script = Script.parse(id, identity).with("N", "2");
            assertThat(ProofChecker.fault(script.implication(), new Proof(BigFraction.ONE, Map.of())))
                    .isEmpty();
        }
    }

    @Test
    void anEqualityGetsOneWeight() {
        Script script = Script.parse("t", "number c\nassume 2 <= 2 * c\nassume c <= 1\nshow c <= 1");
        Proof proof = new Proof(
                BigFraction.ONE,
                Map.of("assume(0)", new BigFraction[][] {{new BigFraction(500)}}, "assume(1)", new BigFraction[][] {
                    {new BigFraction(1001)}
                }));
        assertThat(FixedProofText.of(script, script.implication(), proof)
                        .steps()
                        .get(0)
                        .inequalities())
                .containsExactly(new WrittenProof.Inequality("the hypothesis on line 3", "1 >= c", "1"));
    }

    private static String slack(String inequality) {
        String[] sides = inequality.split("[<>]=", -1);
        int larger = inequality.contains(">=") ? 0 : 1;
        return "((" + sides[larger] + ") - (" + sides[1 - larger] + "))";
    }
}
