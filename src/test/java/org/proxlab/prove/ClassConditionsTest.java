package org.proxlab.prove;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.proxlab.functions.ProxFunction;
import org.proxlab.functions.calculus.Indicator;
import org.proxlab.functions.norms.L1Norm;
import org.proxlab.functions.penalties.Mcp;
import org.proxlab.laws.catalogue.Catalogue;
import org.proxlab.laws.catalogue.Entry;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;
import org.proxlab.prove.RealMembers.Oracle;
import org.proxlab.prove.internal.model.Implication;
import org.proxlab.prove.internal.translation.Script;
import org.proxlab.sets.Ball;

/**
 * A wrong inequality for a class would prove false theorems. So the conditions that the prover generates must hold on
 * real members, and with a constant that is 10% too strong, the same members must break them.
 */
@PropertyDefaults(tries = 1, shrinking = ShrinkingMode.OFF)
class ClassConditionsTest {
    private static final int MEMBERS = 40;

    private static final String PROXES =
            "point x, y; u = prox(f, x, STEP); v = prox(f, y, STEP / 3); w = prox(f, 2 * u - v, STEP / 2); ";
    private static final String GRADIENTS =
            "point x, y; u = x - grad(f, x) / 3; a = f(y) + f(u); v = prox(f, u + y, 1/8); ";
    private static final String OUTPUTS = "point x, y; u = x - T(x) / 3; v = T(y) + T(u); w = resolvent(T, v, 1/8); ";

    /** Members by name, and the points that are not arbitrary. */
    private record Drawn(int n, Map<String, Object> members, Map<String, double[]> points) {}

    private static Implication translated(String lines) {
        return Script.parse("test", lines.replace("; ", "\n") + "show 0 <= 1\n").implication();
    }

    private static Instantiation instantiate(Implication theorem, Drawn drawn, Random random) {
        Map<String, double[]> points = new HashMap<>(drawn.points());
        return new Instantiation(
                theorem,
                drawn.n(),
                drawn.members(),
                name -> points.computeIfAbsent(name, free -> RealMembers.point(random, drawn.n())));
    }

    /** Each control is a piece of the text, its wrong replacement, and part of the key of the condition that must break. */
    private static void check(Random random, String lines, Function<Integer, Drawn> draw, String... controls) {
        List<Drawn> members = new ArrayList<>();
        Implication theorem = translated(lines);
        for (int k = 0; k < MEMBERS; k++) {
            members.add(draw.apply(1 + k % 4));
            assertThat(instantiate(theorem, members.get(k), random).brokenConditions())
                    .as(lines)
                    .isEmpty();
        }
        for (String control : controls) {
            String[] parts = control.split(" -> | breaks ", -1);
            Implication wrong = translated(lines.replace(parts[0], parts[1]));
            assertThat(members.stream()
                            .flatMap(drawn -> List.of(drawn, drawn, drawn).stream())
                            .anyMatch(drawn -> instantiate(wrong, drawn, random).brokenConditions().stream()
                                    .anyMatch(key -> key.contains(parts[2]))))
                    .as(control)
                    .isTrue();
        }
    }

    private static Drawn one(String name, Object member, int n) {
        return new Drawn(n, Map.of(name, member), Map.of());
    }

    @Property
    void theCataloguesOperatorsMeetTheConditionsOfTheirTraits(@ForAll Random random) {
        int checked = 0;
        for (Entry entry : Catalogue.entries()) {
            for (int k = 0; k < 4; k++) {
                ProxFunction g = entry.draw(random.nextLong());
                int n = g.dimension().orElse(1 + random.nextInt(5));
                if (Double.isFinite(g.rho())) {
                    String traits = g instanceof Indicator && g.rho() == 0
                            ? "indicator"
                            : "weakly convex " + above(g.rho())
                                    + (g.lipschitz(n).isPresent()
                                            ? ", lipschitz "
                                                    + above(g.lipschitz(n).getAsDouble())
                                            : "");
                    Implication theorem = translated("function f: " + traits + "; "
                            + PROXES.replace("STEP", above(0.9 / Math.max(0.5, g.rho()))));
                    assertThat(instantiate(theorem, one("f", atItsOwnProxPoints(g), n), random)
                                    .brokenConditions())
                            .as("%s: %s", g, traits)
                            .isEmpty();
                    checked++;
                }
            }
        }
        assertThat(checked).isGreaterThan(3 * Catalogue.entries().size());
    }

