package org.proxlab.prove.internal.translation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Fractions;
import org.proxlab.prove.internal.algebra.Rational;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Sign;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.model.Condition;
import org.proxlab.prove.internal.model.FunctionClass;
import org.proxlab.prove.internal.model.GivenTraits;
import org.proxlab.prove.internal.model.Goal;
import org.proxlab.prove.internal.model.OperatorClass;
import org.proxlab.prove.internal.model.Sampled;
import org.proxlab.prove.internal.model.Universal;
import org.proxlab.prove.internal.model.UnknownFunction;
import org.proxlab.prove.internal.model.UnknownMap;
import org.proxlab.prove.internal.model.UnknownOperator;
import org.proxlab.prove.internal.model.UnknownSubspace;
import org.proxlab.prove.internal.model.Unknowns;
import org.proxlab.prove.internal.model.Variable;
import org.proxlab.prove.internal.model.VaryingPoint;
import org.proxlab.prove.internal.model.Wording;
import org.proxlab.prove.internal.syntax.Expression;
import org.proxlab.prove.internal.syntax.Expression.Name;
import org.proxlab.prove.internal.syntax.Range;
import org.proxlab.prove.internal.syntax.Statement;
import org.proxlab.prove.internal.translation.Value.Constant;
import org.proxlab.prove.internal.translation.Value.Declared;
import org.proxlab.prove.internal.translation.Value.Point;
import org.proxlab.prove.internal.translation.Value.Quantity;

/**
 * Runs a theorem's statements in order. A subclass says what parameters, loops and claims mean: at fixed values, or for
 * all of them. Every fault is a {@link TheoremError}.
 *
 * @param <C> how constants are computed
 */
abstract class Interpreter<C extends Constants> {
    final C constants;
    final Scope scope;
    final Unknowns unknowns;
    final Evaluator evaluator;
    final Hypotheses hypotheses;
    final Set<String> warnings = new LinkedHashSet<>();

    Interpreter(C constants) {
        this.constants = constants;
        this.scope = new Scope(constants, this::arbitrary);
        this.unknowns = new Unknowns(constants);
        this.evaluator = new Evaluator(
                scope, unknowns, new Arithmetic(unknowns, constants.lengthening()), constants, new Counters(warnings));
        this.hypotheses = new Hypotheses(unknowns);
    }

    abstract Coefficient let(Statement.Let let, String name);

    abstract Coefficient any(String name, Range<Coefficient> range);

    abstract void loop(Statement.Loop loop);

    abstract void inequality(Statement.Inequality line);

    /** Returns a value of which nothing is known, for a name whose index may or may not have been written. */
    abstract Value arbitrary(Key key);

    final void run(List<Statement> statements) {
        for (Statement statement : statements) {
            Evaluator.at(statement.at(), () -> {
                long assumed = assumedInSets();
                run(statement);
                warnOfSubgradients(statement, assumed);
                hypotheses.requireFewMultipliers();
                return statement;
            });
        }
    }

    void run(Statement statement) {
        if (statement instanceof Statement.Let let) {
            Key key = evaluator.key(let.name());
            define(key, new Constant(let(let, key.toString())), false);
        } else if (statement instanceof Statement.Any any) {
            any.names().forEach(name -> any(evaluator.key(name), any));
        } else if (statement instanceof Statement.Declaration declaration) {
            declaration.names().forEach(name -> declare(declaration, evaluator.key(name)));
        } else if (statement instanceof Statement.Solution solution) {
            new Solutions(this).run(solution);
        } else if (statement instanceof Statement.ImplicitStep step) {
            new Solutions(this).run(step);
        } else if (statement instanceof Statement.Assignment assignment) {
            assign(evaluator.key(assignment.name()), evaluator.value(assignment.value()));
        } else if (statement instanceof Statement.Definition definition) {
            assign(evaluator.key(definition.name()), evaluator.definition(definition.parameters(), definition.body()));
        } else if (statement instanceof Statement.ForAll forAll) {
            unknowns.add(universal(forAll));
        } else if (statement instanceof Statement.Notice notice) {
            warnings.add(notice.text());
        } else if (statement instanceof Statement.Loop loop) {
            loop(loop);
        } else if (statement instanceof Statement.Inequality inequality) {
            inequality(inequality);
        }
    }

