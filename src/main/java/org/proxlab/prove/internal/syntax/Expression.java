package org.proxlab.prove.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** An expression as it was written. */
public sealed interface Expression {
    /** Returns the token at which an error in this expression is shown. */
    Token at();

    /** Returns the names without an index that it reads, apart from its own counters. */
    default Stream<Name> plainNames() {
        if (this instanceof Name name) {
            return name.index() == null ? Stream.of(name) : name.index().plainNames();
        }
        if (this instanceof Reduction reduction) {
            Counter counter = reduction.counter();
            return Stream.concat(
                    Stream.of(counter.from(), counter.to()).flatMap(Expression::plainNames),
                    reduction
                            .body()
                            .plainNames()
                            .filter(name -> !name.at().is(counter.name().text())));
        }
        List<Name> names = new ArrayList<>();
        for (Expression operand : operands()) {
            names.addAll(operand.plainNames().toList());
        }
        return names.stream();
    }

    private List<Expression> operands() {
        if (this instanceof Binary binary) {
            return List.of(binary.left(), binary.right());
        }
        if (this instanceof Call call) {
            return Stream.concat(Stream.of(call.callee()), call.arguments().stream())
                    .toList();
        }
        if (this instanceof Negation negation) {
            return List.of(negation.operand());
        }
        return this instanceof Norm norm ? List.of(norm.operand()) : List.of();
    }

    record Literal(Token at, BigFraction value) implements Expression {}

    /** A name, as in {@code x} or {@code x[k+1]}. */
    record Name(Token at, @Nullable Expression index) implements Expression {}

    record Negation(Token at, Expression operand) implements Expression {}

    /** One of {@code + - * / ^}, which is the token. */
    record Binary(Token at, Expression left, Expression right) implements Expression {}

    record Norm(Token at, Expression operand) implements Expression {}

    /** A built-in function, or a declared function, operator or map, with its arguments. */
    record Call(Name callee, List<Expression> arguments) implements Expression {
        @Override
        public Token at() {
            return callee.at();
        }
    }

    /** A {@code sum} or {@code min}, which is the token, over a counter. */
    record Reduction(Token at, Counter counter, Expression body) implements Expression {}

    /** The head {@code k = A to B} of a loop or a reduction. */
    record Counter(Token name, Expression from, Expression to) {}
}
