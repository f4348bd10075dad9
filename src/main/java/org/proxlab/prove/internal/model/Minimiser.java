package org.proxlab.prove.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.algebra.VectorSum;

/** A global minimiser of a sum of functions. */
public record Minimiser(Vector point, List<UnknownFunction> terms) {
    /** Samples each term at a new point, with subgradients that add up to zero. */
    public static Minimiser at(Vector point, List<UnknownFunction> terms) {
        // A quadratic that has been sampled has no freedom left, so another term takes up the balance.
        UnknownFunction last = terms.stream()
                .filter(term -> !term.traits().quadratic() || term.samples().isEmpty())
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
        return new Minimiser(point, terms);
    }

    /** Returns whether the sum is convex, so that being stationary makes the point a global minimiser. */
    public boolean convex() {
        return total(FunctionClass::lower).filter(sum -> sum.signum() >= 0).isPresent();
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
        String sum = Tex.grouped(terms.stream().map(UnknownFunction::name).collect(Collectors.joining(" + ")));
        String atX = sum + "(" + Tex.of(unknowns.label(x)) + ")";
        BigFraction weight = total(FunctionClass::upper)
                .map(smoothness -> smoothness.multiply(2).reciprocal())
                .orElse(BigFraction.ZERO);
        return Condition.inequality(
                key,
                unknowns.label(point) + " is a global minimiser, seen from " + unknowns.label(x),
                atX + " \\ge " + sum + "(" + Tex.of(unknowns.label(point)) + ")"
                        + Tex.plus(weight, Tex.square("\\nabla " + atX)),
                gap.plus(weight.negate(), gradient.squaredNorm()));
    }

    private Optional<BigFraction> total(Function<FunctionClass, @Nullable BigFraction> constant) {
        BigFraction sum = BigFraction.ZERO;
        for (UnknownFunction term : terms) {
            BigFraction value = constant.apply(term.traits());
            if (value == null) {
                return Optional.empty();
            }
            sum = sum.add(value);
        }
        return Optional.of(sum);
    }
}