    /** The prover writes a prox point as x - mu s, whose rounding could leave the domain. */
    private static Oracle atItsOwnProxPoints(ProxFunction g) {
        List<double[]> seen = new ArrayList<>();
        return new Oracle(
                x -> g.value(seen.stream()
                        .min(Comparator.comparingDouble(point -> Vectors.distance(point, x)))
                        .orElseThrow()),
                RealMembers.of(g).image(),
                (x, mu) -> {
                    seen.add(g.prox(x, mu));
                    return seen.get(seen.size() - 1);
                });
    }

    private static String above(double value) {
        return new BigDecimal(value).round(new MathContext(12, RoundingMode.UP)).toPlainString();
    }

    @Property
    void nonSmoothFunctions(@ForAll Random random) {
        String proxes = PROXES.replace("STEP", "0.4");
        check(
                random,
                "function f: weakly convex 1, lipschitz 4; " + proxes,
                n -> one("f", RealMembers.of(new Mcp(4, 1)), 1),
                "convex 1 -> convex 0.9 breaks curvature",
                "lipschitz 4 -> lipschitz 3.6 breaks lipschitz");
        check(
                random,
                "function f: convex; " + proxes,
                n -> one("f", RealMembers.of(new L1Norm(1)), n),
                "convex -> strongly convex 0.1 breaks curvature");
    }

    @Property
    void smoothFunctions(@ForAll Random random) {
        for (String[] lower : new String[][] {
            {"strongly convex 1", "1", "strongly convex 1.1"},
            {"convex", "0", "strongly convex 0.1"},
            {"weakly convex 2", "-2", "weakly convex 1.8"}
        }) {
            check(
                    random,
                    "function f: " + lower[0] + ", smooth 5; " + GRADIENTS,
                    n -> one(
                            "f",
                            RealMembers.affine(
                                    RealMembers.symmetric(random, n, Double.parseDouble(lower[1]), 5),
                                    RealMembers.point(random, n)),
                            n),
                    "smooth 5 -> smooth 4.5 breaks curvature",
                    lower[0] + " -> " + lower[2] + " breaks curvature");
        }
        check(
                random,
                "function f: smooth 1, lipschitz 1; " + GRADIENTS,
                n -> one("f", RealMembers.waves(RealMembers.point(random, 1)), 1),
                "smooth 1 -> smooth 0.9 breaks curvature",
                "smooth 1 -> convex, smooth 1 breaks curvature",
                "lipschitz 1 -> lipschitz 0.9 breaks lipschitz");
    }

    @Property
    void aQuadraticsFormulasGiveItsRealPoints(@ForAll Random random) {
        Implication theorem = translated("function f: strongly convex 2, smooth 2; " + GRADIENTS);
        for (int k = 0; k < MEMBERS; k++) {
            Oracle f = RealMembers.affine(
                    MatrixUtils.createRealIdentityMatrix(3).scalarMultiply(2), RealMembers.point(random, 3));
            Instantiation at = instantiate(theorem, one("f", f, 3), random);
            assertThat(at.point("v"))
                    .containsExactly(
                            f.prox().apply(Vectors.combine(1, at.point("u"), 1, at.point("y")), 0.125), within(1e-12));
        }
    }

    @Property
    void globalMinimisers(@ForAll Random random) {
        Function<Integer, Drawn> draw = n -> {
            double[] centre = RealMembers.point(random, n);
            Oracle bowl = RealMembers.affine(RealMembers.symmetric(random, n, 0, 0.5), centre);
            double[] saddle = centre.clone();
            saddle[0] += Math.PI;
            return new Drawn(
                    n, Map.of("f", RealMembers.waves(centre), "g", bowl), Map.of("p", centre, "stationary", saddle));
        };
        check(
                random,
                "function f: smooth 1; function g: convex, smooth 0.5; point p minimises f + g; " + GRADIENTS
                        + "b = g(x) + g(y) + g(u); ",
                draw,
                "smooth 1 -> smooth 0.9 breaks minimiser");
        check(
                random,
                "function f: smooth 1; point p minimises f; " + GRADIENTS,
                draw,
                "point p -> point stationary breaks minimiser");
    }

