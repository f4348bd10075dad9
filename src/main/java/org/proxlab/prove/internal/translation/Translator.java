package org.proxlab.prove.internal.translation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Fractions;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Term;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.model.Condition;
import org.proxlab.prove.internal.model.Goal;
import org.proxlab.prove.internal.model.Implication;
import org.proxlab.prove.internal.model.Minimiser;
import org.proxlab.prove.internal.model.Sampled;
import org.proxlab.prove.internal.model.TheoremParameter;
import org.proxlab.prove.internal.model.UnknownFunction;
import org.proxlab.prove.internal.model.UnknownMap;
import org.proxlab.prove.internal.model.UnknownOperator;
import org.proxlab.prove.internal.model.UnknownSubspace;
import org.proxlab.prove.internal.model.Unknowns;
import org.proxlab.prove.internal.model.Wording;
import org.proxlab.prove.internal.syntax.Expression;
import org.proxlab.prove.internal.syntax.Expression.Name;
import org.proxlab.prove.internal.syntax.Limits;
import org.proxlab.prove.internal.syntax.Parser;
import org.proxlab.prove.internal.syntax.Statement;
import org.proxlab.prove.internal.syntax.TheoremError;
import org.proxlab.prove.internal.translation.Value.Constant;
import org.proxlab.prove.internal.translation.Value.Declared;
import org.proxlab.prove.internal.translation.Value.Point;
import org.proxlab.prove.internal.translation.Value.Quantity;

/** Runs a theorem's statements in order. Every fault is a {@link TheoremError}. */
public final class Translator {
    private final Function<TheoremParameter, BigFraction> choice;
    private final Scope scope = new Scope();
    private final RoundedConstants constants = new RoundedConstants();
    private final Unknowns unknowns = new Unknowns(constants);
    private final Evaluator evaluator = new Evaluator(scope, unknowns, new Arithmetic(unknowns), constants);
    private final List<TheoremParameter> parameters = new ArrayList<>();

    private final List<Condition> hypotheses = new ArrayList<>();
    private final List<Scalar> minimands = new ArrayList<>();

    private Scalar left = Scalar.ZERO;
    private Scalar right = Scalar.ZERO;

    private Translator(Function<TheoremParameter, BigFraction> choice) {
        this.choice = choice;
    }

    /** Returns what a theorem states. The choice gets each parameter as written, and returns the value to use. */
    public static Translation translate(List<Statement> statements, Function<TheoremParameter, BigFraction> choice) {
        Translator translator = new Translator(choice);
        translator.run(statements);
        Implication implication =
                Evaluator.at(statements.get(statements.size() - 1).at(), translator::implication);
        return new Translation(translator.parameters, implication, translator.constants.roundings());
    }

    /** Returns the parameters, running no more of the theorem than they need. */
    public static List<TheoremParameter> parameters(
            List<Statement> statements, Function<TheoremParameter, BigFraction> choice) {
        int end = statements.size();
        while (end > 0 && !(statements.get(end - 1) instanceof Statement.Let)) {
            end--;
        }
        Translator translator = new Translator(choice);
        translator.run(statements.subList(0, end));
        return translator.parameters;
    }

    /** Returns the value of a constant such as 1/3 or sqrt(2), and adds to the map what it rounded. */
    static BigFraction constant(String text, Map<String, BigFraction> roundings) {
        Translator translator = new Translator(TheoremParameter::value);
        BigFraction value =
                translator.evaluator.constant(Parser.expression(text)).fraction();
        roundings.putAll(translator.constants.roundings());
        return value;
    }

    private void run(List<Statement> statements) {
        for (Statement statement : statements) {
            Evaluator.at(statement.at(), () -> {
                run(statement);
                requireFewMultipliers();
                return statement;
            });
        }
    }

    private void run(Statement statement) {
        if (statement instanceof Statement.Let let) {
            let(let);
        } else if (statement instanceof Statement.Declaration declaration) {
            declaration.names().forEach(name -> declare(declaration, evaluator.key(name)));
        } else if (statement instanceof Statement.Solution solution) {
            solve(solution);
        } else if (statement instanceof Statement.Assignment assignment) {
            String name = evaluator.key(assignment.name());
            Value value = evaluator.value(assignment.value());
            scope.assign(name, value);
            if (value instanceof Point) {
                unknowns.name(value.vector(), name);
            }
        } else if (statement instanceof Statement.Loop loop) {
            evaluator.repeat(loop.counter(), () -> run(loop.body()));
        } else if (statement instanceof Statement.Inequality inequality) {
            if (inequality.at().is("show")) {
                show(inequality);
            } else {
                assume(inequality);
            }
        }
    }

