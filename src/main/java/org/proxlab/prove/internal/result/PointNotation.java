package org.proxlab.prove.internal.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Sign;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.model.Implication;
import org.proxlab.prove.internal.model.Obligation;
import org.proxlab.prove.internal.model.UnknownFunction;
import org.proxlab.prove.internal.model.UnknownSubspace;
import org.proxlab.prove.internal.model.Unknowns;

/** Writes the points of one step by the theorem's names, and gives short names to long points that have none. */
final class PointNotation {
    private static final int LONGEST_WITHOUT_A_NAME = 18;

    private final Implication theorem;
    private final Unknowns unknowns;
    private final ConstantNotation constants;
    private final List<String> labels;
    private final Map<Vector, String> points;
    private final Map<String, String> names = new HashMap<>();
    private final Map<String, Vector> abbreviated = new LinkedHashMap<>();
    private final List<String> definitions = new ArrayList<>();
    private final Tidy tidy;

    /** Names those long points that pass the test, as stem[1], stem[2] and so on. */
    PointNotation(Obligation.Step step, ConstantNotation constants, String stem, Predicate<Vector> worthAName) {
        this.theorem = step.theorem();
        this.unknowns = theorem.unknowns();
        this.constants = constants;
        this.labels = FixedProofText.labels(theorem);
        this.points = new LinkedHashMap<>(unknowns.namedPoints());
        this.tidy = new Tidy(names, constants::preferred);
        nameProjections();
        for (Vector point : unnamedPoints().filter(worthAName).toList()) {
            String text = tidy.of(unknowns.label(point));
            if (text.length() > LONGEST_WITHOUT_A_NAME) {
                String name = stem + "[" + (definitions.size() + 1) + "]";
                definitions.add(name + " = " + text);
                abbreviated.put(name, point);
                names.put(text, name);
                points.put(point, name);
                nameProjections();
            }
        }
        dropZeroGradients();
    }

    /** Returns the equations that introduce the short names. */
    List<String> definitions() {
        return definitions;
    }

    /** Returns the points whose short names a text needs, directly or through the definition of another. */
    Set<Vector> usedIn(String text) {
        List<String> shortNames = List.copyOf(abbreviated.keySet());
        Set<Vector> used = new HashSet<>();
        StringBuilder needed = new StringBuilder(text);
        for (int i = shortNames.size() - 1; i >= 0; i--) {
            if (needed.indexOf(shortNames.get(i)) >= 0) {
                used.add(Objects.requireNonNull(abbreviated.get(shortNames.get(i))));
                needed.append(definitions.get(i));
            }
        }
        return used;
    }

    String formula(String text) {
        return tidy.of(text);
    }

    /** Takes named points out of a vector for as long as that leaves fewer terms, or shorter ones. */
    String of(Vector vector) {
        Map<String, Coefficient> taken = new LinkedHashMap<>();
        Vector rest = vector;
        while (true) {
            Vector before = rest;
            Optional<Map.Entry<Vector, Coefficient>> best = points.keySet().stream()
                    .flatMap(point -> point.terms().entrySet().stream()
                            .filter(term -> before.terms().containsKey(term.getKey())
                                    && constants.signs().isKnown(term.getValue(), Sign.NON_ZERO))
                            .map(term -> Map.entry(
                                    point, before.coefficient(term.getKey()).divide(term.getValue()))))
                    .min(Comparator.comparingInt(part -> length(part.getValue())
                            + length(before.plus(part.getValue().negate(), part.getKey()))));
            rest = best.map(part -> before.plus(part.getValue().negate(), part.getKey()))
                    .orElse(rest);
            if (rest.terms().size() + 1 >= before.terms().size()) {
                before.terms().forEach((unknown, value) -> taken.merge(label(unknown), value, Coefficient::add));
                return sum(taken);
            }
            taken.merge(
                    points.get(best.orElseThrow().getKey()), best.orElseThrow().getValue(), Coefficient::add);
        }
    }

    /** Returns a weighted sum, starting with a term that is added. */
    String sum(Map<String, Coefficient> terms) {
        return formula(terms.entrySet().stream()
                .map(term -> constants.of(term.getValue()).startsWith("-")
                        ? "-1 * (" + constants.of(term.getValue().negate()) + ") * (" + term.getKey() + ")"
                        : "(" + constants.of(term.getValue()) + ") * (" + term.getKey() + ")")
                .sorted(Comparator.comparing(term -> term.startsWith("-")))
                .collect(Collectors.joining(" + ", "0 + ", terms.isEmpty() ? "0" : "")));
    }

    private String label(int unknown) {
        return points.getOrDefault(Vector.unknown(unknown), labels.get(unknown));
    }

    private static int length(Vector vector) {
        return vector.terms().values().stream().mapToInt(PointNotation::length).sum();
    }

    /** A term costs more than any coefficient that a reader would accept. */
    private static int length(Coefficient coefficient) {
        return 100
                + coefficient.numerator().terms().size()
                + coefficient.denominators().size();
    }

    private Stream<Vector> unnamedPoints() {
        return unknowns.sampled().stream()
                .flatMap(member -> member.points().stream())
                .filter(point -> !points.containsKey(point))
                .distinct()
                .sorted(Comparator.comparingInt(point -> unknowns.label(point).length()));
    }

    private void nameProjections() {
        for (UnknownSubspace subspace : theorem.sampled(UnknownSubspace.class)) {
            subspace.pairs().stream()
                    .filter(pair -> points.containsKey(pair.output()))
                    .forEach(pair -> names.putIfAbsent(
                            subspace.text(formula(unknowns.label(pair.input())), false), points.get(pair.output())));
        }
    }

    /** A function that is not smooth may have other subgradients under the same label. */
    private void dropZeroGradients() {
        for (UnknownFunction f : theorem.sampled(UnknownFunction.class)) {
            f.samples().stream()
                    .collect(Collectors.groupingBy(sample -> unknowns.label(sample.point())))
                    .forEach((at, samples) -> {
                        if (samples.stream().allMatch(sample -> sample.image().isZero())) {
                            names.put(formula("grad(" + f.name() + ", " + at + ")"), "0");
                        }
                    });
        }
    }
}
