package org.proxlab.prove.internal.translation;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Fractions;
import org.proxlab.prove.internal.algebra.Rational;
import org.proxlab.prove.internal.algebra.Sign;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.model.FunctionClass;
import org.proxlab.prove.internal.model.GivenTraits;
import org.proxlab.prove.internal.model.OperatorClass;
import org.proxlab.prove.internal.model.Sampled;
import org.proxlab.prove.internal.model.UnknownFunction;
import org.proxlab.prove.internal.model.UnknownMap;
import org.proxlab.prove.internal.model.UnknownOperator;
import org.proxlab.prove.internal.model.UnknownSubspace;
import org.proxlab.prove.internal.model.Unknowns;
import org.proxlab.prove.internal.syntax.Expression;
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
    final Comparisons comparisons;
    final Subgradients subgradients;
    final Set<String> warnings = new LinkedHashSet<>();

    Interpreter(C constants) {
        this.constants = constants;
        this.scope = new Scope(constants, this::arbitrary);
        this.unknowns = new Unknowns(constants);
        this.evaluator = new Evaluator(
                scope, unknowns, new Arithmetic(unknowns, constants.lengthening()), constants, new Counters(warnings));
        this.hypotheses = new Hypotheses(unknowns);
        this.comparisons = new Comparisons(evaluator, unknowns, hypotheses);
        this.subgradients = new Subgradients(unknowns, hypotheses);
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
                long assumed = subgradients.assumedInSets();
                run(statement);
                subgradients.warn(statement, assumed, warnings);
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
            unknowns.add(comparisons.universal(forAll));
        } else if (statement instanceof Statement.Notice notice) {
            warnings.add(notice.text());
        } else if (statement instanceof Statement.Loop loop) {
            loop(loop);
        } else if (statement instanceof Statement.Inequality inequality) {
            inequality(inequality);
        }
    }

    /** Is told of every name that gets a value. */
    void written(Key key, Value value) {
        if (value instanceof Point) {
            unknowns.name(value.vector(), key.toString());
        }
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
