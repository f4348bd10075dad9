package org.proxlab.prove.internal.translation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.prove.internal.algebra.Fractions;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Term;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.model.Condition;
import org.proxlab.prove.internal.model.Implication;
import org.proxlab.prove.internal.model.Member;
import org.proxlab.prove.internal.model.Minimiser;
import org.proxlab.prove.internal.model.Tex;
import org.proxlab.prove.internal.model.TheoremParameter;
import org.proxlab.prove.internal.model.UnknownFunction;
import org.proxlab.prove.internal.model.UnknownMap;
import org.proxlab.prove.internal.model.UnknownOperator;
import org.proxlab.prove.internal.model.UnknownSubspace;
import org.proxlab.prove.internal.model.Unknowns;
import org.proxlab.prove.internal.syntax.Expression;
import org.proxlab.prove.internal.syntax.Expression.Name;
import org.proxlab.prove.internal.syntax.Limits;
import org.proxlab.prove.internal.syntax.Parser;
import org.proxlab.prove.internal.syntax.Statement;
import org.proxlab.prove.internal.syntax.TheoremError;

/** Runs a theorem's statements in order. Every fault is a {@link TheoremError}. */
public final class Translator {
    private final Function<TheoremParameter, BigFraction> choice;
    private final Scope scope = new Scope();
    private final Unknowns unknowns = new Unknowns();
    private final Constants constants = new Constants();
    private final Evaluator evaluator = new Evaluator(scope, unknowns, new Arithmetic(unknowns), constants);
    private final List<TheoremParameter> parameters = new ArrayList<>();
    private final List<Member> members = new ArrayList<>();
    private final List<Minimiser> minimisers = new ArrayList<>();
    private final List<Condition> hypotheses = new ArrayList<>();
    private final List<Scalar> minimands = new ArrayList<>();
    private final Map<String, Scalar> numbers = new LinkedHashMap<>();
    private Scalar left = Scalar.ZERO;
    private Scalar right = Scalar.ZERO;

    private Translator(Function<TheoremParameter, BigFraction> choice) {
        this.choice = choice;
    }

    /** Returns what a theorem states. The choice gets each parameter as written, and returns the value to use. */
    public static Implication translate(List<Statement> statements, Function<TheoremParameter, BigFraction> choice) {
        Translator translator = new Translator(choice);
        translator.run(statements);
        return Evaluator.at(statements.get(statements.size() - 1).at(), translator::implication);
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

    /** Returns the value of a constant such as 1/3 or sqrt(2). */
    public static BigFraction constant(String text) {
        return new Translator(TheoremParameter::value).evaluator.constant(Parser.expression(text));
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
            Object value = evaluator.value(assignment.value());
            scope.assign(name, value);
            if (value instanceof Vector point) {
                unknowns.name(point, name);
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
        BigFraction value = choice.apply(new TheoremParameter(name, evaluator.constant(let.value()), range));
        if (range != null && range.whole() && !Fractions.isWhole(value)) {
            throw let.name().at().error(name + " ranges over whole numbers, so it cannot be " + Constants.brief(value));
        }
        scope.declare(name, value, false);
        parameters.add(new TheoremParameter(name, value, range));
    }

    private TheoremParameter.Interval range(Statement.Bounds bounds) {
        Function<Expression, BigFraction> end =
                bounds.whole() ? written -> new BigFraction(evaluator.whole(written)) : evaluator::constant;
        TheoremParameter.Interval range =
                new TheoremParameter.Interval(end.apply(bounds.low()), end.apply(bounds.high()), bounds.whole());
        if (range.low().compareTo(range.high()) > 0) {
            throw bounds.low().at().error("the range " + range + " is empty; write its lower end first");
        }
        return range;
    }

    private void declare(Statement.Declaration declaration, String name) {
        Traits traits = new Traits(declaration.traits(), evaluator);
        switch (declaration.at().text()) {
            case "point" -> newPoint(name);
            case "number" -> scope.declare(name, numbers.computeIfAbsent(name, unknowns::newValue), true);
            case "function" -> add(new UnknownFunction(name, traits.functionClass(), unknowns));
            case "operator" -> add(new UnknownOperator(name, traits.operatorClass(), unknowns));
            case "linear" -> add(new UnknownMap(name, traits.norm(), unknowns));
            default -> add(new UnknownSubspace(name, unknowns));
        }
    }

    private void add(Member member) {
        if (members.size() == Limits.UNKNOWN_VECTORS) {
            throw new IllegalArgumentException("a theorem may declare at most " + Limits.UNKNOWN_VECTORS
                    + " functions, operators, maps and subspaces");
        }
        scope.declare(member.name(), member, false);
        members.add(member);
    }

    private Vector newPoint(String name) {
        Vector point = unknowns.newVector(unknowns.newSpace(), name);
        scope.declare(name, point, true);
        unknowns.name(point, name);
        return point;
    }

    private void solve(Statement.Solution solution) {
        Vector point = newPoint(evaluator.key(solution.name()));
        if (solution.relation().text().startsWith("minimi")) {
            minimisers.add(Minimiser.at(point, terms(solution, UnknownFunction.class, "a function")));
        } else {
            Vector total = solution.relation().is("fixes") ? point : Vector.ZERO;
            UnknownOperator.solve(point, terms(solution, UnknownOperator.class, "an operator"), total);
        }
    }

    private <M extends Member> List<M> terms(Statement.Solution solution, Class<M> kind, String wanted) {
        List<M> terms = new ArrayList<>();
        for (Name name : solution.terms()) {
            M term = evaluator.member(name, kind, wanted);
            if (terms.contains(term)) {
                throw name.at().error(term.name() + " is in this sum twice; name it once");
            }
            terms.add(term);
        }
        return terms;
    }

    private void assume(Statement.Inequality inequality) {
        Scalar smaller = evaluator.scalar(inequality.smaller());
        hypotheses.add(Condition.inequality(
                "assume(" + (hypotheses.size() - minimands.size()) + ")",
                "the hypothesis on line " + inequality.at().line(),
                Tex.of(evaluator.text(inequality.larger())) + " \\ge " + Tex.of(evaluator.text(inequality.smaller())),
                evaluator.scalar(inequality.larger()).minus(smaller)));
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
        hypotheses.add(Condition.inequality(
                "min(" + minimands.size() + ")",
                "the minimum is at most its term " + (minimands.size() + 1),
                Tex.of(evaluator.text(body)) + " \\ge \\min",
                term.minus(left)));
        minimands.add(term);
    }

    private void requireFewMultipliers() {
        if (hypotheses.size() + members.stream().mapToInt(Member::multipliers).sum() > Limits.MULTIPLIERS) {
            throw new IllegalArgumentException("a theorem may have at most " + Limits.MULTIPLIERS + " inequalities, and"
                    + " a function asked at n points has about n^2; take fewer steps");
        }
    }

    private Implication implication() {
        minimisers.forEach(Minimiser::completeSamples);
        requireFewMultipliers();
        List<Condition> conditions = new ArrayList<>(hypotheses);
        members.forEach(member -> conditions.addAll(member.conditions()));
        for (int i = 0; i < minimisers.size(); i++) {
            conditions.addAll(minimisers.get(i).conditions("minimiser[" + i + "]", unknowns));
        }
        conditions.removeIf(
                condition -> condition.size() == 1 && condition.expression().isZero());
        List<Condition> reserve = members.stream()
                .flatMap(member -> member instanceof UnknownFunction function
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
        return new Implication(
                parameters,
                unknowns,
                numbers,
                members,
                minimisers,
                conditions,
                reserve,
                left,
                right,
                minimands,
                constants.roundings());
    }
}
