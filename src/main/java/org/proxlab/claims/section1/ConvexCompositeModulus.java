package org.proxlab.claims.section1;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.proxlab.check.Chord;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Effort;
import org.proxlab.check.Sharp;
import org.proxlab.functions.ProxFunction;
import org.proxlab.functions.losses.Huber;
import org.proxlab.functions.norms.L1Norm;
import org.proxlab.functions.norms.L2Norm;
import org.proxlab.functions.norms.MaxEntry;
import org.proxlab.linear.Vectors;

/** f(c(x)) is (L β)-weakly convex if f is convex and L-Lipschitz, and the derivative of c is β-Lipschitz. */
@Sharp
@Effort(tries = 300, searchSteps = 150)
final class ConvexCompositeModulus extends Claim<ConvexCompositeModulus.Instance> {
    enum Outer {
        L1_NORM(new L1Norm(1)),
        L2_NORM(new L2Norm(2)),
        MAX_ENTRY(new MaxEntry(0.5)),
        HUBER(new Huber(1));

        @SuppressWarnings("ImmutableEnumChecker") // functions are immutable by contract
        private final ProxFunction f;

        Outer(ProxFunction f) {
            this.f = f;
        }
    }

    /** The inner map is c_i(x) = b_i + q_i φ(⟨w_i, x⟩), where φ is the sine or half the square, so that |φ''| ≤ 1. */
    record Instance(ProxFunction f, double[] b, double[] q, double[][] w, boolean sine, Chord chord) {
        double value(double[] x) {
            double[] c = new double[b.length];
            Arrays.setAll(c, i -> b[i] + q[i] * bend(Vectors.dot(w[i], x)));
            return f.value(c);
        }

        private double bend(double s) {
            return sine ? Math.sin(s) : s * s / 2;
        }

        double lipschitz() {
            return f.lipschitz(b.length).orElseThrow();
        }

        double beta() {
            double[] curvatures = new double[q.length];
            Arrays.setAll(curvatures, i -> q[i] * Vectors.squaredNorm(w[i]));
            return Vectors.norm(curvatures);
        }
    }

    ConvexCompositeModulus() {
        super("Section 1");
    }

    @Override
    protected Instance instance(Draw draw) {
        int n = draw.integer("n", 1, 3);
        int m = draw.integer("m", 1, 3);
        return new Instance(
                draw.oneOf("f", Outer.class).f,
                draw.vector("b", m, 5),
                draw.vector("q", m, 3),
                draw.matrix("w", m, n, 2),
                draw.flag("sine"),
                Chord.draw(draw, n, 3));
    }

    @Override
    protected Comparison check(Instance at) {
        return compare(at, at::value);
    }

    private static Comparison compare(Instance at, ToDoubleFunction<double[]> composite) {
        double innerSize = Vectors.norm(at.b) + Vectors.norm(at.q) + at.beta() * Math.pow(at.chord.size(), 2);
        return at.chord.weaklyConvex(composite, at.lipschitz() * at.beta()).summedFrom(at.lipschitz() * innerSize);
    }

    @Override
    protected List<Control<Instance>> controls() {
        return List.of(
                new Control<>("a concave outer function", at -> compare(at, x -> -at.value(x))),
                new Control<>(
                        "an outer function that is not Lipschitz",
                        at -> compare(at, x -> Math.pow(Math.max(0, at.value(x)), 2))));
    }
}