    @Property
    void operators(@ForAll Random random) {
        check(
                random,
                "operator T: strongly monotone 1; " + OUTPUTS,
                n -> operator(RealMembers.symmetric(random, n, 1, 3).add(RealMembers.skew(random, n)), random),
                "monotone 1 -> monotone 1.1 breaks monotone");
        check(
                random,
                "operator T: monotone; " + OUTPUTS,
                n -> operator(RealMembers.skew(random, n), random),
                "monotone -> cocoercive 0.1 breaks cocoercive");
        check(
                random,
                "operator T: lipschitz 2; " + OUTPUTS,
                n -> operator(RealMembers.ofNorm(random, n, 2), random),
                "lipschitz 2 -> lipschitz 1.8 breaks lipschitz",
                "lipschitz 2 -> monotone breaks monotone");
        // The inverse of a strongly monotone operator is cocoercive.
        check(
                random,
                "operator T: cocoercive 2; " + OUTPUTS,
                n -> operator(
                        MatrixUtils.inverse(
                                RealMembers.symmetric(random, n, 2, 4).add(RealMembers.skew(random, n))),
                        random),
                "cocoercive 2 -> cocoercive 2.2 breaks cocoercive");
        check(
                random,
                "operator T: monotone; point x, y; u = resolvent(T, x, 0.1); v = resolvent(T, y + u, 0.3); ",
                n -> one("T", RealMembers.of(new L1Norm(1)), n),
                "monotone -> strongly monotone 0.1 breaks monotone");
    }

    @Property
    void zerosOfASumAndSeveralTraits(@ForAll Random random) {
        check(
                random,
                "operator T: strongly monotone 0.5, lipschitz 2; operator S: monotone; point p zeroes S + T; " + OUTPUTS
                        + "z = S(w); ",
                n -> {
                    RealMatrix skew = RealMembers.skew(random, n);
                    RealMatrix m = RealMembers.symmetric(random, n, 0.5, 1)
                            .add(skew.scalarMultiply(n == 1 ? 0 : 1 / new SingularValueDecomposition(skew).getNorm()));
                    double[] centre = RealMembers.point(random, n);
                    // With S(x) = skew x, the zero solves (m + skew) p = m centre.
                    double[] zero = MatrixUtils.inverse(m.add(skew)).operate(m.operate(centre));
                    return new Drawn(
                            n,
                            Map.of("T", RealMembers.affine(m, centre), "S", RealMembers.affine(skew, new double[n])),
                            Map.of("p", zero));
                },
                "point p -> point elsewhere breaks T.");
    }

    @Property
    void quadratics(@ForAll Random random) {
        String lines =
                "function f: quadratic, strongly convex 1, smooth 5; " + GRADIENTS + "w = grad(f, 3 * u - 2 * y); ";
        Function<Integer, Drawn> draw = n ->
                one("f", RealMembers.affine(RealMembers.symmetric(random, n, 1, 5), RealMembers.point(random, n)), n);
        check(random, lines, draw, "smooth 5 -> smooth 4.5 breaks hessian", "convex 1 -> convex 1.1 breaks hessian");
        check(random, lines.replace(", smooth 5", ""), draw, "convex 1 -> convex 1.1 breaks hessian");
        check(
                random,
                "function f: smooth 1; " + GRADIENTS,
                n -> one("f", RealMembers.waves(RealMembers.point(random, n)), n),
                "smooth 1 -> smooth 1, quadratic breaks symmetric");

        Drawn drawn = draw.apply(3);
        Oracle f = (Oracle) drawn.members().get("f");
        Implication theorem = Script.parse("test", lines.replace("; ", "\n") + "show f(v) <= 0")
                .implication();
        Instantiation at = instantiate(theorem, drawn, random);
        assertThat(at.of(theorem.left())).isCloseTo(f.value().applyAsDouble(at.point("v")), within(1e-9));
        assertThat(at.point("w"))
                .containsExactly(f.image().apply(Vectors.combine(3, at.point("u"), -2, at.point("y"))), within(1e-9));
    }

    @Property
    void diameters(@ForAll Random random) {
        check(
                random,
                "function f: indicator, diameter 1; " + PROXES.replace("STEP", "1"),
                n -> one("f", atItsOwnProxPoints(new Indicator(new Ball(0.5))), n),
                "diameter 1 -> diameter 0.9 breaks diameter");
    }

    @Property
    void hypothesesForAllPoints(@ForAll Random random) {
        check(
                random,
                "function f: smooth 5; linear A: norm 2; assume for all s, t: 1 * |s - t|^2 <= dot(grad(f, s) - grad(f, t), s - t); "
                        + "assume for all s: |A(grad(f, s) - grad(f, 0))|^2 <= 100 * |s|^2; point x; u = grad(f, x - grad(f, x)); ",
                n -> new Drawn(
                        n,
                        Map.of(
                                "f",
                                        RealMembers.affine(
                                                RealMembers.symmetric(random, n, 1, 5), RealMembers.point(random, n)),
                                "A", RealMembers.ofNorm(random, n, 2)),
                        Map.of()),
                ": 1 * -> : 1.1 * breaks all[0]",
                "100 -> 90 breaks all[1]");
    }

