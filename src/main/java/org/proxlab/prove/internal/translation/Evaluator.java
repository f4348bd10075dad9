package org.proxlab.prove.internal.translation;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.FormulaText;
import org.proxlab.prove.internal.algebra.Fractions;
import org.proxlab.prove.internal.algebra.Rational;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.model.Objective;
import org.proxlab.prove.internal.model.Sampled;
import org.proxlab.prove.internal.model.UnknownFunction;
import org.proxlab.prove.internal.model.Unknowns;
import org.proxlab.prove.internal.model.Variable;
import org.proxlab.prove.internal.model.VaryingPoint;
import org.proxlab.prove.internal.model.VaryingScalar;
import org.proxlab.prove.internal.model.Wording;
import org.proxlab.prove.internal.syntax.Expression;
import org.proxlab.prove.internal.syntax.Expression.Binary;
import org.proxlab.prove.internal.syntax.Expression.Call;
import org.proxlab.prove.internal.syntax.Expression.Counter;
import org.proxlab.prove.internal.syntax.Expression.Name;
import org.proxlab.prove.internal.syntax.Expression.Norm;
import org.proxlab.prove.internal.syntax.Expression.Reduction;
import org.proxlab.prove.internal.syntax.Limits;
import org.proxlab.prove.internal.syntax.TheoremError;
import org.proxlab.prove.internal.syntax.Token;
import org.proxlab.prove.internal.translation.Value.Constant;
import org.proxlab.prove.internal.translation.Value.Declared;
import org.proxlab.prove.internal.translation.Value.Point;

/** Gives an expression its value: a constant, a point or a scalar. */
final class Evaluator {
    /** A root or a logarithm takes about as long as this many sums. */
    static final int COST_OF_A_ROOT = 500;

    /** A call of a definition takes about as much of the stack as this many operations. */
    private static final int DEPTH_OF_A_CALL = 8;

    final Counters counters;

    private final Scope scope;
    private final Arithmetic arithmetic;
    private final Constants constants;
    private final Unknowns unknowns;
    private final Calls calls;
    private int depth;

    Evaluator(Scope scope, Unknowns unknowns, Arithmetic arithmetic, Constants constants, Counters counters) {
        this.counters = counters;
        this.scope = scope;
        this.unknowns = unknowns;
        this.arithmetic = arithmetic;
        this.constants = constants;
        this.calls = new Calls(this, scope, unknowns, arithmetic, constants);
    }

    /** Does some work, and gives any error in it this place unless it has a closer one. */
    static <T> T at(Token place, Supplier<T> work) {
        try {
            return work.get();
        } catch (TheoremError placed) {
            throw placed;
        } catch (IllegalArgumentException error) {
            throw place.error(String.valueOf(error.getMessage()));
        }
    }

    Value value(Expression expression) {
        return at(expression.at(), () -> {
            if (++depth > Limits.DEPTH_WITH_DEFINITIONS) {
                throw new IllegalArgumentException("definitions are nested too deep here; one of them may use itself");
            }
            Value value = compute(expression);
            depth--;
            arithmetic.count(value);
            return value;
        });
    }

    Scalar scalar(Expression expression) {
        return at(expression.at(), () -> value(expression).scalar());
    }

    /** Returns the value, and records how it was written if it is a point. */
    Value described(Expression expression) {
        return described(expression, value(expression));
    }

    private Value described(Expression expression, Value value) {
        if (value instanceof Point) {
            unknowns.describe(value.vector(), text(expression));
        }
        return value;
    }

    /** Returns left - right. */
    Value difference(Value left, Value right) {
        return arithmetic.plus(left, arithmetic.negate(right));
    }

    Value squaredNorm(Value point) {
        return arithmetic.dot(point, point);
    }

    Value.Definition definition(List<String> parameters, Expression body) {
        Scope.Frame frame = scope.capture(
                body.plainNames().filter(name -> !parameters.contains(name.at().text())), Calls::isBuiltIn);
        return new Value.Definition(parameters, body, frame, new Variable());
    }

    Value call(Value.Definition definition, List<Value> arguments) {
        Scope.Frame frame = definition.frame();
        for (int i = 0; i < arguments.size(); i++) {
            frame = frame.with(definition.parameters().get(i), arguments.get(i));
        }
        depth += DEPTH_OF_A_CALL;
        Value value = scope.within(frame, () -> value(definition.body()));
        depth -= DEPTH_OF_A_CALL;
        return value;
    }

