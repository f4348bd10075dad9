package org.proxlab.laws.internal.terms;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.laws.internal.calls.Routine;
import org.proxlab.linear.Vectors;

/**
 * A number or a vector in a law. Arithmetic on terms computes the result, carries the error bounds along, and keeps the
 * formula, from which a finding is written. A call that gave no usable answer is NaN, and so is all that depends on it.
 *
 * @param name the variable that holds the term in a finding; empty for an intermediate result
 * @param error a bound on the Euclidean distance from the exact result, if the operator is sound
 */
public record Term(
        Form form,
        String name,
        List<Term> operands,
        double[] entries,
        boolean isVector,
        double error,
        @Nullable Routine routine) {

    /** How a term was formed from its operands. */
    public enum Form {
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

    public static Term vector(String name, double[] entries) {
        return new Term(Form.LITERAL, name, List.of(), entries, true, 0, null);
    }

    public static Term number(String name, double value) {
        return new Term(Form.LITERAL, name, List.of(), new double[] {value}, false, 0, null);
    }

    public static Term number(double value) {
        return number("", value);
    }

    public static Term x(Input input) {
        return vector("x", input.x());
    }

    public static Term mu(Input input) {
        return number("mu", input.mu());
    }

    /** Returns what a routine gave for these arguments, of which one that takes no step ignores the second. */
    public static Term call(String name, Routine routine, double[] result, Term... arguments) {
        List<Term> taken = List.of(arguments).subList(0, routine.takesStep() ? 2 : 1);
        return new Term(Form.CALL, name, taken, result, !routine.isScalar(), 0, routine);
    }

    /** Returns the value of a function at a point, in a variable that is named after the point. */
    public static Term valueAt(Term point, double value) {
        return call("g" + point.name, Routine.VALUE, new double[] {value}, point);
    }

    public double value() {
        return entries[0];
    }

    public Term withError(double bound) {
        return new Term(form, name, operands, entries, isVector, bound, routine);
    }

    /** Returns a copy in a variable of its own. */
    public Term named(String variable) {
        return new Term(Form.COPY, variable, List.of(this), entries, isVector, error, null);
    }

    public Term plus(Term other) {
        return entrywise(Form.PLUS, other, (a, b) -> a + b, error + other.error);
    }

    public Term minus(Term other) {
        return entrywise(Form.MINUS, other, (a, b) -> a - b, error + other.error);
    }

    public Term times(Term other) {
        return entrywise(Form.TIMES, other, (a, b) -> a * b, errorOfProduct(other));
    }

    public Term times(double factor) {
        return number(factor).times(this);
    }

    /** Divides by a number, or by positive entries, without error. */
    public Term over(Term divisor) {
        double least =
                Math.abs(divisor.isVector ? Arrays.stream(divisor.entries).min().orElseThrow() : divisor.value());
        return entrywise(Form.OVER, divisor, (a, b) -> a / b, error / least);
    }

    public Term dot(Term other) {
        return scalar(Form.DOT, List.of(this, other), Vectors.dot(entries, other.entries), errorOfProduct(other));
    }

    /** Returns the Euclidean norm, which for a number is its absolute value. */
    public Term norm() {
        return scalar(Form.NORM, List.of(this), Vectors.norm(entries), error);
    }

    public Term squaredNorm() {
        return scalar(Form.SQUARED_NORM, List.of(this), Vectors.squaredNorm(entries), errorOfProduct(this));
    }

    /** Returns the calls that the term depends on, each after those that its own arguments depend on. */
    public Stream<Term> calls() {
        return Stream.concat(
                operands.stream().flatMap(Term::calls), form == Form.CALL ? Stream.of(this) : Stream.empty());
    }

    /** Returns the arguments of a call. */
    public Input arguments() {
        return new Input(
                operands.get(0).entries, operands.size() > 1 ? operands.get(1).value() : 1);
    }

    private double errorOfProduct(Term other) {
        return error + other.error == 0
                ? 0
                : error * Vectors.norm(other.entries) + other.error * Vectors.norm(entries) + error * other.error;
    }

    private static Term scalar(Form form, List<Term> operands, double value, double error) {
        return new Term(form, "", operands, new double[] {value}, false, error, null);
    }

    private Term entrywise(Form operation, Term other, DoubleBinaryOperator rule, double bound) {
        double[] result = new double[Math.max(entries.length, other.entries.length)];
        for (int i = 0; i < result.length; i++) {
            result[i] = rule.applyAsDouble(entries[isVector ? i : 0], other.entries[other.isVector ? i : 0]);
        }
        return new Term(operation, "", List.of(this, other), result, isVector || other.isVector, bound, null);
    }
}
