package org.proxlab.prove.internal.translation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Fractions;
import org.proxlab.prove.internal.algebra.Rational;
import org.proxlab.prove.internal.algebra.Sign;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.model.Linear;
import org.proxlab.prove.internal.model.Minimiser;
import org.proxlab.prove.internal.model.Objective;
import org.proxlab.prove.internal.model.Sample;
import org.proxlab.prove.internal.model.Sampled;
import org.proxlab.prove.internal.model.StationaryPoint;
import org.proxlab.prove.internal.model.UnknownFunction;
import org.proxlab.prove.internal.model.UnknownMap;
import org.proxlab.prove.internal.model.UnknownOperator;
import org.proxlab.prove.internal.model.UnknownSubspace;
import org.proxlab.prove.internal.model.Unknowns;
import org.proxlab.prove.internal.model.Variable;
import org.proxlab.prove.internal.model.VaryingScalar;
import org.proxlab.prove.internal.syntax.Expression;
import org.proxlab.prove.internal.syntax.Expression.Call;
import org.proxlab.prove.internal.translation.Value.Constant;
import org.proxlab.prove.internal.translation.Value.Point;
import org.proxlab.prove.internal.translation.Value.Quantity;

/** The built-in functions of the language, and calls of declared functions, operators and maps. */
final class Calls {
    private static final List<String> FORMS = List.of(
            "grad(f, x)",
            "prox(g, x, mu)",
            "envelope(g, x, mu)",
            "resolvent(T, x, mu)",
            "adjoint(A, y)",
            "project(V, x)",
            "dot(u, v)",
            "sqrt(c)",
            "log(c)",
            "exp(c)",
            "floor(c)",
            "min(a, b)",
            "max(a, b)");

    private final Evaluator evaluator;
    private final Scope scope;
    private final Unknowns unknowns;
    private final Arithmetic arithmetic;
    private final Constants constants;
    private final Map<Objective, Vector> proxes = new HashMap<>();

    Calls(Evaluator evaluator, Scope scope, Unknowns unknowns, Arithmetic arithmetic, Constants constants) {
        this.evaluator = evaluator;
        this.scope = scope;
        this.unknowns = unknowns;
        this.arithmetic = arithmetic;
        this.constants = constants;
    }

    static boolean isBuiltIn(String name) {
        return FORMS.stream().anyMatch(form -> form.startsWith(name + "("));
    }

    Value value(Call call) {
        Key callee = evaluator.key(call.callee());
        String name = callee.toString();
        Value meaning = scope.find(callee);
        if (meaning instanceof Value.Declared declared) {
            requireArguments(call, name + "(x)");
            return applied(declared.sampled(), point(call, 0));
        }
        if (meaning instanceof Value.Definition definition) {
            requireArguments(call, name + "(" + String.join(", ", definition.parameters()) + ")");
            return evaluator.call(
                    definition,
                    call.arguments().stream().map(evaluator::described).toList());
        }
        String form = FORMS.stream()
                .filter(known -> known.startsWith(name + "("))
                .findAny()
                .orElseThrow(() -> call.at()
                        .error(name + " is not a declared function, operator or map; write " + name
                                + " * (...) for a product, declare it, or use one of " + String.join(", ", FORMS)));
        requireArguments(call, form);
        Value value = builtIn(name, call);
        if (value instanceof Point) {
            unknowns.describe(value.vector(), evaluator.text(call));
        }
        return value;
    }

    private Value builtIn(String name, Call call) {
        Expression first = call.arguments().get(0);
        return switch (name) {
            case "grad" -> gradient(first, point(call, 1));
            case "prox", "envelope" -> proximal(name.equals("envelope"), first, point(call, 1), step(call));
            case "resolvent" ->
                resolvent(evaluator.sampled(first, UnknownOperator.class, "an operator"), point(call, 1), step(call));
            case "adjoint" -> linear(evaluator.sampled(first, UnknownMap.class, "a linear map"), true, point(call, 1));
            case "project" ->
                linear(evaluator.sampled(first, UnknownSubspace.class, "a subspace"), false, point(call, 1));
            case "dot" -> arithmetic.dot(point(call, 0), point(call, 1));
            case "floor" -> new Constant(constants.floor(evaluator.constant(first)));
            case "min" ->
                new Constant(constants.min(
                        evaluator.constant(first),
                        evaluator.constant(call.arguments().get(1))));
            case "max" ->
                new Constant(constants.max(
                        evaluator.constant(first),
                        evaluator.constant(call.arguments().get(1))));
            default -> new Constant(irrational(name, evaluator.constant(first)));
        };
    }

    private Coefficient irrational(String name, Coefficient x) {
        arithmetic.spend(Evaluator.COST_OF_A_ROOT);
        return switch (name) {
            case "sqrt" -> constants.power(x, Rational.HALF);
            case "log" -> constants.log(x);
            default -> constants.exp(x);
        };
    }

