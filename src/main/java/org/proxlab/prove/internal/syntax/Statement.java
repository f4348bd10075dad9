package org.proxlab.prove.internal.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proxlab.prove.internal.syntax.Expression.Counter;
import org.proxlab.prove.internal.syntax.Expression.Name;

/** A statement as it was written. */
public sealed interface Statement {
    /** Returns the statement's first token. */
    Token at();

    record Let(
            Token at, Name name, Expression value, @Nullable Bounds range) implements Statement {}

    /** A {@code function}, {@code operator}, {@code linear}, {@code subspace}, {@code point} or {@code number}. */
    record Declaration(Token at, List<Name> names, List<Trait> traits) implements Statement {}

    /** A point that {@code minimises}, {@code zeroes} or {@code fixes} a sum. */
    record Solution(Token at, Name name, Token relation, List<Name> terms) implements Statement {}

    record Assignment(Token at, Name name, Expression value) implements Statement {}

    record Loop(Token at, Counter counter, List<Statement> body) implements Statement {}

    /** An {@code assume} or a {@code show}, turned round if it was written with {@code >=}. */
    record Inequality(Token at, Token relation, Expression smaller, Expression larger) implements Statement {}

    record Bounds(Expression low, Expression high, boolean whole) {}

    record Trait(Token at, String name, @Nullable Expression constant) {}
}
