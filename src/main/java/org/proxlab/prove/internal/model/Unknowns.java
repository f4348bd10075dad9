package org.proxlab.prove.internal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Term;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.syntax.Limits;

/** All that is unknown in a theorem, with the spaces that its vectors lie in and the names of its points. */
public final class Unknowns {
    /** A label may quote earlier ones, and would then double in length with each step. */
    private static final int LONGEST_LABEL = 2_000;

    private record Separation(String map, int from, int to) {}

    private final List<String> vectorLabels = new ArrayList<>();
    private final List<Integer> vectorSpaces = new ArrayList<>();
    private final List<String> valueLabels = new ArrayList<>(List.of("1"));
    private final List<Integer> parentSpaces = new ArrayList<>();
    private final List<Separation> separations = new ArrayList<>();
    private final Map<Vector, String> names = new LinkedHashMap<>();
    private final Map<Vector, String> descriptions = new HashMap<>();
    private final Map<String, Integer> timesNamed = new HashMap<>();

    private final Map<String, Scalar> numbers = new LinkedHashMap<>();
    private final Map<String, Set<Coefficient>> constants = new LinkedHashMap<>();
    private final List<Sampled> sampled = new ArrayList<>();
    private final List<Minimiser> minimisers = new ArrayList<>();
    private final List<Universal> universals = new ArrayList<>();
    private final Domain domain;

    public Unknowns(Domain domain) {
        this.domain = domain;
    }

    public Domain domain() {
        return domain;
    }

    public void add(Sampled declared) {
        if (sampled.size() == Limits.UNKNOWN_VECTORS) {
            throw new IllegalArgumentException("a theorem may declare at most " + Limits.UNKNOWN_VECTORS
                    + " functions, operators, maps and subspaces");
        }
        sampled.add(declared);
    }

    public void add(Minimiser minimiser) {
        minimisers.add(minimiser);
    }

    public void add(Universal hypothesis) {
        universals.add(hypothesis);
    }

    public List<Universal> universals() {
        return Collections.unmodifiableList(universals);
    }

    public List<Sampled> sampled() {
        return Collections.unmodifiableList(sampled);
    }

    public List<Minimiser> minimisers() {
        return Collections.unmodifiableList(minimisers);
    }

    /** Returns a new unknown number that the theorem declares. */
    public Scalar newNumber(String name) {
        Scalar number = newValue(name);
        numbers.put(name, number);
        return number;
    }

    public Map<String, Scalar> numbers() {
        return Collections.unmodifiableMap(numbers);
    }

    public int newSpace() {
        parentSpaces.add(parentSpaces.size());
        return parentSpaces.size() - 1;
    }

    public Vector newVector(int space, String label) {
        if (vectorLabels.size() == Limits.UNKNOWN_VECTORS) {
            throw new IllegalArgumentException("a theorem may have at most " + Limits.UNKNOWN_VECTORS
                    + " unknown vectors (points, gradients and outputs); take fewer steps");
        }
        vectorLabels.add(
                label.length() > LONGEST_LABEL
                        ? label.substring(0, label.indexOf('(') + 1) + "vector" + vectorLabels.size() + ")"
                        : label);
        vectorSpaces.add(space);
        return Vector.unknown(vectorLabels.size() - 1);
    }

    public Scalar newValue(String label) {
        if (valueLabels.size() > Limits.UNKNOWN_NUMBERS) {
            throw new IllegalArgumentException(
                    "a theorem may have at most " + Limits.UNKNOWN_NUMBERS + " unknown numbers; take fewer steps");
        }
        valueLabels.add(label);
        return Scalar.of(new Term.Value(valueLabels.size() - 1));
    }

    public List<String> vectorLabels() {
        return Collections.unmodifiableList(vectorLabels);
    }

    /** Returns the labels of the unknown numbers; the first is that of the number 1. */
    public List<String> valueLabels() {
        return Collections.unmodifiableList(valueLabels);
    }

    /** Returns a number that two unknown vectors share exactly if they lie in one space. */
    public int spaceOf(int unknown) {
        return root(vectorSpaces.get(unknown));
    }

    /** Records that two vectors are added or multiplied, and so lie in one space. */
    public void join(Vector a, Vector b) {
        if (!a.isZero()) {
            place(b, spaceOf(a.lastUnknown()));
        }
    }

    /** Returns a + factor b. */
    Vector plus(Vector a, Coefficient factor, Vector b) {
        join(a, b);
        return a.plus(factor, b);
    }

    public Scalar dot(Vector a, Vector b) {
        join(a, b);
        return a.dot(b);
    }

    void place(Vector vector, int space) {
        if (vector.isZero()) {
            return;
        }
        parentSpaces.set(spaceOf(vector.lastUnknown()), root(space));
        for (Separation apart : separations) {
            if (root(apart.from()) == root(apart.to())) {
                throw new IllegalArgumentException(
                        apart.map() + " maps into another space, and this mixes the two; bring"
                                + " a point back with adjoint(" + apart.map() + ", y), or declare an operator instead");
            }
        }
    }

    void separate(String map, int from, int to) {
        separations.add(new Separation(map, from, to));
    }

    /** Records a name that the theorem gives to a point. A name that is used again gets a number. */
    public void name(Vector point, String name) {
        if (!names.containsKey(point)) {
            int times = timesNamed.merge(name, 1, Integer::sum);
            names.put(point, times == 1 ? name : name + "#" + times);
        }
    }

    public void name(Coefficient constant, String name) {
        constants.computeIfAbsent(name, first -> new HashSet<>()).add(constant);
    }

    /** Returns the constants whose names have had one value only. */
    public Map<String, Coefficient> namedConstants() {
        Map<String, Coefficient> named = new LinkedHashMap<>();
        constants.forEach((name, values) ->
                values.stream().filter(value -> values.size() == 1).forEach(value -> named.put(name, value)));
        return named;
    }

    /** Records how a point was written, for the case that it gets no name. */
    public void describe(Vector point, String text) {
        if (text.length() <= LONGEST_LABEL) {
            descriptions.putIfAbsent(point, text);
        }
    }

    public String label(Vector point) {
        String label = names.getOrDefault(point, descriptions.get(point));
        return label == null ? expanded(point) : label;
    }

    /** Returns a point as a sum of the unknowns. */
    String expanded(Vector point) {
        StringBuilder sum = new StringBuilder();
        point.terms().forEach((unknown, factor) -> sum.append(Wording.plus(factor, vectorLabels.get(unknown))));
        return Wording.sum(sum);
    }

    /** Returns the points that have names, in the order in which they got them. */
    public Map<Vector, String> namedPoints() {
        return Collections.unmodifiableMap(names);
    }

    private int root(int space) {
        int root = space;
        while (parentSpaces.get(root) != root) {
            root = parentSpaces.get(root);
        }
        return root;
    }
}
