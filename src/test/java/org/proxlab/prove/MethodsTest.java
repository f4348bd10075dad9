package org.proxlab.prove;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.proxlab.prove.Texts.theorem;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Equations, definitions, implicit steps, mixed zeros, hypotheses for all points, quadratics and diameters. */
class MethodsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            PROVED @ point x, y; show |x + y|^2 + |x - y|^2 = 2 * |x|^2 + 2 * |y|^2
            REFUTED @ point x; show 0 = |x|^2
            REFUTED @ point x; show |x|^2 = 0
            PROVED @ number a, b; assume a = 2 * b; show 4 * b = 2 * a
            PROVED @ point x, y, z; assume x = 2 * y; show dot(x, z) = 2 * dot(y, z)
            PROVED @ function f: convex, smooth 1; point x; y = prox(f, x, 1); show y = x - grad(f, y)
            REFUTED @ function f: convex, smooth 1; point x; y = prox(f, x, 1); show y = x - grad(f, x)
            PROVED @ operator T: monotone; point p zeroes T; point x, y; assume y + T(y) = x; show |y - p|^2 <= |x - p|^2
            REFUTED @ operator T: monotone; point p zeroes T; point x, y; assume y + T(y) = x; show |y - p|^2 <= |x - p|^2 / 2
            PROVED @ function f: convex; D(u, v) = f(u) - f(v) - dot(grad(f, v), u - v); point u, v; show 0 <= D(v, u)
            REFUTED @ function f: convex; D(u, v) = f(u) - f(v) - dot(grad(f, v), u - v); point u, v; show D(u, v) = D(v, u)
            PROVED @ point x, y; c = 2; G(u) = c * u; c = 3; show G(x) = 2 * x
            PROVED @ point x[1], x[2]; S(n) = sum(k = 1 to n, x[k]); show sum(k = 1 to 2, S(k)) = 2 * x[1] + x[2]
            PROVED @ point x; F[0](u) = |u|^2; for k = 1 to 3; F[k](u) = F[k-1](u) + k * |u|^2; end; show grad(F[3], x) = 14 * x
            PROVED @ function f[1], f[2]: convex, smooth 1; F(u) = sum(i = 1 to 2, f[i](u)) / 2; point x; show F(x - grad(F, x)) <= F(x) - |grad(F, x)|^2 / 2
            REFUTED @ function f[1], f[2]: convex, smooth 1; F(u) = sum(i = 1 to 2, f[i](u)); point x; show F(x - 1.1 * grad(F, x)) <= F(x)
            PROVED @ function g: convex; linear A: norm 2; subspace V; point x, b; F(u) = 3 * g(A(project(V, 2 * u)) - b); show grad(F, x) = 6 * project(V, adjoint(A, grad(g, 2 * A(project(V, x)) - b)))
            PROVED @ function g: weakly convex 1; point x; F(u) = envelope(g, u, 1/2); show grad(F, x) = 2 * (x - prox(g, x, 1/2))
            PROVED @ function f: convex; point x; F(u) = 2 * f(u) + |u|^2 / 2; show prox(F, x, 1) = prox(f, x / 2, 1)
            PROVED @ function f, g: convex; linear A: norm 1; F(u) = f(u) + g(A(u)); point x; show envelope(F, x, 2) <= F(x)
            PROVED @ function f, g: convex; F(u) = f(u) + g(u); point best minimises F; point x; show F(best) <= F(x)
            PROVED @ point x, g; point y minimises dot(g, y) + |y - x|^2; show y = x - g / 2
            PROVED @ function f: convex; point x; point y minimises f(y) + |y - x|^2 / 2; show y = x - grad(f, y)
            REFUTED @ function f: convex; point x; y = prox(f, x, 1); show y = x - grad(f, y)
            PROVED @ function f: convex; linear A: norm 1; point b, x; E(u) = f(u) + |A(u) - b|^2; point y minimises E(y); show E(y) <= E(x)
            REFUTED @ function f: convex; linear A: norm 1; point b, x; point y minimises f(y) + |A(y) - b|^2; show f(y) <= f(x)
            PROVED @ linear A: norm 1; point b, x; point y minimises |A(y) - b|^2; show |A(y) - b|^2 <= |A(x) - b|^2
            PROVED @ function f: weakly convex 9; point x; point y minimises f(y) + |y - x|^2; show f(y) + |y - x|^2 <= f(x)
            REFUTED @ function f: weakly convex 9; point x; point y minimises f(y) + |y - x|^2; show f(y) + 3 * |y - x|^2 <= f(x)
            PROVED @ operator F: monotone, lipschitz 1; function C: indicator; point p zeroes C + F; point z; show 0 <= dot(F(p), prox(C, z, 1) - p)
            REFUTED @ operator F: monotone, lipschitz 1; function C: indicator; point p zeroes F + C; show F(p) = 0
            REFUTED @ function f: smooth 1; point p zeroes f; point x; show f(p) <= f(x)
            PROVED @ operator T: lipschitz 2; point p zeroes T; assume for all u: |u - p|^2 <= dot(T(u), u - p); point x; show |x - T(x) / 4 - p|^2 <= 3/4 * |x - p|^2
            PROVED @ function f, h: convex; D(u, v) = h(u) - h(v) - dot(grad(h, v), u - v); assume for all u, v: f(u) <= f(v) + dot(grad(f, v), u - v) + D(u, v); point x; point y minimises dot(grad(f, x), y) + D(y, x); show f(y) <= f(x)
            PROVED @ operator T: lipschitz 1; assume for all u: T(u) = -T(-u); point x; show |T(x)|^2 <= |x|^2
            PROVED @ function f: quadratic; point x, y; show grad(f, (x + y) / 2) = (grad(f, x) + grad(f, y)) / 2
            PROVED @ function f: quadratic, convex; point x, y; show f(x) - f(y) = dot(grad(f, x) + grad(f, y), x - y) / 2
            PROVED @ function f: quadratic, smooth 1; point p minimises f; point x, y; show 0 <= dot(grad(f, x) - grad(f, y), x - y)
            REFUTED @ function f: quadratic, smooth 1; point p zeroes f; point x, y; show 0 <= dot(grad(f, x) - grad(f, y), x - y)
            REFUTED @ function f: quadratic, smooth 1; point x, y; show 0 <= dot(grad(f, x) - grad(f, y), x - y)
            REFUTED @ function f: quadratic, convex; point x, y; show |grad(f, x) - grad(f, y)|^2 <= |x - y|^2
            PROVED @ function f: quadratic, convex, smooth 1; point p minimises f; point x; show f(x - grad(f, x)) - f(p) <= 2/27 * |x - p|^2 * 1.001
            REFUTED @ function f: quadratic, convex, smooth 1; point p minimises f; point x; show f(x - grad(f, x)) - f(p) <= 2/27 * |x - p|^2 * 0.999
            PROVED @ function C: indicator, diameter 2; point x, y; show |prox(C, x, 1) - prox(C, y, 1)|^2 <= 4
            REFUTED @ function C: indicator, diameter 2; point x, y; show |prox(C, x, 1) - prox(C, y, 1)|^2 <= 3.9
            PROVED @ function C: indicator, diameter 2; point x, y; assume C(x) = 0; assume C(y) <= 0; show |x - y|^2 <= 4
            """)
    void decides(ProofVerdict verdict, String text) {
        assertThat(theorem(text).prove().verdict()).isEqualTo(verdict);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "any N in 1..inf; point x[0], g; number t[0]; for k = 1 to N; x[k] = x[k-1] + g; t[k] = t[k-1] + 2;"
                        + "have x[k] = x[0] + k * g; have t[k] = t[0] + 2 * k; end;"
                        + "show dot(x[N] - x[0], g) + t[N] - t[0] = N * (|g|^2 + 2)",
                "any N in 1..inf; any c in (0, inf); function f, h: convex; D(u, v) = h(u) - h(v) - dot(grad(h, v), u - v);"
                        + "point z, x[0]; for k = 1 to N; point x[k] minimises c * f(x[k]) + D(x[k], x[k-1]);"
                        + "have k * c * (f(x[k]) - f(z)) + D(z, x[k]) <= D(z, x[0]); end;"
                        + "show c * N * (f(x[N]) - f(z)) <= D(z, x[0])",
                "any m in (0, 1); function f: smooth 1; number least; assume for all u: 2 * m * (f(u) - least) <= |grad(f, u)|^2;"
                        + "point x; show f(x - grad(f, x)) - least <= (1 - m) * (f(x) - least)",
                "any s in (0, 2]; function f: quadratic, convex, smooth 1; point p zeroes f; point x;"
                        + "show |x - s * grad(f, x) - p|^2 <= |x - p|^2"
            })
    void provesForAllParameters(String text) {
        theorem(text).assertProved();
    }

    @ParameterizedTest
    @ValueSource(strings = {"0 = c * |x|^2", "-c * |x|^2 = 0", "c * x = 0"})
    void anEquationThatHoldsInOneDirectionIsNotUsed(String equation) {
        Conclusion conclusion = theorem("any c in (0, 1]; point x; have " + equation + "; show |x|^2 <= 0")
                .prove();

        assertThat(conclusion.verdict()).isEqualTo(ProofVerdict.REFUTED);
        assertThat(conclusion.steps()).containsEntry(3, ProofVerdict.REFUTED);
    }

    @Test
    void theCertificateOfAnEquationNeedsBothDirections() {
        Theorem equation = theorem("number a, b; assume a = b; show 2 * a = 2 * b");
        String certificate = equation.assertProved().certificate().orElseThrow();
        String half = certificate.replaceFirst(",\\s*\"converse: assume\\(0\\)\"\\s*:\\s*\"-2\"", "");

        assertThat(equation.verify(certificate).verdict()).isEqualTo(ProofVerdict.PROVED);
        assertThat(half).isNotEqualTo(certificate);
        assertThat(equation.verify(half).verdict()).isEqualTo(ProofVerdict.UNDECIDED);
    }

    /** The hypothesis makes f constant, which two points cannot show. */
    @Test
    void anExampleThatMeetsAHypothesisOnlyAtItsOwnPointsRefutesNothing() {
        Conclusion conclusion = theorem(
                        "function f: convex; assume for all u: f(u) <= 0; point x, y; show f(x) <= f(y)")
                .prove();

        assertThat(conclusion.verdict()).isEqualTo(ProofVerdict.UNDECIDED);
        assertThat(conclusion.explanation()).contains("must meet the hypothesis on line 2 at all points");
    }

    /** No point minimises this, but one is stationary. */
    @Test
    void aStationaryPointOfAConcaveExpressionRefutesNothing() {
        Conclusion conclusion = theorem("point x; point y minimises -|2 * y - x|^2; show |y|^2 <= 1")
                .prove();

        assertThat(conclusion.verdict()).isEqualTo(ProofVerdict.UNDECIDED);
        assertThat(conclusion.explanation()).contains("y as a global minimiser");
    }

    @Test
    void saysWhichSubgradientItTookOnlyWhereThereIsAChoice() {
        String step = "; point x; point y minimises f(y) + |y - x|^2; show ";

        assertThat(theorem("function f: convex" + step + "grad(f, y) = 2 * (x - y)")
                        .prove()
                        .warnings())
                .singleElement()
                .asString()
                .contains("grad(f, ...) is the subgradient that makes it a minimiser");
        assertThat(theorem("function f: convex, smooth 1" + step + "grad(f, y) = 2 * (x - y)")
                        .prove()
                        .warnings())
                .isEmpty();
        assertThat(theorem("function f: convex" + step + "f(y) <= f(x)").prove().warnings())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '"', textBlock = """
            point x; show x = 1 @ a point is needed here, not a constant
            D(u, u) = u; show 0 <= 1 @ u is in this list twice
            D(u) = u + w; show 0 <= 1 @ line 1, column 12: w is not defined
            D(u, v) = |u - v|^2; point x; show D(x) <= 1 @ write D(u, v)
            D(u, v) = |u - v|^2; point x; show |grad(D, x)|^2 <= 1 @ a function of one point is needed
            G(u) = 2 * u; point x; show |grad(G, x)|^2 <= 1 @ a number is needed here, not a point
            F[1](u) = F[1](u); show F[1](0) <= 1 @ one of them may use itself
            function f: convex; F(u) = -f(u); point x; y = grad(F, x); show 0 <= 1 @ needs a positive weight
            function f: smooth 1; F(u) = 3 * f(u); point x; y = prox(F, x, 1/2); show 0 <= 1 @ the prox of F needs mu * rho < 1
            linear A: norm 2; F(u) = -|A(u)|^2; point x; y = prox(F, x, 1/8); show 0 <= 1 @ the prox of F needs mu * rho < 1
            function f: smooth 1; point y minimises |grad(f, y)|^2; show 0 <= 1 @ not in a grad, a prox or an operator
            point x; point y minimises |x|^2; show 0 <= 1 @ this does not depend on y
            linear A: norm 1; point y minimises dot(y, A(y)); show 0 <= 1 @ A maps into another space
            point x; assume for all u: dot(x, u) <= 0; show 0 <= 1 @ no function, operator or map is asked at u
            function C: indicator; assume for all u: |grad(C, u)|^2 <= 1; show 0 <= 1 @ no grad outside its set
            function f: convex; show for all u: 0 <= f(u) @ only a hypothesis takes 'for all'
            any c in (0, 1]; function C, D: indicator; F(u) = C(u) + D(u); point x; have 0 <= |prox(F, x, c)|^2; show 0 <= 1 @ a have may assume nothing
            any c in (0, 1]; function C: indicator; F(u) = c * C(u); point x; have 0 <= 0; have 0 <= |grad(F, x)|^2; show 0 <= 1 @ a have may assume nothing
            function f: convex, diameter 1; show 0 <= 1 @ only the set of an indicator has a diameter
            function f: quadratic, lipschitz 1; show 0 <= 1 @ is Lipschitz only if it is affine
            """)
    void namesTheFault(String text, String message) {
        assertThatThrownBy(() -> theorem(text).prove())
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(message);
    }
}