    /** The minimisers of quadratics solve linear systems, which are set up here by hand. */
    @Property
    void implicitSteps(@ForAll Random random) {
        String start = "function f: convex, smooth 5; function g: convex, smooth 3; linear A: norm 2; point x, b; "
                + "c = f(x) + g(b); point y minimises 2 * f(y) + g(A(3 * y) - b) + dot(x, y) + ";
        for (boolean throughMap : new boolean[] {true, false}) {
            Function<Integer, Drawn> draw = n -> {
                RealMatrix p = RealMembers.symmetric(random, n, 1, 5);
                RealMatrix q = RealMembers.symmetric(random, n, 0, 3);
                RealMatrix a = RealMembers.ofNorm(random, n, 2);
                double[] x = RealMembers.point(random, n);
                double[] b = RealMembers.point(random, n);
                RealMatrix system = p.scalarMultiply(2)
                        .add(a.transposeMultiply(q).multiply(a).scalarMultiply(9))
                        .add((throughMap ? a.transposeMultiply(a) : MatrixUtils.createRealIdentityMatrix(n))
                                .scalarMultiply(2));
                double[] y =
                        MatrixUtils.inverse(system).operate(Vectors.combine(3, a.preMultiply(q.operate(b)), -1, x));
                return new Drawn(
                        n,
                        Map.of(
                                "f",
                                RealMembers.affine(p, new double[n]),
                                "g",
                                RealMembers.affine(q, new double[n]),
                                "A",
                                a),
                        Map.of(
                                "x",
                                x,
                                "b",
                                b,
                                "y",
                                y,
                                "grad(f, y)",
                                p.operate(y),
                                "grad(g, y)",
                                q.operate(Vectors.combine(3, a.operate(y), -1, b))));
            };
            String lines = start + (throughMap ? "|A(y)|^2; " : "|y|^2; ");
            check(
                    random,
                    lines,
                    draw,
                    "2 * f(y) -> 2.2 * f(y) breaks curvature",
                    "dot(x, y) -> dot(x, 1.1 * y) breaks curvature");
            Drawn drawn = draw.apply(3);
            assertThat(instantiate(translated(lines), drawn, random).point("y"))
                    .containsExactly(drawn.points().get("y"), within(1e-9));
        }
    }

    @Property
    void zerosOfAnOperatorPlusAFunction(@ForAll Random random) {
        check(
                random,
                "operator T: monotone; function f: convex, smooth 3; point p zeroes T + f; " + OUTPUTS + "z = f(w); ",
                n -> {
                    RealMatrix skew = RealMembers.skew(random, n);
                    RealMatrix hessian = RealMembers.symmetric(random, n, 1, 3);
                    double[] centre = RealMembers.point(random, n);
                    return new Drawn(
                            n,
                            Map.of(
                                    "T",
                                    RealMembers.affine(skew, new double[n]),
                                    "f",
                                    RealMembers.affine(hessian, centre)),
                            Map.of("p", MatrixUtils.inverse(hessian.add(skew)).operate(hessian.operate(centre))));
                },
                "point p -> point elsewhere breaks T.");
    }

    private static Drawn operator(RealMatrix m, Random random) {
        return one("T", RealMembers.affine(m, RealMembers.point(random, m.getRowDimension())), m.getRowDimension());
    }

    @Property
    void linearMapsAndSubspaces(@ForAll Random random) {
        String lines =
                "linear A: norm 2; subspace V; point x, y, z; u = project(V, adjoint(A, A(x) + z) - y); v = project(V, x - u) + adjoint(A, A(y - 2 * u) + A(x)); ";
        check(
                random,
                lines,
                n -> new Drawn(
                        n,
                        Map.of("A", RealMembers.ofNorm(random, n, 2), "V", RealMembers.subspace(random, n)),
                        Map.of()),
                "norm 2 -> norm 1.8 breaks A.norm",
                "norm 2 -> norm 1.8 breaks A.adjoint-norm");
        // An affine set that misses 0 is not a subspace.
        Drawn affine = new Drawn(3, Map.of("A", RealMembers.ofNorm(random, 3, 2), "V", Subspace.sumTo(3, 1)), Map.of());
        assertThat(instantiate(translated(lines), affine, random).brokenConditions())
                .anyMatch(key -> key.contains("orthogonal"));
    }
}
