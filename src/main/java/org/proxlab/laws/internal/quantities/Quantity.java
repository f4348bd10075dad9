package org.proxlab.laws.internal.quantities;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.laws.internal.calls.Routine;
import org.proxlab.linear.Vectors;

/**
 * A number or a vector in a law. Arithmetic on quantities computes the result, carries the error bounds along, and keeps the
 * formula, from which a finding is written. A call that gave no usable answer is NaN, and so is all that depends on it.
 *
 * @param name the variable that holds the quantity in a finding; empty for an intermediate result
 * @param error a bound on the Euclidean distance from the exact result, if the operator is sound
 */
public record Quantity(
        Operation operation,
        String name,
        List<Quantity> operands,
        double[] entries,
        boolean isVector,
        double error,
        @Nullable Routine routine) {

    /** How a quantity was formed from its operands. */
    public enum Operation {
        LITERAL,
        CALL,
        COPY,
        PLUS,
        MINUS,
        TIMES,
        OVER,
        DOT,
        NORM,
        SQUARED_NORM
    }

    public static Quantity vector(String name, double[] entries) {
        return new Quantity(Operation.LITERAL, name, List.of(), entries, true, 0, null);
    }

    public static Quantity number(String name, double value) {
        return new Quantity(Operation.LITERAL, name, List.of(), new double[] {value}, false, 0, null);
    }

    public static Quantity number(double value) {
        return number("", value);
    }

    public static Quantity x(Input input) {
        return vector("x", input.x());
    }

    public static Quantity mu(Input input) {
        return number("mu", input.mu());
    }

    /** Returns what a routine gave for these arguments, of which one that takes no step ignores the second. */
    public static Quantity call(String name, Routine routine, double[] result, Quantity... arguments) {
        List<Quantity> taken = List.of(arguments).subList(0, routine.takesStep() ? arguments.length : 1);
        return new Quantity(Operation.CALL, name, taken, result, !routine.isScalar(), 0, routine);
    }

    /** Returns the value of a function at a point, in a variable that is named after the point. */
    public static Quantity valueAt(Quantity point, double value) {
        return call("g" + point.name, Routine.VALUE, new double[] {value}, point);
    }

    public double value() {
        return entries[0];
    }

    public Quantity withError(double bound) {
        return new Quantity(operation, name, operands, entries, isVector, bound, routine);
    }

    /** Returns a copy in a variable of its own. */
    public Quantity named(String variable) {
        return new Quantity(Operation.COPY, variable, List.of(this), entries, isVector, error, null);
    }

    public Quantity plus(Quantity other) {
        return entrywise(Operation.PLUS, other, (a, b) -> a + b, error + other.error);
    }

    public Quantity minus(Quantity other) {
        return entrywise(Operation.MINUS, other, (a, b) -> a - b, error + other.error);
    }

    public Quantity times(Quantity other) {
        return entrywise(Operation.TIMES, other, (a, b) -> a * b, errorOfProduct(other));
    }

    public Quantity times(double factor) {
        return number(factor).times(this);
    }

    /** Divides by a number, or by positive entries, without error. */
    public Quantity over(Quantity divisor) {
        double least =
                Math.abs(divisor.isVector ? Arrays.stream(divisor.entries).min().orElseThrow() : divisor.value());
        return entrywise(Operation.OVER, divisor, (a, b) -> a / b, error / least);
    }

    public Quantity dot(Quantity other) {
        return scalar(Operation.DOT, List.of(this, other), Vectors.dot(entries, other.entries), errorOfProduct(other));
    }

    /** Returns the Euclidean norm, which for a number is its absolute value. */
    public Quantity norm() {
        return scalar(Operation.NORM, List.of(this), Vectors.norm(entries), error);
    }

    public Quantity squaredNorm() {
        return scalar(Operation.SQUARED_NORM, List.of(this), Vectors.squaredNorm(entries), errorOfProduct(this));
    }

    /** Returns the calls that the quantity depends on, each after those that its own arguments depend on. */
    public Stream<Quantity> calls() {
        return Stream.concat(
                operands.stream().flatMap(Quantity::calls),
                operation == Operation.CALL ? Stream.of(this) : Stream.empty());
    }

    /** Returns the arguments of a call. */
    public Input arguments() {
        return new Input(
                operands.get(0).entries, operands.size() > 1 ? operands.get(1).value() : 1);
    }

    private double errorOfProduct(Quantity other) {
        return error + other.error == 0
                ? 0
                : error * Vectors.norm(other.entries) + other.error * Vectors.norm(entries) + error * other.error;
    }

    private static Quantity scalar(Operation operation, List<Quantity> operands, double value, double error) {
        return new Quantity(operation, "", operands, new double[] {value}, false, error, null);
    }

    private Quantity entrywise(Operation operation, Quantity other, DoubleBinaryOperator rule, double bound) {
        double[] result = new double[Math.max(entries.length, other.entries.length)];
        for (int i = 0; i < result.length; i++) {
            result[i] = rule.applyAsDouble(entries[isVector ? i : 0], other.entries[other.isVector ? i : 0]);
        }
        return new Quantity(operation, "", List.of(this, other), result, isVector || other.isVector, bound, null);
    }
}
