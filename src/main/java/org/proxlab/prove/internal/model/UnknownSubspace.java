package org.proxlab.prove.internal.model;

import java.util.ArrayList;
import java.util.List;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Rational;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.algebra.VectorSum;
import org.proxlab.prove.internal.model.LinearSamples.Pair;

/** An unknown closed subspace: each projection is orthogonal to what any projection leaves over. */
public final class UnknownSubspace implements Linear {
    private final String name;
    private final Unknowns unknowns;
    private final int space;
    private final LinearSamples projections;

    public UnknownSubspace(String name, Unknowns unknowns) {
        this.name = name;
        this.unknowns = unknowns;
        this.projections = new LinearSamples(unknowns.domain());
        this.space = unknowns.newSpace();
    }

    @Override
    public String name() {
        return name;
    }

    public List<Pair> pairs() {
        return projections.pairs();
    }

    @Override
    public List<Vector> points() {
        return pairs().stream().map(Pair::input).toList();
    }

    @Override
    public Coefficient norm() {
        return Rational.ONE;
    }

    @Override
    public String text(String argument, boolean adjoint) {
        return Wording.call("project", name, argument);
    }

    /** A projection is its own adjoint. */
    @Override
    public Vector apply(Vector x, boolean adjoint) {
        unknowns.place(x, space);
        Vector projection = projections.apply(
                x, () -> unknowns.newVector(space, "project(" + name + ", " + unknowns.label(x) + ")"));
        projections.learn(new Pair(projection, projection));
        return projection;
    }

    @Override
    public int multipliers() {
        return pairs().size() * pairs().size();
    }

    @Override
    public List<Condition> conditions() {
        List<Condition> conditions = new ArrayList<>();

        for (int i = 0; i < pairs().size(); i++) {
            for (int j = 0; j < pairs().size(); j++) {
                Pair x = pairs().get(i);
                Pair y = pairs().get(j);
                conditions.add(Condition.equation(
                        name + ".orthogonal(" + i + "," + j + ")",
                        VectorSum.of(x.output()).dot(VectorSum.difference(y.input(), y.output())),
                        () -> wording(unknowns.label(x.input()), unknowns.label(y.input()))));
            }
        }
        return conditions;
    }

    private Wording wording(String x, String y) {
        return new Wording(
                "the part of " + x + " in " + name + " is orthogonal to the rest of " + y,
                Wording.call("dot", Wording.call("project", name, x), y + " - " + Wording.call("project", name, y))
                        + " = 0");
    }
}
