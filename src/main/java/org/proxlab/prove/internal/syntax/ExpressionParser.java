package org.proxlab.prove.internal.syntax;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.proxlab.prove.internal.algebra.Fractions;
import org.proxlab.prove.internal.syntax.Expression.Binary;
import org.proxlab.prove.internal.syntax.Expression.Call;
import org.proxlab.prove.internal.syntax.Expression.Counter;
import org.proxlab.prove.internal.syntax.Expression.Name;

/** Reads expressions by recursive descent. A power binds tighter than a minus sign, and groups to the right. */
final class ExpressionParser {
    private static final Set<String> CONNECTIVES = Set.of("to", "in", "by");

    private final Tokens tokens;
    private int depth;

    ExpressionParser(Tokens tokens) {
        this.tokens = tokens;
    }

    Expression expression() {
        Expression sum = product();
        while (tokens.peek().is("+") || tokens.peek().is("-")) {
            sum = new Binary(tokens.next(), sum, product());
        }
        return sum;
    }

    Name name() {
        Token word = tokens.word("x or x[k+1]");
        return new Name(word, tokens.accept("[") ? closedBy("]", "x[k+1], with one index") : null);
    }

    Counter counter() {
        String example = "k = 1 to N";
        Token name = tokens.word(example);
        tokens.expect("=", example);
        return new Counter(name, closedBy("to", example), expression());
    }

    Expression closedBy(String closing, String example) {
        Expression inside = expression();
        tokens.expect(closing, example);
        return inside;
    }

    private Expression product() {
        Expression product = signed();
        while (tokens.peek().is("*") || tokens.peek().is("/")) {
            product = new Binary(tokens.next(), product, signed());
        }
        Token next = tokens.peek();
        if (next.is("**")) {
            throw next.error("write ^ for a power, as in |x|^2");
        }
        boolean word = next.kind() == Token.Kind.WORD && !CONNECTIVES.contains(next.text());
        if (word || next.kind() == Token.Kind.NUMBER || next.is("(")) {
            throw next.error(
                    "an operator or comma is missing before " + next.quoted() + "; a product needs *, as in 2 * L");
        }
        return product;
    }

    private Expression signed() {
        if (++depth > Limits.NESTING) {
            throw tokens.peek().error("expressions may be nested " + Limits.NESTING + " deep; name the inner parts");
        }
        Expression result;
        if (tokens.peek().is("-")) {
            result = new Expression.Negation(tokens.next(), signed());
        } else if (tokens.peek().is("√")) {
            result = builtIn("sqrt", tokens.next(), signed());
        } else if (tokens.accept("+")) {
            result = signed();
        } else {
            Expression base = atom();
            result = tokens.peek().is("^") ? new Binary(tokens.next(), base, signed()) : base;
        }
        depth--;
        return result;
    }

    private Expression atom() {
        Token first = tokens.peek();
        if (first.kind() == Token.Kind.NUMBER) {
            return literal(tokens.next());
        }
        if (first.kind() == Token.Kind.WORD) {
            Name name = name();
            return tokens.accept("(") ? call(name) : name;
        }
        if (tokens.accept("(")) {
            return closedBy(")", "(a + b)");
        }
        if (tokens.accept("|") || tokens.accept("||")) {
            return new Expression.Norm(first, closedBy(first.text(), "|x - y|^2"));
        }
        if (tokens.accept("⟨")) {
            return builtIn("dot", first, closedBy(",", "dot(u, v)"), closedBy("⟩", "dot(u, v)"));
        }
        if (first.is("∞")) {
            throw first.error("the character '∞' means nothing here; leave out a trait whose constant is infinite");
        }
        throw tokens.expected("a number, a name or a bracket", first.is("<") ? "dot(u, v)" : "2 * (x - y)");
    }

    private Expression call(Name callee) {
        Token word = callee.at();
        if (word.is("sum") || (word.is("min") && tokens.peek(1).is("="))) {
            String example = word.text() + "(k = 1 to N, |x[k]|^2)";
            Counter counter = counter();
            tokens.expect(",", example);
            return new Expression.Reduction(word, counter, closedBy(")", example));
        }
        if (tokens.peek(1).is("=")) {
            throw word.error("only sum and min take a counter, as in sum(k = 1 to N, |x[k]|^2)");
        }
        List<Expression> arguments = new ArrayList<>();
        do {
            arguments.add(expression());
        } while (tokens.accept(","));
        tokens.expect(")", "grad(f, x)");
        return new Call(callee, arguments);
    }

    private static Expression builtIn(String name, Token at, Expression... arguments) {
        return new Call(new Name(new Token(Token.Kind.WORD, name, at.line(), at.column()), null), List.of(arguments));
    }

    private static Expression literal(Token token) {
        String[] parts = token.text().split("[eE]", -1);
        if (parts.length > 1 && Math.abs(Double.parseDouble(parts[1])) > Limits.EXPONENT) {
            throw token.error("an exponent may be at most " + Limits.EXPONENT + " in size");
        }
        return new Expression.Literal(token, Fractions.of(new BigDecimal(token.text())));
    }
}
