package org.proxlab.prove.internal.translation;

import java.util.List;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Fractions;
import org.proxlab.prove.internal.algebra.Rational;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Sign;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.model.Sample;
import org.proxlab.prove.internal.model.Sampled;
import org.proxlab.prove.internal.model.UnknownFunction;
import org.proxlab.prove.internal.model.UnknownMap;
import org.proxlab.prove.internal.model.UnknownOperator;
import org.proxlab.prove.internal.model.UnknownSubspace;
import org.proxlab.prove.internal.model.Unknowns;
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

    Calls(Evaluator evaluator, Scope scope, Unknowns unknowns, Arithmetic arithmetic, Constants constants) {
        this.evaluator = evaluator;
        this.scope = scope;
        this.unknowns = unknowns;
        this.arithmetic = arithmetic;
        this.constants = constants;
    }

    Value value(Call call) {
        Key callee = evaluator.key(call.callee());
        String name = callee.toString();
        if (scope.isSampled(callee)) {
            requireArguments(call, name + "(x)");
            return applied(evaluator.sampled(call.callee(), Sampled.class, "a function"), point(call, 0));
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
            case "grad" -> new Point(function(first).gradient(point(call, 1)));
            case "prox" ->
                new Point(function(first).prox(point(call, 1), step(call)).point());
            case "envelope" -> new Quantity(envelope(call));
            case "resolvent" ->
                new Point(evaluator
                        .sampled(first, UnknownOperator.class, "an operator")
                        .resolvent(point(call, 1), step(call)));
            case "adjoint" ->
                new Point(evaluator
                        .sampled(first, UnknownMap.class, "a linear map")
                        .adjoint(point(call, 1)));
            case "project" ->
                new Point(evaluator
                        .sampled(first, UnknownSubspace.class, "a subspace")
                        .project(point(call, 1)));
            case "dot" -> new Quantity(arithmetic.dot(point(call, 0), point(call, 1)));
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

    private static Value applied(Sampled callee, Vector x) {
        if (callee instanceof UnknownFunction function) {
            return new Quantity(function.value(x));
        }
        if (callee instanceof UnknownOperator operator) {
            return new Point(operator.apply(x));
        }
        if (callee instanceof UnknownMap map) {
            return new Point(map.apply(x));
        }
        throw new IllegalArgumentException("a subspace cannot be called; write project(V, x)");
    }

    /** The envelope is g(p) + |p - x|² / (2 mu) at p = x - mu s. */
    private Scalar envelope(Call call) {
        Coefficient step = step(call);
        Sample prox = function(call.arguments().get(0)).prox(point(call, 1), step);
        unknowns.describe(prox.point(), evaluator.text(call).replaceFirst("envelope", "prox"));
        return prox.value().plus(step.half(), prox.image().squaredNorm());
    }

    private UnknownFunction function(Expression name) {
        return evaluator.sampled(name, UnknownFunction.class, "a function");
    }

    private Vector point(Call call, int position) {
        Expression argument = call.arguments().get(position);
        Vector point = evaluator.point(argument);
        unknowns.describe(point, evaluator.text(argument));
        return point;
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
