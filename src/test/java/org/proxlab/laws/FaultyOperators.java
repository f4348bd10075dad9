package org.proxlab.laws;

import static java.lang.Math.abs;
import static java.lang.Math.copySign;
import static java.lang.Math.sqrt;
import static org.proxlab.laws.Formulas.CUBE;
import static org.proxlab.laws.Formulas.L1;
import static org.proxlab.laws.Formulas.L2;
import static org.proxlab.laws.Formulas.LOG_BARRIER;
import static org.proxlab.laws.Formulas.MAX_NORM;
import static org.proxlab.laws.Formulas.MCP;
import static org.proxlab.laws.Formulas.SQUARE;
import static org.proxlab.laws.Formulas.huber;
import static org.proxlab.laws.Formulas.keep;
import static org.proxlab.laws.Formulas.l0;
import static org.proxlab.laws.Formulas.l1Sphere;
import static org.proxlab.laws.Formulas.logSum;
import static org.proxlab.laws.Formulas.simplex;
import static org.proxlab.laws.Formulas.soft;
import static org.proxlab.laws.Specimen.INFINITY;
import static org.proxlab.laws.Specimen.map;
import static org.proxlab.laws.Specimen.separable;
import static org.proxlab.laws.Specimen.set;
import static org.proxlab.laws.Specimen.sum;
import static org.proxlab.linear.Vectors.norm;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.proxlab.functions.ProxFunction;
import org.proxlab.laws.internal.inputs.Points;

/** At least one operator for each way in which published ones have gone wrong. */
final class FaultyOperators {
    private static final String BEATEN = "prox\\(x = .*\\) returned .*, objective .*, but .* has .*";
    private static final String NEARER =
            "prox\\(x = .*\\) returned .*, at distance .* is in the set too, at distance .*";

    private FaultyOperators() {}

    /** An operator, the law that must be named as the cause, and a pattern for its message. */
    record Fault(String kind, Supplier<ProxFunction> operator, String law, String message) {
        Fault(String kind, ProxFunction operator, String law, String message) {
            this(kind, () -> operator, law, message);
        }

        @Override
        public String toString() {
            return kind;
        }
    }

    static List<Fault> wrongFormulas() {
        return List.of(
                new Fault(
                        "the step is dropped",
                        MAX_NORM.withProx((x, mu) -> MAX_NORM.prox(x, 1)),
                        "minimises",
                        BEATEN + "look at how the step is used."),
                new Fault("the switch point ignores the step", huber((t, mu) -> 2), "minimises", BEATEN),
                new Fault("the switch point is 0.5% out", huber((t, mu) -> 1.005 * (1 + mu)), "minimises", BEATEN),
                new Fault("the threshold is 0.1% out", l0(mu -> 1.001 * sqrt(2 * mu)), "minimises", BEATEN),
                new Fault(
                        "a narrow band of steps",
                        L1.withProx((x, mu) -> L1.prox(x, mu > 0.6 && mu < 0.9 ? 0.6 : mu)),
                        "minimises",
                        BEATEN),
                new Fault(
                        "interior points are moved",
                        set(x -> sum(x, Math::abs) <= 1 + 1e-6, x -> l1Sphere(x, 1)),
                        "minimises",
                        NEARER),
                new Fault(
                        "feasible but not nearest",
                        set(x -> sum(x, Math::abs) <= 1 + 1e-9, x -> map(x, t -> t / Math.max(1, sum(x, Math::abs)))),
                        "minimises",
                        NEARER),
                new Fault(
                        "a loop is one short",
                        simplex(1e-9).withProx((x, mu) -> simplex(x, 1, Math.max(1, x.length - 1))),
                        "in-domain",
                        ".*outside the domain.*"),
                new Fault(
                        "the tail after a block of 32",
                        L1.withProx((x, mu) -> Points.withEntry(
                                L1.prox(x, mu), x.length - 1, soft(x[x.length - 1], x.length > 32 ? 0 : mu))),
                        "minimises",
                        BEATEN + "entry 33 of 33.*ends of loops and blocks."),
                new Fault(
                        "a shift with the wrong sign",
                        L1.centredAt(0.3).withProx(L1.centredAt(-0.3)::prox),
                        "minimises",
                        BEATEN),
                new Fault("the value omits a weight", L2.times(1.01).withValue(L2::value), "minimises", BEATEN),
                new Fault(
                        "the prox omits a constraint",
                        L1.withValue(x -> sum(x, t -> t < 0 ? INFINITY : t)),
                        "in-domain",
                        "prox\\(x = \\[-\\d\\], mu = .*\\) returned .*its value is infinite.*"),
                new Fault("a local minimiser", logSum(false), "minimises", ".* but \\[0\\] has .*"),
                new Fault(
                        "the largest entries, not the largest in size",
                        set(x -> sum(x, t -> t == 0 ? 0 : 1) <= 2, x -> keep(x, 2, t -> t))
                                .withRho(INFINITY),
                        "minimises",
                        NEARER),
                new Fault("a fault far from 0", huber((t, mu) -> 1).centredAt(1e5), "minimises", BEATEN),
                new Fault("a fault under a huge weight", huber((t, mu) -> 1).times(1e7), "minimises", BEATEN),
                new Fault("a fault under a large constant", huber((t, mu) -> 1).plus(1e10), "minimises", BEATEN),
                new Fault(
                        "a fault in float32",
                        L1.times(1.02).withValue(L1::value).inSinglePrecision().withTolerance(1e-6),
                        "minimises",
                        BEATEN));
    }

