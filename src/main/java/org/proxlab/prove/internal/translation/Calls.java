package org.proxlab.prove.internal.translation;

import java.util.Collections;
import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.model.Sample;
import org.proxlab.prove.internal.model.UnknownFunction;
import org.proxlab.prove.internal.model.UnknownMap;
import org.proxlab.prove.internal.model.UnknownOperator;
import org.proxlab.prove.internal.model.UnknownSubspace;
import org.proxlab.prove.internal.model.Unknowns;
import org.proxlab.prove.internal.syntax.Expression;
import org.proxlab.prove.internal.syntax.Expression.Call;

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

    Object value(Call call) {
        String name = evaluator.key(call.callee());
        if (scope.hasMember(name)) {
            requireArguments(call, name + "(x)");
            return applied(scope.meaning(name), point(call, 0));
        }
        String form = FORMS.stream()
                .filter(known -> known.startsWith(name + "("))
                .findAny()
                .orElseThrow(() -> call.at()
                        .error(name + " is not a declared function, operator or map; write " + name
                                + " * (...) for a product, declare it, or use one of " + String.join(", ", FORMS)));
        requireArguments(call, form);
        Object value = builtIn(name, call);
        if (value instanceof Vector point) {
            unknowns.describe(point, evaluator.text(call));
        }
        return value;
    }

    private Object builtIn(String name, Call call) {
        Expression first = call.arguments().get(0);
        return switch (name) {
            case "grad" -> function(first).gradient(point(call, 1));
            case "prox" -> function(first).prox(point(call, 1), step(call)).point();
            case "envelope" -> envelope(call);
            case "resolvent" ->
                evaluator.member(first, UnknownOperator.class, "an operator").resolvent(point(call, 1), step(call));
            case "adjoint" ->
                evaluator.member(first, UnknownMap.class, "a linear map").adjoint(point(call, 1));
            case "project" ->
                evaluator.member(first, UnknownSubspace.class, "a subspace").project(point(call, 1));
            case "dot" -> arithmetic.dot(point(call, 0), point(call, 1));
            case "floor" -> Constants.floor(evaluator.constant(first));
            case "min", "max" -> {
                List<BigFraction> both =
                        call.arguments().stream().map(evaluator::constant).toList();
                yield name.equals("min") ? Collections.min(both) : Collections.max(both);
            }
            default -> irrational(name, evaluator.constant(first));
        };
    }

    private BigFraction irrational(String name, BigFraction x) {
        arithmetic.spend(Evaluator.COST_OF_A_ROOT);
        return switch (name) {
            case "sqrt" -> constants.power(x, BigFraction.ONE_HALF);
            case "log" -> constants.log(x);
            default -> constants.exp(x);
        };
    }

    private static Object applied(Object member, Vector x) {
        if (member instanceof UnknownFunction function) {
            return function.value(x);
        }
        if (member instanceof UnknownOperator operator) {
            return operator.apply(x);
        }
        if (member instanceof UnknownMap map) {
            return map.apply(x);
        }
        throw new IllegalArgumentException("a subspace cannot be called; write project(V, x)");
    }

    /** The envelope is g(p) + |p - x|² / (2 mu) at p = x - mu s. */
    private Scalar envelope(Call call) {
        BigFraction step = step(call);
        Sample prox = function(call.arguments().get(0)).prox(point(call, 1), step);
        unknowns.describe(prox.point(), evaluator.text(call).replaceFirst("envelope", "prox"));
        return prox.value().plus(step.divide(2), prox.image().squaredNorm());
    }

    private UnknownFunction function(Expression name) {
        return evaluator.member(name, UnknownFunction.class, "a function");
    }

    private Vector point(Call call, int position) {
        Expression argument = call.arguments().get(position);
        Vector point = evaluator.point(argument);
        unknowns.describe(point, evaluator.text(argument));
        return point;
    }

    private BigFraction step(Call call) {
        Expression argument = call.arguments().get(2);
        BigFraction step = evaluator.constant(argument);
        if (step.signum() <= 0) {
            throw argument.at().error("the step must be positive, not " + Constants.brief(step));
        }
        return step;
    }

    private static void requireArguments(Call call, String form) {
        int wanted = form.split(",", -1).length;
        if (call.arguments().size() != wanted) {
            throw call.at()
                    .error("this takes " + wanted + (wanted == 1 ? " argument" : " arguments") + "; write " + form);
        }
    }
}