    private static Value applied(Sampled callee, Value x) {
        if (callee instanceof UnknownFunction function) {
            return x.moves() ? later(function, x, null) : new Quantity(function.value(x.vector()));
        }
        if (callee instanceof UnknownOperator operator) {
            return mapped(x, List.of(operator), operator::apply, at -> operator.name() + "(" + at + ")");
        }
        if (callee instanceof UnknownMap map) {
            return linear(map, false, x);
        }
        throw new IllegalArgumentException("a subspace cannot be called; write project(V, x)");
    }

    private Value gradient(Expression name, Value x) {
        String text = "grad(" + evaluator.text(name) + ", ";
        Objective objective = evaluator.objective(name, variable(name));
        if (x.moves() && objective.functions().stream().anyMatch(f -> f.traits().indicator())) {
            throw new IllegalArgumentException(
                    "an indicator has no grad outside its set, so it has none at all points");
        }
        return mapped(x, objective.asked(), objective::gradient, at -> text + at + ")");
    }

    private Value proximal(boolean envelope, Expression name, Value x, Coefficient step) {
        if (!(evaluator.named(name) instanceof Value.Definition)) {
            UnknownFunction f = evaluator.sampled(name, UnknownFunction.class, "a function");
            // At a point that varies the prox may never be taken, and the induction needs every pass to require the
            // same.
            f.requireProx(step);
            if (envelope) {
                return x.moves() ? later(f, x, step) : new Quantity(f.envelope(x.vector(), step));
            }
            return mapped(
                    x,
                    List.of(f),
                    at -> f.prox(at, step).point(),
                    at -> "prox(" + f.name() + ", " + at + ", " + step + ")");
        }
        if (x.moves()) {
            throw new IllegalArgumentException(
                    "the prox and the envelope of a definition need a point that does not vary");
        }
        Objective objective =
                evaluator.objective(name, variable(name)).proximal(evaluator.text(name), x.vector(), step);
        Vector prox = proxes.computeIfAbsent(objective, first -> {
            String text = "prox(" + evaluator.text(name) + ", " + unknowns.label(x.vector()) + ", " + step + ")";
            StationaryPoint found =
                    StationaryPoint.of(objective, text, point -> unknowns.describe(point, text), Sample.Origin.STEP);
            unknowns.add(new Minimiser(found, objective, true));
            return found.point();
        });
        return envelope ? new Quantity(objective.value(prox)) : new Point(prox);
    }

    /** A definition always has the same variable, so that its prox is recognised when it is asked again. */
    private Variable variable(Expression name) {
        return evaluator.named(name) instanceof Value.Definition definition ? definition.variable() : new Variable();
    }

    private static Value resolvent(UnknownOperator operator, Value x, Coefficient step) {
        operator.requireResolvent(step);
        return mapped(
                x,
                List.of(operator),
                at -> operator.resolvent(at, step),
                at -> "resolvent(" + operator.name() + ", " + at + ", " + step + ")");
    }

    private static Value linear(Linear map, boolean adjoint, Value x) {
        return x.moves()
                ? new Value.MovingPoint(x.varyingPoint().under(map, adjoint))
                : new Point(map.apply(x.vector(), adjoint));
    }

    /** Applies a map now, or once the variables have values. */
    private static Value mapped(
            Value x, List<? extends Sampled> asked, UnaryOperator<Vector> map, UnaryOperator<String> text) {
        return x.moves()
                ? new Value.MovingPoint(x.varyingPoint().through(asked, map, text))
                : new Point(map.apply(x.vector()));
    }

    private static Value later(UnknownFunction function, Value x, @Nullable Coefficient step) {
        return new Value.MovingQuantity(VaryingScalar.of(new VaryingScalar.Call(function, x.varyingPoint(), step)));
    }

    private Value point(Call call, int position) {
        Expression argument = call.arguments().get(position);
        Value value = evaluator.described(argument);
        return value.isPoint() ? value : Evaluator.at(argument.at(), () -> new Point(value.vector()));
    }

    private Coefficient step(Call call) {
        Expression argument = call.arguments().get(2);
        Coefficient step = evaluator.constant(argument);
        return Evaluator.at(argument.at(), () -> {
            constants.require(step, Sign.POSITIVE, () -> "the step must be positive, not " + Fractions.brief(step));
            return step;
        });
    }

    private static void requireArguments(Call call, String form) {
        int wanted = form.split(",", -1).length;
        if (call.arguments().size() != wanted) {
            throw call.at()
                    .error("this takes " + wanted + (wanted == 1 ? " argument" : " arguments") + "; write " + form);
        }
    }
}
