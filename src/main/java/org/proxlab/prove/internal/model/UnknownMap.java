package org.proxlab.prove.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.model.LinearSamples.Pair;

/** An unknown linear map of bounded norm, with the conditions of Bousselmi, Hendrickx and Glineur (2024). */
public final class UnknownMap implements Member {
    private final String name;
    private final BigFraction norm;
    private final Unknowns unknowns;
    private final int from;
    private final int to;
    private final LinearSamples forward = new LinearSamples();
    private final LinearSamples backward = new LinearSamples();

    public UnknownMap(String name, BigFraction norm, Unknowns unknowns) {
        this.name = name;
        this.norm = norm;
        this.unknowns = unknowns;
        this.from = unknowns.newSpace();
        this.to = unknowns.newSpace();
        unknowns.separate(name, from, to);
    }

    @Override
    public String name() {
        return name;
    }

    public BigFraction norm() {
        return norm;
    }

    public List<Pair> pairs() {
        return forward.pairs();
    }

    public List<Pair> adjointPairs() {
        return backward.pairs();
    }

    public Vector apply(Vector x) {
        unknowns.place(x, from);
        return forward.apply(x, () -> unknowns.newVector(to, name + "(" + unknowns.label(x) + ")"));
    }

    public Vector adjoint(Vector y) {
        unknowns.place(y, to);
        return backward.apply(y, () -> unknowns.newVector(from, "adjoint(" + name + ", " + unknowns.label(y) + ")"));
    }

    @Override
    public int multipliers() {
        int count = pairs().size() + adjointPairs().size();
        return count * (count + 1) / 2;
    }

    @Override
    public List<Condition> conditions() {
        List<Condition> conditions = new ArrayList<>();
        String map = Tex.of(name);
        if (!pairs().isEmpty()) {
            conditions.add(bounded(".norm", name, map, pairs()));
        }
        if (!adjointPairs().isEmpty()) {
            conditions.add(bounded(".adjoint-norm", "the adjoint of " + name, map + "^*", adjointPairs()));
        }
        for (int i = 0; i < pairs().size(); i++) {
            for (int j = 0; j < adjointPairs().size(); j++) {
                Pair x = pairs().get(i);
                Pair y = adjointPairs().get(j);
                conditions.add(Condition.equation(
                        name + ".adjoint(" + i + "," + j + ")",
                        "the adjoint of " + name + " at " + label(x) + " and " + label(y),
                        Tex.dot(map + "(" + Tex.of(label(x)) + ")", Tex.of(label(y))) + " = "
                                + Tex.dot(Tex.of(label(x)), map + "^*(" + Tex.of(label(y)) + ")"),
                        x.output().dot(y.input()).minus(x.input().dot(y.output()))));
            }
        }
        return conditions;
    }

    /** The norm bounds the output for every combination of the inputs, which makes this matrix semidefinite. */
    private Condition bounded(String key, String words, String map, List<Pair> pairs) {
        Scalar[][] matrix = new Scalar[pairs.size()][pairs.size()];
        for (int i = 0; i < pairs.size(); i++) {
            for (int j = 0; j < pairs.size(); j++) {
                Scalar inputs = pairs.get(i).input().dot(pairs.get(j).input());
                matrix[i][j] = inputs.times(norm.pow(2))
                        .minus(pairs.get(i).output().dot(pairs.get(j).output()));
            }
        }
        return new Condition(
                name + key,
                "the norm of " + words + ", on u = ("
                        + pairs.stream().map(this::label).collect(Collectors.joining("; ")) + ")",
                "\\big[" + Tex.times(norm.pow(2), Tex.dot("u_i", "u_j")) + " - " + Tex.dot(map + "u_i", map + "u_j")
                        + "\\big]_{ij} \\succeq 0",
                matrix,
                false,
                true);
    }

    private String label(Pair pair) {
        return unknowns.label(pair.input());
    }
}
