package org.proxlab.prove.internal.translation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.model.Goal;
import org.proxlab.prove.internal.model.Implication;
import org.proxlab.prove.internal.model.TheoremParameter;
import org.proxlab.prove.internal.syntax.Expression;
import org.proxlab.prove.internal.syntax.Parser;
import org.proxlab.prove.internal.syntax.Range;
import org.proxlab.prove.internal.syntax.Statement;

/** Runs a theorem at fixed parameters. A {@code have} is passed over, unless it is the claim that is asked for. */
public final class Translator extends Interpreter<RoundedConstants> {
    /** One of the times that a {@code have} is reached, counted from 1. */
    public record Occurrence(int line, int number) {}

    /** Ends the run at the {@code have} that was asked for. */
    private static final class Reached extends RuntimeException {}

    private final Function<TheoremParameter, BigFraction> choice;
    private final @Nullable Occurrence wanted;
    private final List<TheoremParameter> parameters = new ArrayList<>();
    private final Map<Integer, Integer> reached = new HashMap<>();
    private Goal goal = Goal.ABSURD;

    private Translator(Function<TheoremParameter, BigFraction> choice, @Nullable Occurrence wanted) {
        this(new RoundedConstants(), choice, wanted);
    }

    private Translator(
            RoundedConstants constants, Function<TheoremParameter, BigFraction> choice, @Nullable Occurrence wanted) {
        super(constants);
        this.choice = choice;
        this.wanted = wanted;
    }

    /** Returns what a theorem states, or what a {@code have} does under the hypotheses before it. */
    static Translation translate(Script script, @Nullable Occurrence wanted) {
        Translator translator = new Translator(script::setOrDefault, wanted);
        Implication implication = translator.implication(script.statements());
        RoundedConstants constants = translator.constants;
        translator.warnings.addAll(translator.evaluator.counters.emptySums());
        Supplier<List<Implication>> rerounded = () -> constants.repeated(
                (other, run) -> new Translator(other, parameter -> script.rerounded(parameter, run), wanted)
                        .implication(script.statements()));
        return new Translation(
                translator.parameters,
                implication,
                constants.roundings(),
                List.copyOf(translator.warnings),
                constants.roundings().isEmpty() && script.roundedSettings().isEmpty()
                        ? List::of
                        : () -> script.placed(rerounded));
    }

    private Implication implication(List<Statement> statements) {
        try {
            run(statements);
        } catch (Reached early) {
            // The goal is now that of the have.
        }
        return Evaluator.at(statements.get(statements.size() - 1).at(), () -> hypotheses.implying(goal));
    }

    /** Returns how often the {@code have} on a line is reached. */
    static int occurrences(List<Statement> statements, Function<TheoremParameter, BigFraction> choice, int line) {
        Translator translator = new Translator(choice, null);
        translator.run(statements);
        return translator.reached.getOrDefault(line, 0);
    }

    /** Returns the parameters, running no more of the theorem than they need. */
    static List<TheoremParameter> parameters(
            List<Statement> statements, Function<TheoremParameter, BigFraction> choice) {
        int end = statements.size();
        while (end > 0
                && !(statements.get(end - 1) instanceof Statement.Let
                        || statements.get(end - 1) instanceof Statement.Any)) {
            end--;
        }
        Translator translator = new Translator(choice, null);
        translator.run(statements.subList(0, end));
        return translator.parameters;
    }

    /** Returns a constant such as 1/3 or sqrt(2). */
    static Script.Rounded constant(String text) {
        Expression expression = Parser.expression(text);
        BiFunction<RoundedConstants, Integer, BigFraction> value =
                (constants, run) -> new Translator(constants, TheoremParameter::value, null)
                        .evaluator
                        .constant(expression)
                        .fraction();
        RoundedConstants constants = new RoundedConstants();
        return new Script.Rounded(value.apply(constants, 0), constants.roundings(), constants.repeated(value));
    }

    @Override
    Coefficient let(Statement.Let let, String name) {
        Statement.Bounds bounds = let.range();
        TheoremParameter.Interval range = bounds == null ? null : range(bounds);
        TheoremParameter written =
                new TheoremParameter(name, evaluator.constant(let.value()).fraction(), range, null);
        return Evaluator.at(let.name().at(), () -> choose(written));
    }

    @Override
    Coefficient any(String name, Range<Coefficient> range) {
        return choose(TheoremParameter.any(name, range.map(Coefficient::fraction)));
    }

    @Override
    void loop(Statement.Loop loop) {
        evaluator.repeat(loop.counter(), () -> run(loop.body()));
    }

    @Override
    void inequality(Statement.Inequality line) {
        int number = line.at().line();
        if (line.at().is("assume")) {
            comparisons.hypothesis(line, comparisons.goal(line));
        } else if (line.at().is("show")) {
            goal = comparisons.goal(line);
        } else if (new Occurrence(number, reached.merge(number, 1, Integer::sum)).equals(wanted)) {
            goal = comparisons.goal(line);
            throw new Reached();
        }
    }

    @Override
    Value arbitrary(Key key) {
        throw new AssertionError("fixed indices are equal or not");
    }

    private Coefficient choose(TheoremParameter written) {
        BigFraction value = choice.apply(written);
        if (written.range() != null && written.range().whole()) {
            requireWhole(written.name(), value);
        }
        parameters.add(written.at(value));
        return Coefficient.of(value);
    }

    private TheoremParameter.Interval range(Statement.Bounds bounds) {
        Function<Expression, BigFraction> end = bounds.whole()
                ? written -> new BigFraction(evaluator.whole(written))
                : written -> evaluator.constant(written).fraction();
        TheoremParameter.Interval range =
                new TheoremParameter.Interval(end.apply(bounds.low()), end.apply(bounds.high()), bounds.whole());
        if (range.low().compareTo(range.high()) > 0) {
            throw bounds.low().at().error("the range " + range + " is empty; write its lower end first");
        }
        return range;
    }
}
