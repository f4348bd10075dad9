package org.proxlab.prove.internal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Rational;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Sign;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.algebra.VectorSum;
import org.proxlab.prove.internal.model.Sample.Origin;

/** An unknown operator of a class. One that is only monotone is maximal, and may have several outputs at a point. */
public final class UnknownOperator implements Sampled {
    private record ResolventCall(Vector point, Coefficient step) {}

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

    /** Returns the samples whose outputs a call returned. */
    public List<Sample> asked() {
        return samples.stream()
                .filter(sample -> sample.origin() == Origin.ASKED)
                .toList();
    }

    @Override
    public List<Vector> points() {
        return samples.stream().map(Sample::point).toList();
    }

    @Override
    public Optional<String> askedAtSolution() {
        return Sample.askedAtSolution(samples).map(x -> Wording.call(name, unknowns.label(x)));
    }

    public Vector apply(Vector x) {
        return samples.stream()
                .filter(known -> known.point().equals(x) && (known.origin() == Origin.ASKED || traits.singleValued()))
                .findFirst()
                .map(Sample::image)
                .orElseGet(() -> add(x, newOutput(unknowns.label(x)), Origin.ASKED));
    }

    public void requireResolvent(Coefficient step) {
        Coefficient lipschitz = traits.lipschitz();
        boolean monotone = traits.monotonicity() != null || traits.cocoercivity() != null;
        if (!monotone && lipschitz != null) {
            unknowns.domain()
                    .require(
                            Rational.ONE.subtract(step.multiply(lipschitz)),
                            Sign.POSITIVE,
                            () -> name + " may have no resolvent; declare it monotone, or take a step with mu * L < 1");
        }
    }

    /** Returns the point y with y + step T(y) = x. */
    public Vector resolvent(Vector x, Coefficient step) {
        requireResolvent(step);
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
        Sample x = samples.get(i);
        Sample y = samples.get(j);
        for (OperatorClass.Inequality inequality : traits.inequalities(
                VectorSum.difference(x.point(), y.point()), VectorSum.difference(x.image(), y.image()))) {
            conditions.add(Condition.inequality(
                            name + "." + inequality.trait() + "(" + i + "," + j + ")",
                            inequality.slack(),
                            () -> new Wording(
                                    name + " is " + inequality.trait() + " between " + label(i) + " and " + label(j),
                                    inequality
                                            .statement()
                                            .apply(
                                                    Wording.difference(label(i), label(j)),
                                                    Wording.call(name, label(i)) + " - "
                                                            + Wording.call(name, label(j)))))
                    .neighbouring(Sample.neighbouring(samples, i, j)));
        }
    }

    private String label(int sample) {
        return unknowns.label(samples.get(sample).point());
    }
}
