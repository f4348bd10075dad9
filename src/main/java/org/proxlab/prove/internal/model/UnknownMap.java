package org.proxlab.prove.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.model.LinearSamples.Pair;

/** An unknown linear map of bounded norm, with the conditions of Bousselmi, Hendrickx and Glineur (2024). */
public final class UnknownMap implements Linear {
    private final String name;
    private final Coefficient norm;
    private final Unknowns unknowns;
    private final int from;
    private final int to;
    private final LinearSamples forward;
    private final LinearSamples backward;

    public UnknownMap(String name, Coefficient norm, Unknowns unknowns) {
        this.name = name;
        this.norm = norm;
        this.unknowns = unknowns;
        this.forward = new LinearSamples(unknowns.domain());
        this.backward = new LinearSamples(unknowns.domain());
        this.from = unknowns.newSpace();
        this.to = unknowns.newSpace();
        unknowns.separate(name, from, to);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Coefficient norm() {
        return norm;
    }

    public List<Pair> pairs() {
        return forward.pairs();
    }

    public List<Pair> adjointPairs() {
        return backward.pairs();
    }

    @Override
    public List<Vector> points() {
        return pairs().stream().map(Pair::input).toList();
    }

    @Override
    public Vector apply(Vector x, boolean adjoint) {
        unknowns.place(x, adjoint ? to : from);
        return (adjoint ? backward : forward)
                .apply(x, () -> unknowns.newVector(adjoint ? from : to, text(unknowns.label(x), adjoint)));
    }

    @Override
    public String text(String argument, boolean adjoint) {
        return adjoint ? Wording.call("adjoint", name, argument) : Wording.call(name, argument);
    }

    @Override
    public int multipliers() {
        int count = pairs().size() + adjointPairs().size();
        return count * (count + 1) / 2;
    }

    @Override
    public List<Condition> conditions() {
        List<Condition> conditions = new ArrayList<>();

        if (!pairs().isEmpty()) {
            conditions.add(bounded(".norm", name, Wording.call(name, "u"), pairs()));
        }
        if (!adjointPairs().isEmpty()) {
            conditions.add(bounded(
                    ".adjoint-norm", "the adjoint of " + name, Wording.call("adjoint", name, "u"), adjointPairs()));
        }
        for (int i = 0; i < pairs().size(); i++) {
            for (int j = 0; j < adjointPairs().size(); j++) {
                Pair x = pairs().get(i);
                Pair y = adjointPairs().get(j);
                conditions.add(Condition.equation(
                        name + ".adjoint(" + i + "," + j + ")",
                        x.output().dot(y.input()).minus(x.input().dot(y.output())),
                        () -> new Wording(
                                "the adjoint of " + name + " at " + label(x) + " and " + label(y),
                                Wording.call("dot", Wording.call(name, label(x)), label(y)) + " = "
                                        + Wording.call("dot", label(x), Wording.call("adjoint", name, label(y))))));
            }
        }
        return conditions;
    }

    /** The norm bounds the output for every combination of the inputs, which makes this matrix semidefinite. */
    private Condition bounded(String key, String words, String output, List<Pair> pairs) {
        Scalar[][] matrix = new Scalar[pairs.size()][pairs.size()];
        for (int i = 0; i < pairs.size(); i++) {
            for (int j = 0; j < pairs.size(); j++) {
                Scalar inputs = pairs.get(i).input().dot(pairs.get(j).input());
                matrix[i][j] = inputs.times(norm.square())
                        .minus(pairs.get(i).output().dot(pairs.get(j).output()));
            }
        }
        List<Pair> inputs = List.copyOf(pairs);
        return new Condition(
                name + key,
                matrix,
                false,
                true,
                () -> new Wording(
                        "the norm of " + words + ", for each combination u of "
                                + inputs.stream().map(this::label).collect(Collectors.joining("; ")),
                        Wording.times(norm.square(), "|u|^2") + " >= " + Wording.square(output)));
    }

    private String label(Pair pair) {
        return unknowns.label(pair.input());
    }
}