    /** Returns how many points lie in an indicator's set only because {@code grad} was asked there. */
    final long assumedInSets() {
        return functions()
                .mapToLong(f -> f.assumedInSet().stream()
                        .filter(x -> !hypotheses.bounds(f.value(x)))
                        .count())
                .sum();
    }

    private Stream<UnknownFunction> functions() {
        return unknowns.sampled().stream()
                .filter(UnknownFunction.class::isInstance)
                .map(UnknownFunction.class::cast);
    }

    private void warnOfSubgradients(Statement statement, long assumedBefore) {
        if (!(statement instanceof Statement.Loop) && assumedInSets() > assumedBefore) {
            warnings.add("line " + statement.at().line()
                    + " takes grad of an indicator, which assumes that the point lies in"
                    + " its set; if you mean that, first write, for example, assume C(x) = 0");
        }
        for (Sampled member : unknowns.sampled()) {
            member.askedAtSolution()
                    .ifPresent(
                            call -> warnings.add(
                                    call + " is any one of several values there, and need not be"
                                            + " the one that makes the point a solution; to say that it is, declare the point and assume an equation"));
        }
        functions()
                .filter(UnknownFunction::choseSubgradient)
                .forEach(f -> warnings.add("at a point that minimises an expression, grad(" + f.name()
                        + ", ...) is the subgradient that makes it a"
                        + " minimiser, and the verdict says nothing about others"));
    }

    /** Is told of every name that gets a value. */
    void written(Key key, Value value) {
        if (value instanceof Point) {
            unknowns.name(value.vector(), key.toString());
        }
    }

    /** Adds an {@code assume} or a {@code have} to the hypotheses. */
    final Condition hypothesis(Statement.Inequality line, Goal goal) {
        Name label = line.label();
        String kind = line.at().is("have") ? "step" : "hypothesis";
        Wording wording = new Wording(
                "the " + kind + (label == null ? "" : " " + evaluator.key(label)) + " on line "
                        + line.at().line(),
                line.relation().is("=") && !goal.equation()
                        ? "0 >= " + Wording.square(distance(line))
                        : statement(line));
        Scalar slack = goal.right().minus(goal.left());
        return hypotheses.add(
                line.at().text(),
                key -> goal.equation()
                        ? Condition.equation(key, slack, () -> wording)
                        : Condition.inequality(key, slack, () -> wording));
    }

    /** Two points are equal if their squared distance is at most 0. */
    final Goal goal(Statement.Inequality line) {
        if (line.relation().is("=")) {
            Value left = evaluator.value(line.smaller());
            Value right = evaluator.value(line.larger());
            return left.isPoint() || right.isPoint()
                    ? new Goal(
                            evaluator
                                    .squaredNorm(evaluator.difference(left, right))
                                    .scalar(),
                            Scalar.ZERO,
                            List.of())
                    : new Goal(left.scalar(), right.scalar(), List.of(), true);
        }
        if (!(line.at().is("show")
                && line.smaller() instanceof Expression.Reduction least
                && least.at().is("min"))) {
            return new Goal(evaluator.scalar(line.smaller()), evaluator.scalar(line.larger()), List.of());
        }
        Scalar left = unknowns.newValue("min");
        List<Scalar> minimands = new ArrayList<>();
        evaluator.repeat(least.counter(), () -> {
            Scalar term = evaluator.scalar(least.body());
            minimands.add(term);
            hypotheses.add(
                    "min",
                    term.minus(left),
                    new Wording(
                            "the minimum is at most its term " + minimands.size(),
                            evaluator.text(least.body()) + " >= min"));
        });
        if (minimands.isEmpty()) {
            throw least.at().error("this min has no terms; let its counter take at least one value");
        }
        return new Goal(left, evaluator.scalar(line.larger()), minimands);
    }