    /** Returns what an expression means if it is a name, and otherwise null. */
    @Nullable
    Value named(Expression expression) {
        return expression instanceof Name name ? at(name.at(), () -> scope.meaning(key(name))) : null;
    }

    boolean isFunction(Name name) {
        Value meaning = named(name);
        return meaning instanceof Value.Definition
                || (meaning instanceof Declared declared && declared.sampled() instanceof UnknownFunction);
    }

    /** Returns a declared or defined function at a variable. */
    Objective objective(Expression name, Variable variable) {
        VaryingPoint x = VaryingPoint.of(variable);
        if (!(named(name) instanceof Value.Definition definition)) {
            UnknownFunction function = sampled(name, UnknownFunction.class, "a function");
            return Objective.of(variable, VaryingScalar.of(new VaryingScalar.Call(function, x, null)), unknowns);
        }
        if (definition.parameters().size() != 1) {
            throw name.at()
                    .error("a function of one point is needed here; fix the other arguments, as in: F(u) = D(u, x)");
        }
        return at(
                name.at(),
                () -> Objective.of(
                        variable,
                        call(definition, List.of(new Value.MovingPoint(x))).varyingScalar(),
                        unknowns));
    }

    Coefficient constant(Expression expression) {
        Value value = value(expression);
        if (value instanceof Constant constant) {
            return constant.value();
        }
        throw expression
                .at()
                .error("a constant is needed here, not " + value.kind()
                        + "; anything else would not be linear in the unknowns");
    }

    int whole(Expression expression) {
        return whole(expression, constant(expression).fraction());
    }

    private static int whole(Expression expression, BigFraction value) {
        if (!Fractions.isWhole(value) || Fractions.bits(value) >= Integer.SIZE - 2) {
            throw expression.at().error("a whole number below a billion is needed here, not " + Fractions.brief(value));
        }
        return value.getNumeratorAsInt();
    }

    /** Returns an index, or an end of a loop. Unlike {@link #whole}, it may depend on whole-number parameters. */
    Coefficient index(Expression expression) {
        Coefficient value = constant(expression);
        if (value.isFraction()) {
            return Coefficient.of(whole(expression, value.fraction()));
        }
        if (!value.isWhole()) {
            throw expression
                    .at()
                    .error("a whole number is needed here, and " + value
                            + " may not be one; declare its parameters as in: any N in 1..inf");
        }
        return value;
    }

    Key key(Name name) {
        Expression index = name.index();
        return new Key(name.at().text(), index == null ? null : index(index));
    }

    <S extends Sampled> S sampled(Expression expression, Class<S> kind, String wanted) {
        if (named(expression) instanceof Declared declared && kind.isInstance(declared.sampled())) {
            return kind.cast(declared.sampled());
        }
        throw expression.at().error("the name of " + wanted + " is needed here");
    }

    /** Runs the body once for each value of the counter. */
    void repeat(Counter counter, Runnable body) {
        repeat(counter, false, body);
    }

    private void repeat(Counter counter, boolean sum, Runnable body) {
        Coefficient from = index(counter.from());
        Coefficient span = index(counter.to()).subtract(from);
        if (!span.isFraction()) {
            throw counter.name()
                    .error(
                            "a sum or min of any length cannot be written out. For a sum, add to a total in the loop, as in"
                                    + " total[k] = total[k-1] + E. For a min, declare 'number least' and write"
                                    + " 'assume least <= E' in the loop");
        }
        BigInteger steps = span.fraction().getNumerator().add(BigInteger.ONE).max(BigInteger.ZERO);
        if (steps.compareTo(BigInteger.valueOf(Limits.LOOP_LENGTH)) > 0) {
            throw counter.to().at().error("a loop may have at most " + Limits.LOOP_LENGTH + " steps, not " + steps);
        }
        counters.reached(counter, sum, from, span);
        for (int step = 0; step < steps.intValue(); step++) {
            arithmetic.spend(1);
            scope.counting(counter.name().text(), from.add(Coefficient.of(step)), body);
        }
    }

