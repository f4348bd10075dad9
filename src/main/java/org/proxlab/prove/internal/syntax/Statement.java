package org.proxlab.prove.internal.syntax;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proxlab.prove.internal.syntax.Expression.Counter;
import org.proxlab.prove.internal.syntax.Expression.Name;

/** A statement as it was written. */
public sealed interface Statement {
    /** Returns the statement's first token. */
    Token at();

    /** Returns the names to which the statement gives a value. The induction relies on this being all of them. */
    List<Name> defined();

    /** Returns the statements in order, with those inside loops. */
    static Stream<Statement> all(List<Statement> statements) {
        return statements.stream()
                .flatMap(statement -> Stream.concat(
                        Stream.of(statement), statement instanceof Loop loop ? all(loop.body()) : Stream.empty()));
    }

    record Let(
            Token at, Name name, Expression value, @Nullable Bounds range) implements Statement {
        @Override
        public List<Name> defined() {
            return List.of(name);
        }
    }

    /** Parameters for all of whose values the theorem is claimed. */
    record Any(Token at, List<Name> names, Range<Expression> range, String rangeText) implements Statement {
        @Override
        public List<Name> defined() {
            return names;
        }
    }

    /** A {@code function}, {@code operator}, {@code linear}, {@code subspace}, {@code point} or {@code number}. */
    record Declaration(Token at, List<Name> names, List<Trait> traits) implements Statement {
        @Override
        public List<Name> defined() {
            return names;
        }
    }

    /** A point that {@code minimises}, {@code zeroes} or {@code fixes} a sum. */
    record Solution(Token at, Name name, Token relation, List<Name> terms) implements Statement {
        @Override
        public List<Name> defined() {
            return List.of(name);
        }
    }

    /** A point that minimises an expression in which it occurs. */
    record ImplicitStep(Token at, Name name, Expression objective) implements Statement {
        @Override
        public List<Name> defined() {
            return List.of(name);
        }
    }

    /** A definition with arguments. */
    record Definition(Token at, Name name, List<String> parameters, Expression body) implements Statement {
        @Override
        public List<Name> defined() {
            return List.of(name);
        }
    }

    /** An {@code assume for all}. Its variables mean nothing outside it. */
    record ForAll(Token at, List<String> variables, Inequality claim) implements Statement {
        @Override
        public List<Name> defined() {
            return List.of();
        }
    }

    record Assignment(Token at, Name name, Expression value) implements Statement {
        @Override
        public List<Name> defined() {
            return List.of(name);
        }
    }

    record Loop(Token at, Counter counter, List<Statement> body) implements Statement {
        @Override
        public List<Name> defined() {
            return List.of();
        }
    }

    /**
     * An {@code assume}, a {@code have} or a {@code show}, turned round if it was written with {@code >=}. The
     * relation may also be {@code =}.
     *
     * @param by the weighted sum of labelled lines that is given as its proof
     */
    record Inequality(
            Token at,
            @Nullable Name label,
            Token relation,
            Expression smaller,
            Expression larger,
            @Nullable Expression by)
            implements Statement {
        @Override
        public List<Name> defined() {
            return List.of();
        }
    }

    /** A warning about how the text was read. */
    record Notice(Token at, String text) implements Statement {
        @Override
        public List<Name> defined() {
            return List.of();
        }
    }

    record Bounds(Expression low, Expression high, boolean whole) {}

    record Trait(Token at, String name, @Nullable Expression constant) {}
}
