package org.proxlab.claims.regularisers;

import java.util.stream.IntStream;
import org.proxlab.check.Chord;
import org.proxlab.check.Comparison;
import org.proxlab.check.Draw;
import org.proxlab.check.Oracles;
import org.proxlab.linear.Vectors;

/** The function x ↦ Σ φ(⟨a_i, x⟩ - b_i) that Section 6.2 names after Tukey, with a chord to test it on. */
record RobustFit(double[][] a, double[] b, Chord chord) {
    static RobustFit draw(Draw draw) {
        int m = draw.integer("m", 1, 3);
        int n = draw.integer("n", 1, 3);
        return new RobustFit(draw.matrix("A", m, n, 10), draw.vector("b", m, 2), Chord.draw(draw, n, 0.5));
    }

    double value(double[] x) {
        return IntStream.range(0, b.length)
                .mapToDouble(i -> RegulariserFormulas.phi(Vectors.dot(a[i], x) - b[i]))
                .sum();
    }

    Comparison hasModulus(double rho) {
        // The slope of φ is below 1, so the rounding in a residual reaches the value no larger.
        return chord.weaklyConvex(this::value, rho).summedFrom(Oracles.spectralNorm(a) * chord.size(), Vectors.norm(b));
    }
}
