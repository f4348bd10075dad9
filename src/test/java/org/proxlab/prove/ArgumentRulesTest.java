package org.proxlab.prove;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.proxlab.prove.Texts.theorem;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Hand-written certificates of format 2. Each rule accepts one argument, and rejects a like one for a false claim. */
class ArgumentRulesTest {
    private static final String DESCENT = "any L in (0, inf); any h in (0, #/L]; function f: convex, smooth L; point x;"
            + "y = x - h * grad(f, x); show f(y) <= f(x)";
    private static final String DESCENT_PROOF = """
            'uses': [{'condition': 'f.curvature(0,1)', 'weight': '1'}],
            'squares': [{'weight': '1 / (2 * L)', 'vector': {'2': '1', '1': 'L * h - 1'}},
                        {'weight': 'h * (2 - L * h) / 2', 'vector': {'1': '1'}}]""";

    /** A rule, a theorem and an argument, in which # takes first the true value and then the false one. */
    static Stream<Arguments> rules() {
        return Stream.of(
                rule("a square's weight", DESCENT, DESCENT_PROOF, "2", "2.001", "not shown to be non-negative"),
                rule(
                        "a condition's weight",
                        "any t in [#, 1]; number a; assume 0 <= a; show 0 <= t * a",
                        "'uses': [{'condition': 'assume(0)', 'weight': 't'}]",
                        "0",
                        "-1",
                        "t is not shown"),
                rule(
                        "the terms",
                        "any t in [0, 1]; point x; show 0 <= # * t * |x|^2",
                        "'squares': [{'weight': 't', 'vector': {'0': '1'}}]",
                        "1",
                        "-1",
                        "do not cancel"),
                rule("the constant", "any t in [0, 1]; show t <= #", "'lemmas': []", "1", "0.99", "not shown"),
                rule(
                        "a closed end",
                        "any t in #, 1]; number a; assume 0 <= t * a; show 0 <= a",
                        "'uses': [{'condition': 'assume(0)', 'weight': '1 / t'}]",
                        "(0",
                        "[0",
                        "denominator t"),
                rule(
                        "a cancelled denominator",
                        "any t in #, 1]; number a; assume 0 <= t * a; show 0 <= a",
                        "'uses': [{'condition': 'assume(0)', 'weight': 't / t^2'}]",
                        "(0",
                        "[0",
                        "denominator"),
                rule(
                        "a negative exponent",
                        "any t in #, 1]; number a; assume 0 <= t * a; show 0 <= a",
                        "'uses': [{'condition': 'assume(0)', 'weight': 't^(-1)'}]",
                        "(0",
                        "[0",
                        "non-zero"),
                rule(
                        "an identity",
                        "any t in (-inf, inf); show # * t <= t^2 + 1",
                        identity("t^2 + 1 - # * t", "(t - 1)^2"),
                        "2",
                        "3",
                        "does not equal"),
                rule(
                        "an even power",
                        "any t in (-inf, inf); show 0 <= (t - 1)^#",
                        identity("(t - 1)^#", "(t - 1)^#"),
                        "4",
                        "3",
                        "not shown"),
                rule(
                        "a difference",
                        "any s, t in (-inf, inf); show 0 <= (s + t)^2 # t^2",
                        identity("(s + t)^2 # t^2", "(s + t)^2 # t^2"),
                        "+",
                        "-",
                        "not shown"),
                rule(
                        "a split",
                        "any N in -inf..inf; show 0 <= N * (N - #)",
                        split("N * (N - #)", "N - 1"),
                        "1",
                        "2",
                        "not shown"),
                rule(
                        "whole numbers",
                        "any N in #; show 0 <= N * (N - 1)",
                        split("N * (N - 1)", "N - 1"),
                        "-inf..inf",
                        "(-inf, inf)",
                        "not shown"),
                rule("a root", "any t in [#, 1]; show 0 <= t", identity("t", "sqrt(t)^2"), "0", "-1", "not shown"),
                rule("a floor", "any t in [0, 5]; show t - # <= floor(t)", "'lemmas': []", "1", "0.9", "not shown"),
                rule(
                        "concavity",
                        "any b in [0, #]; show 2^b <= 1 + b",
                        identity("b * (1 - b)", "b * (1 - b)", "1 + b - 2^b", "concave(1, 2, b)"),
                        "1",
                        "1.01",
                        "not shown"),
                rule(
                        "convexity",
                        "any b in [#, 3]; show 1 + b <= 2^b",
                        identity("2^b - 1 - b", "convex(1, 2, b)"),
                        "1",
                        "0.99",
                        "not shown"),
                rule(
                        "a rising base",
                        "any v in [#, 2]; any b in [0, 1]; show 1 <= v^b",
                        identity("v^b - 1", "rising(1, v, b)"),
                        "1",
                        "0.5",
                        "not shown"),
                rule(
                        "a rising exponent",
                        "any b in [#, 1]; show 1 <= 2^b",
                        identity("2^b - 1", "rising(1, 2, b)"),
                        "0",
                        "-1",
                        "not shown"),
                rule(
                        "the logarithm",
                        "any t in (0, inf); show log(t) <= t - #",
                        identity("t - 1 - log(t)", "log_gap(t)"),
                        "1",
                        "1.01",
                        "not shown"),
                rule(
                        "the exponential",
                        "any t in (-inf, inf); show # + t <= exp(t)",
                        identity("exp(t) - 1 - t", "exp_gap(t)"),
                        "1",
                        "1.01",
                        "not shown"),
                rule(
                        "a whole exponent",
                        "any N in 1..inf; any q in [#, 1]; show 0 <= q^N",
                        "'lemmas': []",
                        "0",
                        "-1",
                        "not shown"),
                rule(
                        "the weights after by",
                        "any t in [0, 1]; number a; assume low: 0 <= a; show 0 <= t * a by # * low",
                        "'uses': [{'condition': 'assume(0)', 'weight': 't'}]",
                        "t",
                        "2 * t",
                        "not those after 'by'"),
                rule(
                        "a matrix condition",
                        "any n in (0, #]; linear A: norm n; point x, y; u = A(x); v = A(y);"
                                + "show |u - v|^2 <= |x - y|^2",
                        "'uses': [{'condition': 'A.norm', 'weight': '1', 'combination': {'0': '1', '1': '-1'}}],"
                                + "'squares': [{'weight': '(1 - n) * (1 + n)', 'vector': {'0': '1', '1': '-1'}}]",
                        "1",
                        "2",
                        "not shown"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("rules")
    void eachRuleStopsWhereItsClaimTurnsFalse(
            String rule, String text, String argument, String sound, String broken, String fault) {
        Conclusion valid = checked(text.replace("#", sound), argument.replace("#", sound));
        assertThat(valid.verdict()).as("%s", valid).isEqualTo(ProofVerdict.PROVED);
        Conclusion invalid = checked(text.replace("#", broken), argument.replace("#", broken));
        assertThat(invalid.verdict()).isEqualTo(ProofVerdict.UNDECIDED);
        assertThat(invalid.explanation()).contains("not valid", fault);
    }

    @Test
    void aLineThatThePlanLeavesUnprovedCannotBeUsed() {
        Theorem theorem = theorem("any t in [0, 1]; number a; have 0 <= a; show 0 <= a");
        String use = "{'line': 4, 'case': '', 'uses': [{'condition': 'have(0)', 'weight': '1'}]}";
        assertThat(theorem.verify(certificate("{}", "[3]", use)).explanation())
                .contains("cannot use a condition have(0)");
        assertThat(theorem.verify(certificate("{}", "[]", use)).explanation()).contains("on line 3");
        Conclusion nothing = theorem.verify(certificate("{}", "[3, 4]", use));
        assertThat(nothing.verdict()).isEqualTo(ProofVerdict.UNDECIDED);
        assertThat(nothing.steps()).containsEntry(3, ProofVerdict.UNDECIDED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"{}", "{'t.low': 1}", "{'t.low': 7, 't.high': 7}", "{'s.low': 1}"})
    void noPlanLeavesAnEndOut(String apart) {
        String use = "{'line': 4, 'case': '', 'uses': [{'condition': 'assume(0)', 'weight': '1 / t'}]}";
        Conclusion conclusion = theorem("any t in [0, 1]; number a; assume 0 <= t * a; show 0 <= a")
                .verify(certificate(apart, "[]", use));
        assertThat(conclusion.explanation()).contains("not valid: on line 4");
    }

    @Test
    void manyValuesApartAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> theorem("any N in 0..inf; show 0 <= N")
                        .verify(certificate("{'N.low': 999999}", "[]", "{'line': 2, 'case': ''}")))
                .withMessageContaining("more than 512 cases");
    }

    /** Exponents that wrapped round as ints would make the first two equal to 1 or too small. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "((((1 / t)^128)^128)^128)^128",
                "((2^1000)^5)^(999999/1000)",
                "((2/3)^1000)^1000",
                "(1 + t)^1000",
                "1 / (t - t)",
                "0^(-1)",
                "concave(0, 1, 1/2)",
                "log(0)",
                "sqrt(-1)",
                "s",
                "t[1]",
                "|t|",
                "sum(k = 1 to 2, k)",
                "min(t, 1)",
                "t +",
                "",
                "1e9999",
                "t^t^t^t^1001"
            })
    void aWeightWithoutAValueIsRejected(String weight) {
        Conclusion conclusion = checked(
                "any t in (0, 1); number a; assume 0 <= a; show 0 <= a",
                "'uses': [{'condition': 'assume(0)', 'weight': '1 + 0 * (" + weight + ")'}]");
        assertThat(conclusion.explanation()).startsWith("The certificate is not valid");
    }

    private static Arguments rule(String... parts) {
        return Arguments.of((Object[]) parts);
    }

    /** Takes each formula followed by its reason. */
    private static String identity(String... texts) {
        return IntStream.range(0, texts.length / 2)
                .mapToObj(i -> "{'formula': '" + texts[2 * i] + "', 'reason': '" + texts[2 * i + 1] + "'}")
                .collect(Collectors.joining(", ", "'lemmas': [", "]"));
    }

    private static String split(String formula, String divider) {
        return "'lemmas': [{'formula': '" + formula + "', 'divider': '" + divider + "'}]";
    }

    private static Conclusion checked(String text, String argument) {
        Theorem theorem = theorem(text);
        long last = theorem.text().lines().count();
        return theorem.verify(certificate("{}", "[]", "{'line': " + last + ", 'case': '', " + argument + "}"));
    }

    private static String certificate(String apart, String unproved, String arguments) {
        return "{'format': 2, 'proofs': [{'apart': %s, 'unproved': %s, 'arguments': [%s]}]}"
                .formatted(apart, unproved, arguments)
                .replace('\'', '"');
    }
}
