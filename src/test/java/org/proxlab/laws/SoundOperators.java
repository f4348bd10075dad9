package org.proxlab.laws;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.sqrt;
import static org.proxlab.laws.Formulas.CUBE;
import static org.proxlab.laws.Formulas.HUBER;
import static org.proxlab.laws.Formulas.L0;
import static org.proxlab.laws.Formulas.L1;
import static org.proxlab.laws.Formulas.L2;
import static org.proxlab.laws.Formulas.LOG_BARRIER;
import static org.proxlab.laws.Formulas.LOG_SUM;
import static org.proxlab.laws.Formulas.MAX_NORM;
import static org.proxlab.laws.Formulas.MCP;
import static org.proxlab.laws.Formulas.SQUARE;
import static org.proxlab.laws.Formulas.ball;
import static org.proxlab.laws.Formulas.bisect;
import static org.proxlab.laws.Formulas.keep;
import static org.proxlab.laws.Formulas.simplex;
import static org.proxlab.laws.Specimen.INFINITY;
import static org.proxlab.laws.Specimen.map;
import static org.proxlab.laws.Specimen.separable;
import static org.proxlab.laws.Specimen.set;
import static org.proxlab.laws.Specimen.sum;
import static org.proxlab.linear.Vectors.maxNorm;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/** Operators that are right, but that a careless validator would accuse. */
final class SoundOperators {
    private SoundOperators() {}

    static Map<String, Specimen> all() {
        Map<String, Specimen> all = new LinkedHashMap<>();
        all.put("a huge weight", MAX_NORM.times(1e8));
        all.put("a tiny weight", L2.times(1e-8).withLipschitz(n -> 1e-8));
        all.put("a large constant", HUBER.plus(1e12));
        all.put("a far-off centre", L1.centredAt(1e8).withLipschitz(Math::sqrt));
        all.put("a far-off centre that prox cannot lead to", MCP.centredAt(1e7));
        all.put("a far-off ball", ball(1, 1e-9).centredAt(1e6));
        all.put("a value that cancels", SQUARE.centredAt(1e4).withValue(x -> sum(x, t -> t * t / 2 - 1e4 * t + 5e7)));
        all.put("float32, declared", HUBER.inSinglePrecision().withTolerance(1e-6));
        all.put("float32, not declared", ball(1, 0).inSinglePrecision());
        all.put("bisection, declared", pseudoHuber(1e-6).withTolerance(1e-6));
        all.put("bisection, not declared", pseudoHuber(1e-9));
        all.put("bisection on a thin set", simplexByBisection().withTolerance(1e-7));
        all.put("a set with no slack", ball(0.7, 0));
        all.put("a set with much slack", simplex(1e-5));
        all.put("an equality with no slack", simplex(0));
        all.put("a barrier", LOG_BARRIER);
        all.put("a steep power", CUBE);
        all.put("l0 with its ties", L0);
        all.put("l0 that counts tiny entries as zero", L0.withValue(x -> sum(x, t -> abs(t) > 1e-8 ? 1 : 0)));
        all.put("a global minimiser of log-sum", LOG_SUM);
        all.put(
                "a sparse set",
                set(x -> sum(x, t -> t == 0 ? 0 : 1) <= 2, x -> keep(x, 2, Math::abs))
                        .withRho(INFINITY));
        all.put("a refusal of large steps", refusing(MCP));
        all.put("a function of pairs only", ofEvenLengthsOnly(L2));
        all.put("a singular stiff quadratic", squaredDifference(1e6));
        return all;
    }

    private static Specimen pseudoHuber(double width) {
        return separable(
                        t -> sqrt(1 + t * t) - 1,
                        (t, mu) -> bisect(y -> y + mu * y / sqrt(1 + y * y) - t, -abs(t), abs(t), width))
                .withLipschitz(Math::sqrt);
    }

    private static Specimen simplexByBisection() {
        return simplex(1e-9).withProx((x, mu) -> {
            double top = Arrays.stream(x).max().orElseThrow();
            double level = bisect(cut -> 1 - sum(x, t -> max(t - cut, 0)), top - 1, top, 1e-7 * max(1, maxNorm(x)));
            return map(x, t -> max(t - level, 0));
        });
    }

    private static Specimen refusing(Specimen g) {
        return g.withProx((x, mu) -> {
            if (mu * g.rho() >= 1) {
                throw new IllegalArgumentException("the step is too large");
            }
            return g.prox(x, mu);
        });
    }

    private static Specimen ofEvenLengthsOnly(Specimen g) {
        return g.withValue(x -> g.value(even(x))).withProx((x, mu) -> g.prox(even(x), mu));
    }

    private static double[] even(double[] x) {
        if (x.length % 2 == 1) {
            throw new IllegalArgumentException("the length must be even");
        }
        return x;
    }

    /** w (x1 - x2)² / 2, expanded, with its prox by elimination. */
    private static Specimen squaredDifference(double w) {
        return Specimen.of(x -> w * (x[0] * x[0] - 2 * x[0] * x[1] + x[1] * x[1]) / 2, (x, mu) -> {
                    double a = 1 + mu * w;
                    double b = mu * w;
                    double second = (x[1] + b * x[0] / a) / (a - b * b / a);
                    return new double[] {(x[0] + b * second) / a, second};
                })
                .withDimension(2);
    }
}
