package org.proxlab.prove.internal.weights;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Expansion;
import org.proxlab.prove.internal.algebra.Rational;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Sign;
import org.proxlab.prove.internal.algebra.Term;
import org.proxlab.prove.internal.checker.Argument;
import org.proxlab.prove.internal.model.Condition;
import org.proxlab.prove.internal.model.Obligation;
import org.proxlab.prove.internal.model.Wording;
import org.proxlab.prove.internal.signs.SignSearch;
import org.proxlab.prove.internal.signs.Valuation;

/** Completes given weights to an argument: it writes what is left over as squares, and finds the lemmas for every sign. */
final class Completion {
    /** The weights leave something that is not seen to be non-negative. */
    static final class Failed extends RuntimeException {
        final transient @Nullable Valuation witness;

        Failed(String reason, @Nullable Valuation witness) {
            super(reason, null, false, false);
            this.witness = witness;
        }
    }

    private final Obligation.Step step;
    private final SignSearch signs;
    private final List<Argument.Use> uses = new ArrayList<>();

    Completion(Obligation.Step step, SignSearch signs) {
        this.step = step;
        this.signs = signs;
        signs.reset();
    }

    Argument of(Scalar slack, List<Candidate> support, List<Coefficient[][]> weights) {
        Map<Term, Coefficient> terms = new LinkedHashMap<>(slack.terms());
        for (int k = 0; k < support.size(); k++) {
            Coefficient[][] weight = weights.get(k);
            for (int i = 0; i < weight.length; i++) {
                for (int j = 0; j < weight.length; j++) {
                    if (!weight[i][j].isZero()) {
                        support.get(k).matrix().get()[i][j].addTo(terms, weight[i][j].negate());
                    }
                }
            }
        }
        Scalar rest = new Scalar(terms);
        rest.terms().forEach((term, value) -> {
            if (term instanceof Term.Value number && number.index() > 0) {
                String label = step.theorem().unknowns().valueLabels().get(number.index());
                throw new Failed("the term " + Wording.times(value, label) + " is left over", null);
            }
        });
        IntStream.range(0, support.size()).forEach(k -> use(support.get(k), weights.get(k)));
        int size = step.theorem().vectorCount();
        Coefficient[][] gram = new Coefficient[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                gram[i][j] = rest.coefficient(Expansion.term(i, j)).multiply(i == j ? Rational.ONE : Rational.HALF);
            }
        }
        List<Argument.Square> squares = squares(gram, step.theorem().unknowns().vectorLabels()::get);
        Coefficient constant = rest.coefficient(Term.ONE);
        if (!signs.settleDenominators(constant) || !signs.settle(constant, Sign.NON_NEGATIVE)) {
            throw failed("the constant " + constant + " that is left over", constant);
        }
        return new Argument(
                step.place().line(), String.join(", ", step.place().cases()), signs.lemmas(), uses, squares);
    }

    private void use(Candidate candidate, Coefficient[][] weight) {
        Condition condition = candidate.condition();
        if (weight.length > 1) {
            squares(weight, index -> "point " + (index + 1) + " of " + condition.key())
                    .forEach(square -> uses.add(new Argument.Use(condition.key(), square.weight(), square.vector())));
        } else if (!weight[0][0].isZero()) {
            Coefficient value = weight[0][0];
            Optional<String> text = condition.equality()
                    ? Optional.of(value).filter(signs::settleDenominators).map(signs::text)
                    : signs.weight(value);
            uses.add(new Argument.Use(
                    condition.key(),
                    text.orElseThrow(() -> failed(
                            "the weight " + value + " of "
                                    + condition.wording().get().description(),
                            value)),
                    texts(candidate.combination().terms())));
        }
    }

    /** Takes out one square at a time, each with the pivot that gives the shortest formulas and can be divided by. */
    private List<Argument.Square> squares(Coefficient[][] given, IntFunction<String> labels) {
        Coefficient[][] matrix = Stream.of(given).map(Coefficient[]::clone).toArray(Coefficient[][]::new);
        List<Argument.Square> squares = new ArrayList<>();
        while (true) {
            List<Integer> rows = IntStream.range(0, matrix.length)
                    .filter(i -> !Stream.of(matrix[i]).allMatch(Coefficient::isZero))
                    .boxed()
                    .sorted(Comparator.comparingInt(i -> Pencil.length(matrix[i][i])))
                    .toList();
            if (rows.isEmpty()) {
                return squares;
            }
            rows.forEach(i -> requirePlausible(matrix, i, labels));
            int pivot = rows.stream()
                    .filter(i -> row(matrix, i).values().stream().allMatch(signs::settleDenominators))
                    .findFirst()
                    .orElseThrow(() -> new Failed(
                            "a square would divide by " + matrix[rows.get(0)][rows.get(0)] + ", which may be zero",
                            null));
            Coefficient weight = matrix[pivot][pivot];
            Map<Integer, Coefficient> vector = row(matrix, pivot);
            String text = signs.weight(weight)
                    .orElseThrow(
                            () -> failed("the weight " + weight + " of a square with " + labels.apply(pivot), weight));
            squares.add(new Argument.Square(text, texts(vector)));
            Coefficient[] entries = matrix[pivot].clone();
            vector.forEach((i, multiple) -> vector.keySet()
                    .forEach(j -> matrix[i][j] =
                            j < i ? matrix[j][i] : matrix[i][j].subtract(multiple.multiply(entries[j]))));
        }
    }

    private void requirePlausible(Coefficient[][] matrix, int i, IntFunction<String> labels) {
        Coefficient diagonal = matrix[i][i];
        if (diagonal.isZero()) {
            int j = IntStream.range(0, matrix.length)
                    .filter(column -> !matrix[i][column].isZero())
                    .findFirst()
                    .orElseThrow();
            String product = "dot(" + labels.apply(i) + ", " + labels.apply(j) + ")";
            throw new Failed("the term " + Wording.times(matrix[i][j].multiply(2), product) + " is left over", null);
        }
        if (signs.region().against(diagonal, Sign.NON_NEGATIVE).isPresent()) {
            signs.misses().add(new SignSearch.Miss(diagonal, Sign.NON_NEGATIVE));
            throw failed("the weight " + diagonal + " of a square with " + labels.apply(i), diagonal);
        }
    }

    private static Map<Integer, Coefficient> row(Coefficient[][] matrix, int pivot) {
        Coefficient inverse = matrix[pivot][pivot].reciprocal();
        Map<Integer, Coefficient> row = new TreeMap<>();
        IntStream.range(0, matrix.length)
                .filter(j -> !matrix[pivot][j].isZero())
                .forEach(j -> row.put(j, j == pivot ? Rational.ONE : matrix[pivot][j].multiply(inverse)));
        return row;
    }

    private Map<Integer, String> texts(Map<Integer, Coefficient> vector) {
        Map<Integer, String> texts = new TreeMap<>();
        vector.forEach((index, value) -> texts.put(index, signs.text(value)));
        return texts;
    }

    private Failed failed(String what, Coefficient value) {
        Valuation witness = signs.region().negativeAt(value).orElse(null);
        return new Failed(
                what
                        + (witness == null
                                ? " is not shown to be non-negative"
                                : " is negative" + (witness.chosen().isEmpty() ? "" : " at " + witness)),
                witness);
    }
}
