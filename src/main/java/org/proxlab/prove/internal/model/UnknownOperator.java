package org.proxlab.prove.internal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.algebra.VectorSum;
import org.proxlab.prove.internal.model.Sample.Origin;

/** An unknown operator of a class. One that is only monotone is maximal, and may have several outputs at a point. */
public final class UnknownOperator implements Member {
    private record ResolventCall(Vector point, BigFraction step) {}

    private final String name;
    private final OperatorClass traits;
    private final Unknowns unknowns;
    private final int space;
    private final List<Sample> samples = new ArrayList<>();
    private final Map<ResolventCall, Vector> resolvents = new HashMap<>();

    public UnknownOperator(String name, OperatorClass traits, Unknowns unknowns) {
        this.name = name;
        this.traits = traits;
        this.unknowns = unknowns;
        this.space = unknowns.newSpace();
    }

    /** Samples each term at a new point, with outputs that add up to the total. */
    public static void solve(Vector point, List<UnknownOperator> terms, Vector total) {
        Vector balance = total;
        for (UnknownOperator term : terms.subList(0, terms.size() - 1)) {
            balance = balance.minus(term.add(point, term.newOutput(term.unknowns.label(point)), Origin.SOLUTION));
        }
        terms.get(terms.size() - 1).add(point, balance, Origin.SOLUTION);
    }

    @Override
    public String name() {
        return name;
    }

    public OperatorClass traits() {
        return traits;
    }

    public List<Sample> samples() {
        return Collections.unmodifiableList(samples);
    }

    public Vector apply(Vector x) {
        return samples.stream()
                .filter(known -> known.point().equals(x) && (known.origin() == Origin.ASKED || traits.singleValued()))
                .findFirst()
                .map(Sample::image)
                .orElseGet(() -> add(x, newOutput(unknowns.label(x)), Origin.ASKED));
    }

    /** Returns the point y with y + step T(y) = x. */
    public Vector resolvent(Vector x, BigFraction step) {
        BigFraction lipschitz = traits.lipschitz();
        boolean monotone = traits.monotonicity() != null || traits.cocoercivity() != null;
        if (!monotone && lipschitz != null && step.multiply(lipschitz).compareTo(BigFraction.ONE) >= 0) {
            throw new IllegalArgumentException(
                    name + " may have no resolvent; declare it monotone, or take a step with mu * L < 1");
        }
        unknowns.place(x, space);
        return resolvents.computeIfAbsent(new ResolventCall(x, step), call -> {
            Vector output = newOutput("resolvent(" + unknowns.label(x) + ")");
            Vector y = x.plus(step.negate(), output);
            add(y, output, Origin.PROX);
            return y;
        });
    }

    private Vector newOutput(String argument) {
        return unknowns.newVector(space, name + "(" + argument + ")");
    }

    private Vector add(Vector x, Vector output, Origin origin) {
        unknowns.place(x, space);
        samples.add(new Sample(x, output, Scalar.ZERO, origin));
        return output;
    }

    @Override
    public int multipliers() {
        return samples.size() * (samples.size() - 1) / (traits.hasOneTrait() ? 2 : 1);
    }

    @Override
    public List<Condition> conditions() {
        List<Condition> conditions = new ArrayList<>();
        for (int i = 0; i < samples.size(); i++) {
            for (int j = i + 1; j < samples.size(); j++) {
                addPair(i, j, conditions);
            }
        }
        return conditions;
    }

    private void addPair(int i, int j, List<Condition> conditions) {
        VectorSum step =
                VectorSum.difference(samples.get(i).point(), samples.get(j).point());
        VectorSum change =
                VectorSum.difference(samples.get(i).image(), samples.get(j).image());
        String stepTex = Tex.of(label(i)) + " - " + Tex.grouped(label(j));
        String changeTex = Tex.of(name + "(" + label(i) + ") - " + name + "(" + label(j) + ")");
        String product = Tex.dot(changeTex, stepTex) + " \\ge ";
        BigFraction m = traits.monotonicity();
        if (m != null) {
            Scalar gap = change.dot(step).minus(step.squaredNorm().times(m));
            conditions.add(pair("monotone", i, j, product + Tex.times(m, Tex.square(stepTex)), gap));
        }
        BigFraction beta = traits.cocoercivity();
        if (beta != null) {
            Scalar gap = change.dot(step).minus(change.squaredNorm().times(beta));
            conditions.add(pair("cocoercive", i, j, product + Tex.times(beta, Tex.square(changeTex)), gap));
        }
        BigFraction lipschitz = traits.lipschitz();
        if (lipschitz != null) {
            Scalar gap = step.squaredNorm().times(lipschitz.pow(2)).minus(change.squaredNorm());
            String tex = Tex.times(lipschitz.pow(2), Tex.square(stepTex)) + " \\ge " + Tex.square(changeTex);
            conditions.add(pair("lipschitz", i, j, tex, gap));
        }
    }

    private Condition pair(String trait, int i, int j, String tex, Scalar gap) {
        String description = name + " is " + trait + " between " + label(i) + " and " + label(j);
        return Condition.inequality(name + "." + trait + "(" + i + "," + j + ")", description, tex, gap)
                .neighbouring(Sample.neighbouring(samples, i, j));
    }

    private String label(int sample) {
        return unknowns.label(samples.get(sample).point());
    }
}