    static List<Fault> specialInputs() {
        return List.of(
                new Fault(
                        "0/0 at zero",
                        L2.withProx((x, mu) -> map(x, t -> t * Math.max(0, norm(x) - mu) / norm(x))),
                        "finite",
                        "prox\\(x = \\[0\\], mu = 1\\) returned \\[NaN\\]\\."),
                new Fault(
                        "a branch misses its boundary",
                        separable(
                                t -> abs(t) <= 1.345 ? t * t / 2 : 1.345 * (abs(t) - 1.345 / 2),
                                FaultyOperators::huberWithAGap),
                        "minimises",
                        ".*returned \\[0\\], objective .*"),
                new Fault(
                        "cancellation in a barrier",
                        LOG_BARRIER.withProx((x, mu) -> map(x, t -> (t + sqrt(t * t + 4 * mu)) / 2)),
                        "in-domain",
                        ".*returned \\[0\\], where the value is infinite.*nearly equal numbers.*"),
                new Fault(
                        "cancellation at a tiny scale",
                        CUBE.withProx((x, mu) -> map(x, t -> copySign((sqrt(1 + 4 * mu * abs(t)) - 1) / (2 * mu), t))),
                        "minimises",
                        BEATEN),
                new Fault(
                        "an index out of range",
                        L1.withProx((x, mu) -> x[1] == x[1] + 1 ? x : L1.prox(x, mu)),
                        "finite",
                        ".* raised ArrayIndexOutOfBoundsException: Index 1 .*"),
                new Fault(
                        "the wrong length",
                        L1.withProx((x, mu) -> Arrays.copyOf(L1.prox(x, mu), Math.min(x.length, 3))),
                        "finite",
                        ".*returned \\[0, 0, 0\\], of length 3 instead of 4.*"));
    }

    static List<Fault> badManners() {
        return List.of(
                new Fault(
                        "the input is overwritten",
                        L1.withProx((x, mu) -> {
                            Arrays.setAll(x, i -> soft(x[i], mu));
                            return x;
                        }),
                        "input-untouched",
                        "prox\\(x = \\[1\\], mu = 1\\) overwrote its input, which now holds \\[0\\].*"),
                new Fault(
                        "the output is shared",
                        FaultyOperators::sharingItsOutput,
                        "stateless",
                        ".*overwrote that array.*"),
                new Fault("the first step is cached", FaultyOperators::cachingItsStep, "stateless", ".*fresh copy.*"),
                new Fault(
                        "out is read first",
                        new Accumulating(),
                        "overwrites-output",
                        ".*reads out before writing it.*"),
                new Fault(
                        "x is read after out is written",
                        new ClearingFirst(),
                        "in-place",
                        ".*when out was x itself.*"));
    }

    static List<Fault> falseDeclarations() {
        return List.of(
                new Fault(
                        "the modulus is 5% too small",
                        MCP.withRho(0.95 / 3), "declared-modulus", ".*That takes rho >= 0.3.*"),
                new Fault(
                        "the constant ignores the length",
                        L1.withLipschitz(n -> 1),
                        "declared-lipschitz",
                        ".*above the declared Lipschitz constant 1 for length 2\\."));
    }

    private static double huberWithAGap(double t, double mu) {
        double knot = 1.345 * (1 + mu);
        return abs(t) < knot ? t / (1 + mu) : abs(t) > knot ? t - copySign(1.345 * mu, t) : 0;
    }

    private static ProxFunction sharingItsOutput() {
        Map<Integer, double[]> buffers = new HashMap<>();
        return L1.withProx((x, mu) -> {
            double[] buffer = buffers.computeIfAbsent(x.length, double[]::new);
            Arrays.setAll(buffer, i -> soft(x[i], mu));
            return buffer;
        });
    }

    private static ProxFunction cachingItsStep() {
        Map<Integer, Double> firstSteps = new HashMap<>();
        return SQUARE.withProx((x, mu) -> SQUARE.prox(x, firstSteps.computeIfAbsent(x.length, n -> mu)));
    }

    private record Accumulating() implements ProxFunction {
        @Override
        public double value(double[] x) {
            return L1.value(x);
        }

        @Override
        public void prox(double[] x, double mu, double[] out) {
            Arrays.setAll(out, i -> out[i] + soft(x[i], mu));
        }
    }

    private record ClearingFirst() implements ProxFunction {
        @Override
        public double value(double[] x) {
            return L1.value(x);
        }

        @Override
        public void prox(double[] x, double mu, double[] out) {
            Arrays.fill(out, 0);
            Arrays.setAll(out, i -> soft(x[i], mu));
        }
    }
}
