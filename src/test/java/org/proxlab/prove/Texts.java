package org.proxlab.prove;

/** Theorems for tests, written on one line with semicolons. */
final class Texts {
    static final String GRADIENT_DESCENT = """
            let N = 3 in 1..5
            let L = 1 in [0.01, 1000]
            let share = 1
            function f: convex, smooth L
            point best minimises f
            point x[0]
            for k = 1 to N
              x[k] = x[k-1] - grad(f, x[k-1]) / L
            end
            show f(x[N]) - f(best) <= share * L / (4 * N + 2) * |x[0] - best|^2
            """;

    private Texts() {}

    static Theorem theorem(String lines) {
        return Theorem.parse("t", lines.replaceAll("; ?", "\n"));
    }

    static Theorem gradientDescent() {
        return Theorem.parse("descent", GRADIENT_DESCENT);
    }
}
