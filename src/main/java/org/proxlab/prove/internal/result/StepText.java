package org.proxlab.prove.internal.result;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Rational;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Sign;
import org.proxlab.prove.internal.algebra.Term;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.checker.Argument;
import org.proxlab.prove.internal.checker.ArgumentChecker;
import org.proxlab.prove.internal.checker.Reasons;
import org.proxlab.prove.internal.model.Condition;
import org.proxlab.prove.internal.model.Obligation;
import org.proxlab.prove.internal.model.Wording;

/** Writes out the argument for one line in one case. */
final class StepText {
    /** How the wording of a condition that is a matrix lists its points. */
    private static final String COMBINATION = ", for each combination u of ";

    private final Obligation.Step step;
    private final Argument argument;
    private final Reasons reasons;
    private final ConstantNotation constants;
    private final UnaryOperator<String> freeName;

    /** The operator returns a name like the given one that the theorem does not use. */
    StepText(Obligation.Step step, Argument argument, UnaryOperator<String> freeName) {
        this.step = step;
        this.argument = withoutNeedlessLemmas(step, argument);
        this.freeName = freeName;
        this.reasons = new Reasons(step.place().symbols());
        argument.lemmas().forEach(reasons::learn);
        if (!reasons.symbols().signs().isAbsurd()) {
            // A formula may divide by a weight that comes before it.
            ArgumentChecker.remainder(step, argument, reasons);
        }
        this.constants = new ConstantNotation(step.theorem().unknowns().namedConstants(), step.statement(), reasons);
    }

    boolean isOfAnEmptyCase() {
        return constants.signs().isAbsurd();
    }

    WrittenProof.Step written() {
        PointNotation all = new PointNotation(step, constants, freeName.apply("p"), point -> true);
        Set<Vector> used = all.usedIn(inequalities(all) + " " + squares(all));
        PointNotation points = new PointNotation(step, constants, freeName.apply("p"), used::contains);

        return new WrittenProof.Step(
                "",
                Tidy.PLAIN.of(step.statement()),
                points.definitions(),
                inequalities(points),
                squares(points),
                false,
                new SignText(constants, freeName.apply("S")).of(argument.lemmas()));
    }

    private static Argument withoutNeedlessLemmas(Obligation.Step step, Argument argument) {
        Argument needed = argument;
        for (int i = argument.lemmas().size() - 1; i >= 0; i--) {
            List<Argument.Lemma> fewer = new ArrayList<>(needed.lemmas());
            fewer.remove(i);
            Argument without =
                    new Argument(argument.line(), argument.cases(), fewer, argument.uses(), argument.squares());
            needed = ArgumentChecker.fault(step, without).isEmpty() ? without : needed;
        }
        return needed;
    }

    private List<WrittenProof.Inequality> inequalities(PointNotation points) {
        List<WrittenProof.Inequality> inequalities = new ArrayList<>();
        for (Condition condition : step.theorem().withReserve().conditions()) {
            argument.uses().stream()
                    .filter(use -> use.condition().equals(condition.key()))
                    .filter(use -> !reasons.value(use.weight()).isZero())
                    .forEach(use -> inequalities.add(inequality(condition, use, points)));
        }
        return inequalities;
    }

    private WrittenProof.Inequality inequality(Condition condition, Argument.Use use, PointNotation points) {
        Wording wording = condition.wording().get();
        String[] reason = wording.description().split(COMBINATION, 2);
        Vector u = condition.size() == 1 ? Vector.unknown(0) : ArgumentChecker.vector(use.combination(), reasons);
        String statement = wording.statement();
        if (reason.length == 2 && !constants.hasName("u")) {
            String[] inputs = reason[1].split("; ", -1);
            Map<String, Coefficient> terms = new LinkedHashMap<>();
            IntStream.range(0, inputs.length).forEach(i -> terms.merge(inputs[i], u.coefficient(i), Coefficient::add));
            statement = new Tidy(Map.of("u", points.sum(terms)), name -> name).of(statement);
        } else if (reason.length == 2 || condition.size() > 1) {
            statement = "0 <= " + scalar(condition.combined(u), points);
        }
        return new WrittenProof.Inequality(
                WrittenProof.words(reason[0]).stream()
                        .map(word -> word.matches("[^(]*\\(.*\\)[^)]*") ? withTail(word, points::formula) : word)
                        .collect(Collectors.joining(" ")),
                points.formula(statement),
                constants.of(reasons.value(use.weight())));
    }

    private static String withTail(String word, UnaryOperator<String> formula) {
        String bare = word.replaceFirst("[,;:.]$", "");
        return formula.apply(bare) + word.substring(bare.length());
    }

    private String scalar(Scalar scalar, PointNotation points) {
        Map<String, Coefficient> terms = new LinkedHashMap<>();
        scalar.terms()
                .forEach((term, value) -> terms.merge(
                        term instanceof Term.Product product
                                ? "dot(" + points.of(product.left()) + ", " + points.of(product.right()) + ")"
                                : step.theorem().unknowns().valueLabels().get(((Term.Value) term).index()),
                        value,
                        Coefficient::add));
        return points.sum(terms);
    }

    /** Each square is scaled by whichever of its coefficients makes it shortest. */
    private List<String> squares(PointNotation points) {
        List<String> squares = new ArrayList<>();
        for (Argument.Square square : argument.squares()) {
            Coefficient weight = reasons.value(square.weight());
            Vector vector = ArgumentChecker.vector(square.vector(), reasons);
            squares.add(Stream.concat(
                            Stream.of(Rational.ONE),
                            vector.terms().values().stream().limit(2))
                    .filter(unit -> constants.signs().isKnown(unit, Sign.NON_ZERO))
                    .distinct()
                    .map(unit -> points.formula("(" + constants.of(weight.multiply(unit.square())) + ") * "
                            + Wording.square(points.of(vector.times(unit.reciprocal())))))
                    .reduce(ConstantNotation::shorter)
                    .orElseThrow());
        }
        squares.add(
                constants.of(ArgumentChecker.remainder(step, argument, reasons).coefficient(Term.ONE)));
        squares.removeIf("0"::equals);
        return squares;
    }
}