    static void requireWhole(String parameter, BigFraction value) {
        if (!Fractions.isWhole(value)) {
            throw new IllegalArgumentException(
                    parameter + " ranges over whole numbers, so it cannot be " + Fractions.brief(value));
        }
    }

    private void any(Key key, Statement.Any any) {
        Range<Coefficient> range = any.range().map(any.range().whole() ? evaluator::index : evaluator::constant);
        define(key, new Constant(any(key.toString(), range)), false);
    }

    private String statement(Statement.Inequality line) {
        return evaluator.text(line.larger())
                + (line.relation().is("=") ? " = " : " >= ")
                + evaluator.text(line.smaller());
    }

    final String distance(Statement.Inequality line) {
        return evaluator.text(line.smaller()) + " - " + Wording.grouped(evaluator.text(line.larger()));
    }

    private Universal universal(Statement.ForAll forAll) {
        Statement.Inequality line = forAll.claim();
        Map<Variable, String> variables = new LinkedHashMap<>();
        forAll.variables().forEach(name -> variables.put(new Variable(), name));
        List<Value> points = variables.keySet().stream()
                .<Value>map(u -> new Value.MovingPoint(VaryingPoint.of(u)))
                .toList();
        Value smaller = evaluator.call(evaluator.definition(forAll.variables(), line.smaller()), points);
        Value slack = evaluator.difference(
                evaluator.call(evaluator.definition(forAll.variables(), line.larger()), points), smaller);
        boolean equation = line.relation().is("=");
        return equation && slack.isPoint()
                ? new Universal(
                        line.at().line(),
                        variables,
                        evaluator.squaredNorm(slack).varyingScalar().negate(),
                        false,
                        "0 >= " + Wording.square(distance(line)))
                : new Universal(line.at().line(), variables, slack.varyingScalar(), equation, statement(line));
    }

    final void assign(Key key, Value value) {
        scope.assign(key, value);
        written(key, value);
    }

    final void define(Key key, Value value, boolean assignable) {
        scope.declare(key, value, assignable);
        written(key, value);
    }

    private void declare(Statement.Declaration declaration, Key key) {
        GivenTraits traits =
                new GivenTraits(declaration.traits().stream().map(this::trait).toList(), constants);
        String name = key.toString();
        switch (declaration.at().text()) {
            case "point" -> newPoint(key);
            case "number" -> define(key, new Quantity(unknowns.newNumber(name)), true);
            case "function" -> add(key, new UnknownFunction(name, FunctionClass.of(traits), unknowns));
            case "operator" -> add(key, new UnknownOperator(name, OperatorClass.of(traits), unknowns));
            case "linear" -> add(key, new UnknownMap(name, traits.norm(), unknowns));
            default -> add(key, new UnknownSubspace(name, unknowns));
        }
    }

    private Map.Entry<String, Coefficient> trait(Statement.Trait trait) {
        Expression written = trait.constant();
        Coefficient constant = written == null ? Rational.ZERO : evaluator.constant(written);
        return Evaluator.at(trait.at(), () -> {
            constants.require(
                    constant,
                    Sign.NON_NEGATIVE,
                    () -> "the constant of '" + trait.name() + "' cannot be negative, and is "
                            + Fractions.brief(constant));
            return Map.entry(trait.name(), constant);
        });
    }

    private void add(Key key, Sampled sampled) {
        unknowns.add(sampled);
        define(key, new Declared(sampled), false);
    }

    final Vector newPoint(Key key) {
        Vector point = unknowns.newVector(unknowns.newSpace(), key.toString());
        define(key, new Point(point), true);
        return point;
    }
}
