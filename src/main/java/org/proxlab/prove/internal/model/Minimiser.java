package org.proxlab.prove.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Rational;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Sign;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.algebra.VectorSum;

/**
 * A global minimiser of a sum of functions.
 *
 * @param convex whether the sum is known to be convex, so that being stationary makes the point a global minimiser
 */
public record Minimiser(Vector point, List<UnknownFunction> terms, boolean convex) {
    /** Samples each term at a new point, with subgradients that add up to zero. */
    public static Minimiser at(Vector point, List<UnknownFunction> terms, Domain domain) {
        // A term that still has some freedom takes up the balance.
        UnknownFunction last = terms.stream()
                .filter(term -> !term.determined())
                .reduce((first, second) -> second)
                .orElse(terms.get(0));
        Vector balance = Vector.ZERO;
        for (UnknownFunction term : terms) {
            if (!term.equals(last)) {
                balance = balance.minus(term.add(point, term.newGradient(point), Sample.Origin.SOLUTION)
                        .image());
            }
        }
        last.add(point, balance, Sample.Origin.SOLUTION);
        return new Minimiser(
                point,
                terms,
                total(terms, FunctionClass::lower)
                        .filter(sum -> domain.isKnown(sum, Sign.NON_NEGATIVE))
                        .isPresent());
    }

    /** Samples the smooth terms of a sum that is not convex wherever the others were, so that the sum is known there. */
    public void completeSamples() {
        List<Vector> points = terms.stream()
                .flatMap(term -> term.samples().stream())
                .map(Sample::point)
                .toList();
        for (Vector x : convex() ? List.<Vector>of() : points) {
            if (terms.stream()
                    .allMatch(term ->
                            term.traits().upper() != null || term.sampleAt(x).isPresent())) {
                terms.forEach(term -> term.value(x));
            }
        }
    }

    /**
     * Returns F(x) ≥ F(point) for a sum F that is not convex, wherever each of its terms was sampled. If F is L-smooth,
     * a gradient step from x cannot go below the minimum either, so the right side gains |∇F(x)|² / (2L).
     */
    public List<Condition> conditions(String key, Unknowns unknowns) {
        List<Condition> conditions = new ArrayList<>();
        List<Sample> samples = convex() ? List.of() : terms.get(0).samples();
        for (int i = 0; i < samples.size(); i++) {
            Vector x = samples.get(i).point();
            if (!x.equals(point)
                    && terms.stream().allMatch(term -> term.sampleAt(x).isPresent())) {
                conditions.add(below(x, key + "(" + i + ")", unknowns));
            }
        }
        return conditions;
    }

    private Condition below(Vector x, String key, Unknowns unknowns) {
        Scalar gap = Scalar.ZERO;
        VectorSum gradient = VectorSum.of(Vector.ZERO);
        for (UnknownFunction term : terms) {
            gap = gap.plus(term.value(x)).minus(term.value(point));
            gradient = gradient.plus(VectorSum.of(term.sampleAt(x).orElseThrow().image()));
        }
        Coefficient weight = total(terms, FunctionClass::upper)
                .map(smoothness -> unknowns.domain().reciprocal(smoothness).half())
                .orElse(Rational.ZERO);
        return Condition.inequality(key, gap.plus(weight.negate(), gradient.squaredNorm()), () -> {
            String at = unknowns.label(x);
            String best = unknowns.label(point);
            return new Wording(
                    best + " is a global minimiser, seen from " + at,
                    sum(name -> Wording.call(name, at)) + " >= " + sum(name -> Wording.call(name, best))
                            + Wording.plus(weight, Wording.square(sum(name -> Wording.call("grad", name, at)))));
        });
    }

    private String sum(UnaryOperator<String> term) {
        return terms.stream().map(UnknownFunction::name).map(term).collect(Collectors.joining(" + "));
    }

    private static Optional<Coefficient> total(
            List<UnknownFunction> terms, Function<FunctionClass, @Nullable Coefficient> constant) {
        Coefficient sum = Rational.ZERO;
        for (UnknownFunction term : terms) {
            Coefficient value = constant.apply(term.traits());
            if (value == null) {
                return Optional.empty();
            }
            sum = sum.add(value);
        }
        return Optional.of(sum);
    }
}