    private void let(Statement.Let let) {
        String name = evaluator.key(let.name());
        Statement.Bounds bounds = let.range();
        TheoremParameter.Interval range = bounds == null ? null : range(bounds);
        BigFraction value = choice.apply(
                new TheoremParameter(name, evaluator.constant(let.value()).fraction(), range));
        if (range != null && range.whole() && !Fractions.isWhole(value)) {
            throw let.name().at().error(name + " ranges over whole numbers, so it cannot be " + Fractions.brief(value));
        }
        scope.declare(name, new Constant(Coefficient.of(value)), false);
        parameters.add(new TheoremParameter(name, value, range));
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

    private void declare(Statement.Declaration declaration, String name) {
        Traits traits = new Traits(declaration.traits(), evaluator, constants);
        switch (declaration.at().text()) {
            case "point" -> newPoint(name);
            case "number" -> scope.declare(name, new Quantity(unknowns.newNumber(name)), true);
            case "function" -> add(new UnknownFunction(name, traits.functionClass(), unknowns));
            case "operator" -> add(new UnknownOperator(name, traits.operatorClass(), unknowns));
            case "linear" -> add(new UnknownMap(name, traits.norm(), unknowns));
            default -> add(new UnknownSubspace(name, unknowns));
        }
    }

    private void add(Sampled sampled) {
        unknowns.add(sampled);
        scope.declare(sampled.name(), new Declared(sampled), false);
    }

    private Vector newPoint(String name) {
        Vector point = unknowns.newVector(unknowns.newSpace(), name);
        scope.declare(name, new Point(point), true);
        unknowns.name(point, name);
        return point;
    }

    private void solve(Statement.Solution solution) {
        Vector point = newPoint(evaluator.key(solution.name()));
        if (solution.relation().text().startsWith("minimi")) {
            unknowns.add(Minimiser.at(point, terms(solution, UnknownFunction.class, "a function"), constants));
        } else {
            Vector total = solution.relation().is("fixes") ? point : Vector.ZERO;
            UnknownOperator.solve(point, terms(solution, UnknownOperator.class, "an operator"), total);
        }
    }

    private <M extends Sampled> List<M> terms(Statement.Solution solution, Class<M> kind, String wanted) {
        List<M> terms = new ArrayList<>();
        for (Name name : solution.terms()) {
            M term = evaluator.sampled(name, kind, wanted);
            if (terms.contains(term)) {
                throw name.at().error(term.name() + " is in this sum twice; name it once");
            }
            terms.add(term);
        }
        return terms;
    }

    private void assume(Statement.Inequality inequality) {
        Scalar smaller = evaluator.scalar(inequality.smaller());
        Wording wording = new Wording(
                "the hypothesis on line " + inequality.at().line(),
                evaluator.text(inequality.larger()) + " >= " + evaluator.text(inequality.smaller()));
        hypotheses.add(Condition.inequality(
                "assume(" + (hypotheses.size() - minimands.size()) + ")",
                evaluator.scalar(inequality.larger()).minus(smaller),
                () -> wording));
    }

    private void show(Statement.Inequality inequality) {
        if (inequality.smaller() instanceof Expression.Reduction least
                && least.at().is("min")) {
            left = unknowns.newValue("min");
            evaluator.repeat(least.counter(), () -> addMinimand(least.body()));
            if (minimands.isEmpty()) {
                throw least.at().error("this min has no terms; let its counter take at least one value");
            }
        } else {
            left = evaluator.scalar(inequality.smaller());
        }
        right = evaluator.scalar(inequality.larger());
    }

    private void addMinimand(Expression body) {
        Scalar term = evaluator.scalar(body);
        Wording wording = new Wording(
                "the minimum is at most its term " + (minimands.size() + 1), evaluator.text(body) + " >= min");
        hypotheses.add(Condition.inequality("min(" + minimands.size() + ")", term.minus(left), () -> wording));
        minimands.add(term);
    }

    private void requireFewMultipliers() {
        if (hypotheses.size()
                        + unknowns.sampled().stream()
                                .mapToInt(Sampled::multipliers)
                                .sum()
                > Limits.MULTIPLIERS) {
            throw new IllegalArgumentException("a theorem may have at most " + Limits.MULTIPLIERS + " inequalities, and"
                    + " a function asked at n points has about n^2; take fewer steps");
        }
    }

    private Implication implication() {
        List<Minimiser> minimisers = unknowns.minimisers();
        minimisers.forEach(Minimiser::completeSamples);
        requireFewMultipliers();
        List<Condition> conditions = new ArrayList<>(hypotheses);
        unknowns.sampled().forEach(sampled -> conditions.addAll(sampled.conditions()));
        for (int i = 0; i < minimisers.size(); i++) {
            conditions.addAll(minimisers.get(i).conditions("minimiser[" + i + "]", unknowns));
        }
        conditions.removeIf(
                condition -> condition.size() == 1 && condition.expression().isZero());
        List<Condition> reserve = unknowns.sampled().stream()
                .flatMap(sampled -> sampled instanceof UnknownFunction function
                        ? function.valueConditions().stream()
                        : Stream.empty())
                .toList();
        Set<Vector> multiplied = new HashSet<>();
        Stream.concat(Stream.of(left, right), hypotheses.stream().map(Condition::expression))
                .flatMap(scalar -> scalar.terms().keySet().stream())
                .forEach(term -> multiplied.addAll(
                        term instanceof Term.Product product ? List.of(product.left(), product.right()) : List.of()));
        if (multiplied.size() > Limits.MULTIPLIED_VECTORS) {
            throw new IllegalArgumentException("the claim and the hypotheses may take inner products of at most "
                    + Limits.MULTIPLIED_VECTORS + " different points");
        }
        return new Implication(unknowns, conditions, reserve, new Goal(left, right, minimands));
    }
}
