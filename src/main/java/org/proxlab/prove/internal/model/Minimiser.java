package org.proxlab.prove.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Rational;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Sign;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.algebra.VectorSum;
import org.proxlab.prove.internal.model.VaryingScalar.Call;

/**
 * A global minimiser of an objective.
 *
 * @param convex whether the objective is known to be convex, so that being stationary makes the point a global minimiser
 */
public record Minimiser(StationaryPoint stationary, Objective objective, boolean convex) {
    public Minimiser(StationaryPoint stationary, Objective objective) {
        this(stationary, objective, objective.isConvex());
    }

    public Vector point() {
        return stationary.point();
    }

    /** Returns whether this is the sample of one of the objective's functions at the minimiser. */
    public boolean restsOn(UnknownFunction function, Sample sample) {
        return stationary.samples().entrySet().stream()
                .anyMatch(term -> term.getKey().function().equals(function)
                        && term.getValue().equals(sample));
    }

    /** Returns whether it is a global minimiser once each function lies above its tangent there. */
    public boolean followsFromTangents() {
        return convex || objective.isConvexButForValues();
    }

    /** Returns whether the conditions admit samples at which the point is no global minimiser. */
    public boolean hasGap() {
        return !convex && (objective.sum().terms().size() > 1 || !isComparable());
    }

    /** Samples the smooth terms of a sum that is not convex wherever the others were, so that the sum is known there. */
    public void completeSamples() {
        List<UnknownFunction> terms = isComparable() ? objective.functions() : List.of();
        for (Vector x : terms.stream().flatMap(term -> term.points().stream()).toList()) {
            if (terms.stream()
                    .allMatch(term ->
                            term.traits().differentiable() || term.sampleAt(x).isPresent())) {
                objective.value(x);
            }
        }
    }

    /** Returns that the point is stationary, and F(x) ≥ F(point) wherever each term of an F that is not convex was sampled. */
    public List<Condition> conditions(String key) {
        List<Condition> conditions =
                new ArrayList<>(List.of(stationary.condition(key + ".stationary", objective.unknowns())));
        List<UnknownFunction> terms = objective.functions();
        List<Vector> points = isComparable() && !terms.isEmpty() ? terms.get(0).points() : List.of();
        for (int i = 0; i < points.size(); i++) {
            Vector x = points.get(i);
            if (!x.equals(point())
                    && terms.stream().allMatch(term -> term.sampleAt(x).isPresent())) {
                conditions.add(below(x, key + "(" + i + ")"));
            }
        }
        return conditions;
    }

    /** Only an objective that is not convex needs comparing, and only one without maps can be compared at no further cost. */
    private boolean isComparable() {
        Variable variable = objective.variable();
        return !convex
                && objective
                        .sum()
                        .arguments()
                        .allMatch(argument -> argument.slope(variable).isPresent())
                && objective.calls().keySet().stream()
                        .allMatch(call -> call.step() == null && call.argument().equals(VaryingPoint.of(variable)));
    }

    /** If F is L-smooth, a gradient step from x cannot go below the minimum either, which gains |∇F(x)|² / (2L). */
    private Condition below(Vector x, String key) {
        Unknowns unknowns = objective.unknowns();
        Coefficient weight = objective
                .greatestCurvature()
                .filter(smoothness -> unknowns.domain().isKnown(smoothness, Sign.POSITIVE))
                .filter(smoothness ->
                        objective.sum().terms(VaryingScalar.Product.class).isEmpty())
                .map(smoothness -> smoothness.reciprocal().half())
                .orElse(Rational.ZERO);
        VectorSum gradient = VectorSum.of(Vector.ZERO);
        StringBuilder gradientText = new StringBuilder();
        for (Map.Entry<Call, Coefficient> term : objective.calls().entrySet()) {
            UnknownFunction f = term.getKey().function();
            Sample sample = f.sampleAt(x).orElseThrow();
            gradient = gradient.plus(term.getValue(), VectorSum.of(sample.image()));
            gradientText.append(Wording.plus(term.getValue(), f.gradientText(sample)));
        }
        Scalar gap = objective.value(x).minus(objective.value(point()));
        return Condition.inequality(
                key,
                gap.plus(weight.negate(), gradient.squaredNorm()),
                () -> new Wording(
                        unknowns.label(point()) + " is a global minimiser, seen from " + unknowns.label(x),
                        objective.at(x).text(objective.sum()) + " >= "
                                + objective.at(point()).text(objective.sum())
                                + Wording.plus(weight, Wording.square(Wording.sum(gradientText)))));
    }
}