    /** Returns an expression as text, with its indices and counters worked out. */
    String text(Expression expression) {
        if (expression instanceof Name name) {
            Value bound = scope.isBound(key(name)) ? named(name) : null;
            if (bound instanceof Constant constant) {
                return FormulaText.operand(constant.value());
            }
            return bound instanceof Point point
                    ? Wording.grouped(unknowns.label(point.vector()))
                    : key(name).toString();
        }
        if (expression instanceof Binary binary) {
            String space = binary.at().is("^") ? "" : " ";
            int rank = rank(binary);
            return operand(binary.left(), rank)
                    + space
                    + binary.at().text()
                    + space
                    + operand(binary.right(), rank + 1);
        }
        if (expression instanceof Expression.Negation negation) {
            return "-" + operand(negation.operand(), 1);
        }
        if (expression instanceof Norm norm) {
            return "|" + text(norm.operand()) + "|";
        }
        if (expression instanceof Call call) {
            return key(call.callee())
                    + call.arguments().stream().map(this::text).collect(Collectors.joining(", ", "(", ")"));
        }
        return expression.at().text() + (expression instanceof Reduction ? "(...)" : "");
    }

    private String operand(Expression expression, int leastRank) {
        boolean bracketed = expression instanceof Binary binary && rank(binary) < leastRank;
        return bracketed ? "(" + text(expression) + ")" : text(expression);
    }

    private static int rank(Binary binary) {
        return "+-*/^".indexOf(binary.at().text()) / 2;
    }

    private Value compute(Expression expression) {
        if (expression instanceof Expression.Literal literal) {
            return new Constant(Coefficient.of(literal.value()));
        }
        if (expression instanceof Name name) {
            Value meaning = scope.meaning(key(name));
            if (meaning instanceof Declared || meaning instanceof Value.Definition) {
                throw name.at().error(key(name) + " needs a point, as in f(x), grad(f, x) or project(V, x)");
            }
            return meaning;
        }
        if (expression instanceof Expression.Negation negation) {
            return arithmetic.negate(value(negation.operand()));
        }
        if (expression instanceof Norm norm) {
            return absolute(value(norm.operand()));
        }
        if (expression instanceof Reduction reduction) {
            return sum(reduction);
        }
        return expression instanceof Call call ? calls.value(call) : binary((Binary) expression);
    }

    private Value binary(Binary binary) {
        if (binary.at().is("^")) {
            return power(binary);
        }
        Value left = value(binary.left());
        if (binary.at().is("/")) {
            return arithmetic.times(constants.reciprocal(constant(binary.right())), left);
        }
        Value right = value(binary.right());
        if (left.moves() || right.moves()) {
            described(binary.left(), left);
            described(binary.right(), right);
        }
        return switch (binary.at().text()) {
            case "+" -> arithmetic.plus(left, right);
            case "-" -> difference(left, right);
            default -> arithmetic.times(left, right);
        };
    }

    private Value power(Binary power) {
        Value base = value(power.left() instanceof Norm norm ? norm.operand() : power.left());
        Coefficient exponent = constant(power.right());
        if (power.left() instanceof Norm) {
            if (base.isPoint() && exponent.equals(Rational.TWO)) {
                return squaredNorm(base);
            }
            base = absolute(base);
        }
        if (base instanceof Constant constant) {
            arithmetic.spend(exponent.isFraction() && Fractions.isWhole(exponent.fraction()) ? 0 : COST_OF_A_ROOT);
            return new Constant(constants.power(constant.value(), exponent));
        }
        throw power.at()
                .error("a power of " + base.kind() + " is not linear in the unknowns; only constants"
                        + " have powers, and points have |u|^2");
    }

    private Value absolute(Value value) {
        if (value instanceof Constant constant) {
            return new Constant(constants.abs(constant.value()));
        }
        throw new IllegalArgumentException(
                value.isPoint()
                        ? "a norm must be squared to be linear in inner products; write |u|^2, and square the other side"
                        : "an absolute value is not linear in the unknowns; state each sign by itself");
    }

    private Value sum(Reduction reduction) {
        if (reduction.at().is("min")) {
            throw reduction.at().error("min can only be the whole left side, as in: show min(k = 1 to N, E) <= B");
        }
        Value[] total = {new Constant(Rational.ZERO)};
        repeat(reduction.counter(), true, () -> {
            total[0] = arithmetic.plus(total[0], value(reduction.body()));
            arithmetic.count(total[0]);
        });
        return total[0];
    }
}
