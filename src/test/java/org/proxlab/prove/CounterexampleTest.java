package org.proxlab.prove;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.proxlab.prove.Texts.theorem;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.proxlab.prove.internal.algebra.Fractions;
import org.proxlab.prove.internal.checker.Example;
import org.proxlab.prove.internal.checker.ExampleChecker;
import org.proxlab.prove.internal.result.ExactNumber;
import org.proxlab.prove.internal.result.ExplicitExample;
import org.proxlab.prove.internal.result.ExplicitMember;
import org.proxlab.prove.internal.result.ProverResult;
import org.proxlab.prove.internal.result.TheoremFile;
import org.proxlab.prove.internal.translation.Script;

class CounterexampleTest {
    private static ExplicitExample refute(String text) {
        return ProverResult.of(TheoremFile.parse("t", theorem(text).text()), 1, stage -> {})
                .counterexample()
                .orElseThrow();
    }

    /** Examines the printed function by differences alone: it has the samples' values and slopes, and is in its class. */
    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            strongly convex 1, smooth 4 @ 1 @ 4 @ Infinity
            smooth 2 @ -2 @ 2 @ Infinity
            convex, smooth 3, lipschitz 1 @ 0 @ 3 @ 1
            weakly convex 1, smooth 3, lipschitz 1 @ -1 @ 3 @ 1
            weakly convex 2 @ -2 @ Infinity @ Infinity
            weakly convex 2, lipschitz 1 @ -2 @ Infinity @ 1
            """)
    void theFunctionIsAMemberOfItsClass(String traits, double lower, double upper, double lipschitz) {
        ExplicitMember f = refute("function f: " + traits + "; point b minimises f; point x; y = x - grad(f, x);"
                        + "assume 1 <= |x - b|^2; show f(y) - f(b) + |grad(f, y)|^2 <= 0.3 * (f(x) - f(b))")
                .members()
                .get(0);
        DoubleUnaryOperator graph = x -> f.graph().orElseThrow().applyAsDouble(new double[] {x});
        double h = 0.01;
        for (ExplicitMember.Row row : f.rows()) {
            assertThat(row.point()).hasSize(1);
            double x = row.point().get(0).value();
            double value = row.value().orElseThrow().value();
            assertThat(graph.applyAsDouble(x)).isCloseTo(value, within(1e-8));
            for (double d : new double[] {-h, h}) {
                assertThat(graph.applyAsDouble(x + d))
                        .isGreaterThan(value + row.image().get(0).value() * d + lower * d * d / 2 - 1e-8);
            }
        }
        for (int k = -600; k <= 600; k++) {
            double value = graph.applyAsDouble(k * h);
            double rise = graph.applyAsDouble((k + 1) * h) - value;
            assertThat((rise - value + graph.applyAsDouble((k - 1) * h)) / (h * h))
                    .isBetween(lower - 1e-4, upper + 1e-4);
            assertThat(Math.abs(rise) / h).isLessThan(lipschitz + 1e-6);
            assertThat(value)
                    .isGreaterThan(f.rows().get(0).value().orElseThrow().value() - 1e-8);
        }
    }

    @Test
    void anOperatorWithTwoTraitsIsARotationThatCanBeRunAgain() {
        ExplicitExample example =
                refute("operator T: monotone, lipschitz 1; point b zeroes T; point x[0]; for k = 1 to 3;"
                        + "x[k] = x[k-1] - T(x[k-1]) / 2; end; show |x[3] - b|^2 <= |x[0] - b|^2");
        List<List<ExactNumber>> matrix = example.members().get(0).matrix();
        double real = matrix.get(0).get(0).value();
        double imaginary = matrix.get(1).get(0).value();
        assertThat(real).isNotNegative();
        assertThat(Math.hypot(real, imaginary)).isLessThanOrEqualTo(1);
        assertThat(example.left().value() / example.right().value())
                .isGreaterThan(1)
                .isCloseTo(Math.pow(Math.hypot(1 - real / 2, imaginary / 2), 6), within(1e-12));
    }

    /** Each example meets every inequality between pairs, and is not real for the stated reason. */
    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            function f: weakly convex 1, lipschitz 1; point x, y; show f(x) <= f(y) @ 0; 3; 0; 0 @ 1 4 0 @ no real function
            function f: convex; point x, y; show |grad(f, x) - grad(f, y)|^2 <= 0 @ 0; 0; 1; -1 @ 1 0 0 @ no real f
            function c: indicator; point x; show c(x) <= 0 @ 0; 0 @ 1 5 @ no real function
            function f: smooth 1; function g: smooth 1; point b minimises f + g; point x; show f(x) + g(x) <= 0 @ 0; 0; 1; -1; 1 @ 1 0 0 -0.5 0.5 @ no real function
            operator T: monotone, lipschitz 1; point x, y, z; show |T(x) + T(y) + T(z)|^2 <= 0 @ 0 0; 1 0; 0 1; 0 0; 0.5 0; 0 0.5 @ 1 @ no real T
            linear A: norm 1; point x; show |A(x)|^2 <= 0 @ 1; 1 @ 1 @ no real A
            number c; assume c <= 0; show c <= 1 @ '' @ 1 2 @ breaks assume(0)
            """)
    void theCheckerRejectsWhatIsNotReal(String text, String vectors, String values, String fault) {
        Function<String, BigFraction[]> numbers = row ->
                Stream.of(row.strip().split(" ", -1)).map(Fractions::parse).toArray(BigFraction[]::new);
        Example example = new Example(
                Stream.of(vectors.split(";", -1))
                        .filter(row -> !row.isBlank())
                        .map(numbers)
                        .toArray(BigFraction[][]::new),
                numbers.apply(values),
                Map.of());
        assertThat(ExampleChecker.fault(Script.parse("t", theorem(text).text()).implication(), example)
                        .orElseThrow())
                .contains(fault);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            linear A: norm 1; point x; show |A(x)|^2 <= 0 @ 1 @ true
            linear A: norm 1; point x; show |A(x)|^2 <= 0 @ 2 @ false
            subspace A; point x; show |project(A, x)|^2 <= 0 @ 0 @ true
            subspace A; point x; show |project(A, x)|^2 <= 0 @ 2 @ false
            """)
    void theCheckerTestsTheWholeMatrix(String text, int unusedCorner, boolean real) {
        BigFraction[] first = {BigFraction.ONE, BigFraction.ZERO};
        BigFraction[][] matrix = {first, {BigFraction.ZERO, new BigFraction(unusedCorner)}};
        Example example = new Example(
                new BigFraction[][] {first, first}, new BigFraction[] {BigFraction.ONE}, Map.of("A", matrix));
        assertThat(ExampleChecker.fault(Script.parse("t", theorem(text).text()).implication(), example)
                        .isEmpty())
                .isEqualTo(real);
    }
}
