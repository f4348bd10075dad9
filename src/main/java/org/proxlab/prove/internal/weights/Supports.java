package org.proxlab.prove.internal.weights;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Term;
import org.proxlab.prove.internal.model.Condition;
import org.proxlab.prove.internal.model.Implication;
import org.proxlab.prove.internal.model.Obligation;

/** Ever larger sets of conditions for a step. Most steps need only those at the points that they mention. */
final class Supports {
    private static final int LATEST_LINES = 12;
    private static final int MOST_VARIABLES = 400;

    private Supports() {}

    static List<Supplier<List<Candidate>>> of(Obligation.Step step, Scalar slack) {
        Implication theorem = step.theorem();
        List<Condition> all = theorem.conditions().stream()
                .filter(condition -> condition.size() > 1
                        || !condition.expression().terms().keySet().stream().allMatch(Term.ONE::equals))
                .toList();
        List<Condition> lines = all.stream().filter(Supports::isLine).toList();
        List<Condition> latest = lines.subList(Math.max(0, lines.size() - LATEST_LINES), lines.size());
        List<Scalar> mentioned = Stream.concat(Stream.of(slack), latest.stream().map(Condition::expression))
                .toList();
        Map<String, List<Candidate>> simple = new HashMap<>();
        Function<List<Condition>, List<Candidate>> candidates = conditions -> conditions.stream()
                .flatMap(condition ->
                        simple.computeIfAbsent(condition.key(), key -> Candidate.simple(condition)).stream())
                .toList();
        return Stream.<Supplier<List<Candidate>>>of(
                        () -> candidates.apply(latest),
                        () -> candidates.apply(near(all, List.of(slack), List.of())),
                        () -> candidates.apply(near(all, mentioned, latest)),
                        () -> candidates.apply(
                                all.stream().filter(Condition::neighbouring).toList()),
                        () -> candidates.apply(all),
                        () -> Stream.concat(all.stream(), theorem.reserve().stream())
                                .flatMap(condition -> condition.size() == 1
                                        ? candidates.apply(List.of(condition)).stream()
                                        : Stream.of(Candidate.whole(condition)))
                                .toList())
                .toList();
    }

    static boolean isSmall(List<Candidate> support) {
        return support.stream()
                        .mapToInt(candidate -> candidate.size() * (candidate.size() + 1) / 2)
                        .sum()
                <= MOST_VARIABLES;
    }

    /** Returns whether a condition is a line of the theorem, and not one of a class. */
    static boolean isLine(Condition condition) {
        return condition.key().matches("(assume|have|min)\\(.*");
    }

    /** Returns the lines, the conditions between values that are mentioned, and those without values at the same points. */
    private static List<Condition> near(List<Condition> all, List<Scalar> mentioned, List<Condition> lines) {
        Set<Term> values = new HashSet<>(Set.of(Term.ONE));
        Set<Integer> vectors = new HashSet<>();
        mentioned.forEach(scalar -> {
            values.addAll(values(scalar));
            vectors.addAll(vectors(scalar));
        });
        Predicate<Condition> hasValues = condition -> !Set.of(Term.ONE).containsAll(values(condition.expression()));
        Predicate<Condition> betweenValues =
                hasValues.and(condition -> !isLine(condition) && values.containsAll(values(condition.expression())));
        all.stream().filter(betweenValues).forEach(condition -> vectors.addAll(vectors(condition.expression())));
        return all.stream()
                .filter(betweenValues
                        .or(lines::contains)
                        .or(condition -> !hasValues.test(condition)
                                && !isLine(condition)
                                && (condition.size() > 1 || vectors.containsAll(vectors(condition.expression())))))
                .toList();
    }

    private static List<Term> values(Scalar scalar) {
        return scalar.terms().keySet().stream()
                .filter(Term.Value.class::isInstance)
                .toList();
    }

    private static List<Integer> vectors(Scalar scalar) {
        return scalar.terms().keySet().stream()
                .flatMap(term -> term instanceof Term.Product product
                        ? Stream.of(product.left(), product.right())
                        : Stream.empty())
                .flatMap(vector -> vector.terms().keySet().stream())
                .toList();
    }
}
