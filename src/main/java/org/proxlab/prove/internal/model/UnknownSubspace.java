package org.proxlab.prove.internal.model;

import java.util.ArrayList;
import java.util.List;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.algebra.VectorSum;
import org.proxlab.prove.internal.model.LinearSamples.Pair;

/** An unknown closed subspace: each projection is orthogonal to what any projection leaves over. */
public final class UnknownSubspace implements Member {
    private final String name;
    private final Unknowns unknowns;
    private final int space;
    private final LinearSamples projections = new LinearSamples();

    public UnknownSubspace(String name, Unknowns unknowns) {
        this.name = name;
        this.unknowns = unknowns;
        this.space = unknowns.newSpace();
    }

    @Override
    public String name() {
        return name;
    }

    public List<Pair> pairs() {
        return projections.pairs();
    }

    public Vector project(Vector x) {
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
        String projector = "P_{" + Tex.of(name) + "}";
        for (int i = 0; i < pairs().size(); i++) {
            for (int j = 0; j < pairs().size(); j++) {
                Pair x = pairs().get(i);
                Pair y = pairs().get(j);
                String first = unknowns.label(x.input());
                String second = unknowns.label(y.input());
                conditions.add(Condition.equation(
                        name + ".orthogonal(" + i + "," + j + ")",
                        "the part of " + first + " in " + name + " is orthogonal to the rest of " + second,
                        Tex.dot(projector + Tex.grouped(first), "(I - " + projector + ")" + Tex.grouped(second))
                                + " = 0",
                        VectorSum.of(x.output()).dot(VectorSum.difference(y.input(), y.output()))));
            }
        }
        return conditions;
    }
}
