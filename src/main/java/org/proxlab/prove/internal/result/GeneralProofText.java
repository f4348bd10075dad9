package org.proxlab.prove.internal.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Sign;
import org.proxlab.prove.internal.algebra.Term;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.checker.Argument;
import org.proxlab.prove.internal.checker.ArgumentChecker;
import org.proxlab.prove.internal.checker.GeneralJudgement;
import org.proxlab.prove.internal.checker.GeneralProof;
import org.proxlab.prove.internal.checker.Reasons;
import org.proxlab.prove.internal.model.Condition;
import org.proxlab.prove.internal.model.Obligation;
import org.proxlab.prove.internal.model.Unknowns;
import org.proxlab.prove.internal.model.Wording;
import org.proxlab.prove.internal.translation.Script;

/** Writes out a proof for all parameters, with the user's names for points and constants wherever they shorten it. */
final class GeneralProofText {
    private static final int[] EXPONENTS = {1, -1, 2, -2};

    private final Obligation.Step step;
    private final Argument argument;
    private final Reasons reasons;
    private final Unknowns unknowns;
    private final List<String> labels;

    private GeneralProofText(Obligation.Step step, Argument argument) {
        this.step = step;
        this.argument = argument;
        this.reasons = new Reasons(step.place().symbols());
        this.unknowns = step.theorem().unknowns();
        this.labels = FixedProofText.labels(step.theorem());
        argument.lemmas().forEach(reasons::learn);
    }

    static WrittenProof of(Script script, GeneralProof proof) {
        Set<WrittenProof.Step> steps = new LinkedHashSet<>();
        GeneralJudgement.of(script, proof, (obligation, argument) -> {
            if (obligation instanceof Obligation.Step step) {
                GeneralProofText text = new GeneralProofText(step, argument);
                if (!text.reasons.symbols().signs().isAbsurd()) {
                    steps.add(text.written());
                }
            }
        });
        return new WrittenProof(List.copyOf(steps));
    }

    private WrittenProof.Step written() {
        List<WrittenProof.Inequality> inequalities = new ArrayList<>();
        for (Condition condition : step.theorem().withReserve().conditions()) {
            argument.uses().stream()
                    .filter(use -> use.condition().equals(condition.key()))
                    .forEach(use -> inequalities.add(inequality(condition, use)));
        }
        List<String> squares = new ArrayList<>();
        for (Argument.Square square : argument.squares()) {
            String weight = named(square.weight());
            squares.add((weight.equals("1") ? "" : Wording.grouped(weight) + " * ")
                    + Wording.square(point(ArgumentChecker.vector(square.vector(), reasons))));
        }
        Coefficient constant =
                ArgumentChecker.remainder(step, argument, reasons).coefficient(Term.ONE);
        if (!constant.isZero()) {
            squares.add(named(constant.toString()));
        }
        List<WrittenProof.Identity> signs = new ArrayList<>();
        addSigns(argument.lemmas(), List.of(), signs);
        List<String> cases = step.place().cases();
        return new WrittenProof.Step(
                "Line " + step.place().line() + (cases.isEmpty() ? "" : ": " + String.join(", ", cases)),
                step.statement(),
                inequalities,
                squares,
                false,
                signs);
    }

    private WrittenProof.Inequality inequality(Condition condition, Argument.Use use) {
        Wording wording = condition.wording().get();
        String reason = wording.description();
        if (condition.size() > 1) {
            Vector u = ArgumentChecker.vector(use.combination(), reasons);
            reason += ", with the coefficients "
                    + IntStream.range(0, condition.size())
                            .mapToObj(i -> u.coefficient(i).toString())
                            .collect(Collectors.joining("; "));
        }
        return new WrittenProof.Inequality(reason, wording.statement(), named(use.weight()));
    }

    private static void addSigns(List<Argument.Lemma> lemmas, List<String> where, List<WrittenProof.Identity> signs) {
        for (Argument.Lemma lemma : lemmas) {
            if (lemma instanceof Argument.Identity identity
                    && !identity.formula().equals(identity.reason())) {
                signs.add(new WrittenProof.Identity(where, identity.formula() + " = " + identity.reason()));
            } else if (lemma instanceof Argument.Split split) {
                addSigns(split.above(), with(where, split.divider() + " >= 0"), signs);
                addSigns(split.below(), with(where, split.divider() + " <= 0"), signs);
            }
        }
    }

    private static List<String> with(List<String> list, String more) {
        return Stream.concat(list.stream(), Stream.of(more)).toList();
    }

    /** Takes a named point out of a vector for as long as that leaves fewer terms. */
    private String point(Vector vector) {
        Map<String, Coefficient> terms = new LinkedHashMap<>();
        Vector rest = vector;
        List<Map.Entry<Vector, String>> named =
                new ArrayList<>(unknowns.namedPoints().entrySet());
        Collections.reverse(named);
        for (Map.Entry<Vector, String> point : named) {
            for (Map.Entry<Integer, Coefficient> term : point.getKey().terms().entrySet()) {
                if (reasons.symbols().signs().isKnown(term.getValue(), Sign.NON_ZERO)) {
                    Coefficient multiple = rest.coefficient(term.getKey()).divide(term.getValue());
                    Vector shorter = rest.plus(multiple.negate(), point.getKey());
                    if (shorter.terms().size() + 1 < rest.terms().size()) {
                        terms.merge(point.getValue(), multiple, Coefficient::add);
                        rest = shorter;
                    }
                }
            }
        }
        rest.terms().forEach((unknown, value) -> terms.merge(labels.get(unknown), value, Coefficient::add));
        StringBuilder text = new StringBuilder();
        terms.forEach((label, value) -> {
            boolean negative = value.toString().startsWith("-");
            String factor = named((negative ? value.negate() : value).toString());
            text.append(negative ? (text.isEmpty() ? "-" : " - ") : text.isEmpty() ? "" : " + ")
                    .append(factor.equals("1") ? "" : Wording.grouped(factor) + " * ")
                    .append(Wording.grouped(label));
        });
        return text.toString();
    }

    /** Returns the shortest of the formula and its forms with a named constant as a factor. */
    private String named(String formula) {
        Coefficient value = reasons.value(formula);
        String shortest = formula;
        for (Map.Entry<String, Coefficient> constant : unknowns.namedConstants().entrySet()) {
            Coefficient unit = constant.getValue();
            for (int exponent : unit.isFraction() || unit.definition() != null ? new int[0] : EXPONENTS) {
                if (!unit.pow(exponent).equals(value)
                        && !reasons.symbols().signs().isKnown(unit, Sign.NON_ZERO)) {
                    continue;
                }
                String rest = value.divide(unit.pow(exponent)).toString();
                String power = constant.getKey() + (Math.abs(exponent) == 1 ? "" : "^" + Math.abs(exponent));
                String first = rest.matches("-?[0-9]+") ? rest : Wording.grouped(rest);
                String text = exponent < 0 ? first + " / " + power : rest.equals("1") ? power : first + " * " + power;
                shortest = text.length() < shortest.length() ? text : shortest;
            }
        }
        return shortest;
    }
}
