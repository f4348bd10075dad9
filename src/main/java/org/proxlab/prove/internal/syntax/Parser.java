package org.proxlab.prove.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.proxlab.prove.internal.syntax.Expression.Name;
import org.proxlab.prove.internal.syntax.Statement.Trait;

/** Reads the statements of a theorem. Every fault is a {@link TheoremError}. */
public final class Parser {
    /** The traits of each kind of declaration. A capital word stands for a constant. */
    private static final Map<String, List<String>> TRAITS = Map.of(
            "function",
            List.of("convex", "strongly convex M", "weakly convex RHO", "smooth L", "lipschitz G", "indicator"),
            "operator",
            List.of("monotone", "strongly monotone M", "cocoercive B", "lipschitz L"),
            "linear",
            List.of("norm N"));

    private static final Set<String> RELATIONS = Set.of("minimises", "minimizes", "zeroes", "zeros", "fixes");

    private final List<String> lines;
    private int line;
    private Tokens tokens = new Tokens("", 1);
    private ExpressionParser expressions = new ExpressionParser(tokens);
    private boolean shown;

    private Parser(String text) {
        this.lines = text.lines().toList();
    }

    public static List<Statement> statements(String text) {
        if (text.length() > Limits.CHARACTERS) {
            throw new TheoremError(1, 1, "a theorem may have at most " + Limits.CHARACTERS + " characters");
        }
        Parser parser = new Parser(text);
        List<Statement> statements = parser.block(null, 0);
        if (!parser.shown) {
            throw parser.tokens.peek().error("nothing is claimed; add a line such as: show f(x[N]) - f(best) <= ...");
        }
        return statements;
    }

    /** Reads one expression, such as the value of a parameter that was set from outside. */
    public static Expression expression(String text) {
        Tokens tokens = new Tokens(text, 1);
        return new ExpressionParser(tokens).closedBy("", "1/3");
    }

    private List<Statement> block(@Nullable Token loop, int depth) {
        List<Statement> statements = new ArrayList<>();
        while (line < lines.size()) {
            tokens = new Tokens(lines.get(line), line + 1);
            expressions = new ExpressionParser(tokens);
            line++;
            if (tokens.peek().is("end")) {
                if (loop == null) {
                    throw tokens.peek().error("this 'end' closes no loop; remove it, or add: for k = 1 to N");
                }
                tokens.next();
                requireEndOfLine();
                return statements;
            }
            if (!tokens.atEnd()) {
                statements.add(statement(depth));
                requireEndOfLine();
            }
        }
        if (loop != null) {
            throw loop.error("this loop is never closed; add a line 'end' after its last statement");
        }
        return statements;
    }

    private Statement statement(int depth) {
        Token first = tokens.peek();
        if (first.kind() == Token.Kind.WORD
                && (tokens.peek(1).is("=") || tokens.peek(1).is("["))) {
            Name name = expressions.name();
            tokens.expect("=", "x[k+1] = x[k] - grad(f, x[k])");
            return new Statement.Assignment(first, name, expressions.expression());
        }
        tokens.next();
        if (depth > 0 && (first.is("let") || first.is("show"))) {
            throw first.error("'" + first.text() + "' cannot stand in a loop; close the loop with 'end' before it");
        }
        return switch (first.text()) {
            case "let" -> let(first);
            case "function", "operator", "linear" -> new Statement.Declaration(first, names(","), traits(first));
            case "subspace", "number" -> new Statement.Declaration(first, names(","), List.of());
            case "point" -> point(first);
            case "for" -> loop(first, depth);
            case "assume", "show" -> inequality(first);
            default ->
                throw first.error("a statement cannot start with " + first.quoted() + "; write let, function, operator,"
                        + " linear, subspace, point, number, for, assume, show, or NAME = EXPRESSION");
        };
    }

    private Statement let(Token first) {
        Name name = expressions.name();
        tokens.expect("=", "let N = 5");
        Expression value = expressions.expression();
        if (!tokens.accept("in")) {
            return new Statement.Let(first, name, value, null);
        }
        String example = "let N = 5 in 1..8, or let L = 1 in [0.1, 10]";
        boolean whole = !tokens.accept("[");
        Expression low = expressions.closedBy(whole ? ".." : ",", example);
        Expression high = whole ? expressions.expression() : expressions.closedBy("]", example);
        return new Statement.Let(first, name, value, new Statement.Bounds(low, high, whole));
    }

    private Statement point(Token first) {
        List<Name> names = names(",");
        if (tokens.atEnd()) {
            return new Statement.Declaration(first, names, List.of());
        }
        if (names.size() > 1 || !RELATIONS.contains(tokens.peek().text())) {
            throw tokens.expected(
                    "the end of the line, or one point with minimises, zeroes or fixes,", "point p minimises f + g");
        }
        return new Statement.Solution(first, names.get(0), tokens.next(), names("+"));
    }

    private Statement loop(Token first, int depth) {
        if (depth >= Limits.NESTING) {
            throw first.error("loops may be nested " + Limits.NESTING + " deep");
        }
        Expression.Counter counter = expressions.counter();
        requireEndOfLine();
        return new Statement.Loop(first, counter, block(first, depth + 1));
    }

    private Statement inequality(Token first) {
        if (first.is("show") && shown) {
            throw first.error("a theorem has exactly one 'show'; put this claim in a file of its own");
        }
        shown |= first.is("show");
        Expression left = expressions.expression();
        Token relation = tokens.peek();
        if (tokens.accept(">=")) {
            return new Statement.Inequality(first, relation, expressions.expression(), left);
        }
        tokens.expect("<=", first.text() + " A <= B (strict inequalities and equations cannot be stated)");
        return new Statement.Inequality(first, relation, left, expressions.expression());
    }

    private List<Name> names(String separator) {
        List<Name> names = new ArrayList<>();
        do {
            names.add(expressions.name());
        } while (tokens.accept(separator));
        return names;
    }

    private List<Trait> traits(Token kind) {
        List<String> known = Objects.requireNonNull(TRAITS.get(kind.text()));
        tokens.expect(":", kind.text() + " NAME: " + known.get(0));
        List<Trait> traits = new ArrayList<>();
        do {
            traits.add(trait(known));
        } while (tokens.accept(","));
        return traits;
    }

    private Trait trait(List<String> known) {
        Token first = tokens.next();
        String start = first.text().toLowerCase(Locale.ROOT);
        String name = start.equals("strongly") || start.equals("weakly")
                ? start + " " + tokens.next().text()
                : start;
        for (String form : known) {
            if (form.replaceFirst(" [A-Z]+$", "").equals(name)) {
                boolean bare = form.equals(name);
                if (!bare && (tokens.atEnd() || tokens.peek().is(","))) {
                    throw tokens.expected("a constant", name + " 1");
                }
                return new Trait(first, name, bare ? null : expressions.expression());
            }
        }
        throw first.error(
                "expected a trait but found " + first.quoted() + "; write one of: " + String.join(", ", known));
    }

    private void requireEndOfLine() {
        if (!tokens.atEnd()) {
            throw tokens.peek()
                    .error("the statement should end before " + tokens.peek().quoted()
                            + "; write one statement a line, and check its brackets and commas");
        }
    }
}
