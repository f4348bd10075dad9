package org.proxlab.prove;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import net.jqwik.api.statistics.Statistics;
import org.proxlab.prove.internal.model.Obligation;
import org.proxlab.prove.internal.model.Plan;
import org.proxlab.prove.internal.translation.Script;
import org.proxlab.prove.internal.translation.Translation;

/** Any text is translated, at fixed parameters and for all of them, or is refused with the place of its fault. */
class DamagedTheoremsTest {
    private static final String MEMBERS = """
            let N = 2 in 1..3
            let mu = 1/4 in [0.1, 0.4]
            function f: smooth 2, weakly convex 1
            function g: convex, lipschitz sqrt(2)
            operator T: monotone, cocoercive 1
            linear A: norm 3
            subspace V
            point best minimises f
            point x[0], y
            number c
            for k = 1 to N
              x[k] = project(V, x[k-1] - mu * (grad(f, x[k-1]) + adjoint(A, prox(g, A(x[k-1]), mu))))
              assume c <= f(x[k]) + envelope(g, A(x[k]), mu)
            end
            show min(k = 1 to N, |T(x[k]) - resolvent(T, y, 2^-1)|^2) <= sum(k = 0 to N, dot(x[k], y)) - c
            """;

    private static final String METHODS = """
            function f[1], f[2]: quadratic, smooth 2
            function h: strongly convex 1
            function C: indicator, diameter sqrt(3)
            operator T: lipschitz 1
            linear A: norm 2
            F(u) = sum(i = 1 to 2, f[i](u)) / 2 + |A(u)|^2 + envelope(h, 2 * u, 1)
            D(u, v) = h(u) - h(v) - dot(grad(h, v), u - v)
            point p zeroes T + C + F
            point q minimises F + h
            point x, z
            point y minimises dot(grad(F, x), y) + 3 * D(y, x) + C(y)
            assume for all u, v: dot(T(u), v) = dot(u, T(v))
            assume z + T(z) = prox(F, y, 1/9)
            show envelope(F, z, 1/9) = D(p, q)
            """;

    private static final String STEPS = """
            any N in 1..inf
            any s in (0, 1]
            function f: convex, smooth 1
            function h: convex
            D(u, v) = h(u) - h(v) - dot(grad(h, v), u - v)
            point p minimises f
            gap(k) = f(x[k]) - f(p)
            assume for all u: f(u) - f(p) <= |grad(f, u)|^2
            point x[0]
            t[0] = 0
            for k = 1 to N
              E(u) = s * f(u) + D(u, x[k-1])
              point x[k] minimises E(x[k])
              t[k] = t[k-1] + max(s, 1/2)
              have same: grad(E, x[k]) = 0
              have one[k]: gap(k) <= gap(k - 1)
              have all[k]: gap(k) <= sqrt(k) * gap(0) by one[k] + s^k * all[k-1]
            end
            show gap(N) = D(p, x[0]) / N by 2 * all[N]
            """;

    @Example
    void theUndamagedOnesAreTranslated() {
        assertThat(List.of(MEMBERS, METHODS, STEPS)).allSatisfy(DamagedTheoremsTest::translate);
    }

    @Property(tries = 1000)
    void aDamagedOneIsTranslatedOrRefusedWithAPlace(@ForAll("damaged") String text) {
        String outcome = "translated";
        try {
            translate(text);
        } catch (IllegalArgumentException refusal) {
            assertThat(refusal)
                    .hasMessageMatching("(?s)fuzz, line [1-9]\\d*, column [1-9]\\d*: .*")
                    .hasMessageNotContaining("null");
            outcome = "refused";
        }
        Statistics.label("outcome").collect(outcome).coverage(coverage -> {
            coverage.check("translated").count(count -> count >= 30);
            coverage.check("refused").count(count -> count >= 30);
        });
    }

    @Property(tries = 8_000)
    @Tag("long")
    void soAreManyMore(@ForAll("damaged") String text) {
        aDamagedOneIsTranslatedOrRefusedWithAPlace(text);
    }

    /** The referee accepts every claim, so that each case runs to its end. */
    private static void translate(String text) {
        Script script = Script.parse("fuzz", text);
        if (!script.forAll().isEmpty()) {
            script.cover(Plan.PLAIN, obligation -> !(obligation instanceof Obligation.Emptiness));
        }
        Translation translation = script.translation();
        translation.requireOneMeaning();
        assertThat(translation.implication().conditions())
                .allSatisfy(condition ->
                        assertThat(condition.wording().get().statement()).isNotBlank());
    }

    @Provide
    Arbitrary<String> damaged() {
        return Arbitraries.of(MEMBERS, METHODS, STEPS)
                .flatMap(text -> Arbitraries.oneOf(
                        replaced(
                                text,
                                "\\b|(?<=\\W)",
                                ".*",
                                Arbitraries.oneOf(
                                        Arbitraries.of(
                                                "",
                                                "²",
                                                "⁻",
                                                "‖",
                                                "⟨",
                                                "√",
                                                "#",
                                                "\r",
                                                "=",
                                                "for all",
                                                "by",
                                                "indicator",
                                                "zeroes"),
                                        Arbitraries.strings()
                                                .all()
                                                .ofMaxLength(3)
                                                .filter(any -> !any.contains("null")))),
                        replaced(
                                text,
                                "\\b",
                                "\\w\\d*",
                                Arbitraries.of("0", "-1", "1e999", "1e-999", "999999999", "sqrt(2)", "ℓ")),
                        replaced(text, "(?<=\\n)", "(?s).*", Arbitraries.just(""))));
    }

    /** Cuts a text into pieces, and replaces one or two of those that match by others of them, or by strangers. */
    private static Arbitrary<String> replaced(String text, String cut, String kind, Arbitrary<String> strangers) {
        List<String> pieces = List.of(text.split(cut, -1));
        List<Integer> places = IntStream.range(0, pieces.size())
                .filter(i -> pieces.get(i).matches(kind))
                .boxed()
                .toList();
        Arbitrary<String> replacement = Arbitraries.oneOf(Arbitraries.of(places).map(pieces::get), strangers);
        return Combinators.combine(Arbitraries.of(places), replacement)
                .as(Map::entry)
                .list()
                .ofMinSize(1)
                .ofMaxSize(2)
                .map(changes -> {
                    List<String> changed = new ArrayList<>(pieces);
                    changes.forEach(change -> changed.set(change.getKey(), change.getValue()));
                    return String.join("", changed);
                });
    }
}
