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
    private static final Set<String> RELATIONS = Set.of("minimises", "minimizes", "zeroes", "zeros", "fixes");

    private static final Set<String> CLAIMS = Set.of("assume", "have", "show");

    private final List<String> lines;
    private final Map<String, List<String>> traitForms;
    private int line;
    private Tokens tokens = new Tokens("", 1);
    private ExpressionParser expressions = new ExpressionParser(tokens);
    private boolean shown;

    private Parser(String text, Map<String, List<String>> traitForms) {
        this.traitForms = traitForms;
        this.lines = text.lines().toList();
    }

    /** Takes the traits of each kind of declaration, in which a capital word stands for a constant. */
    public static List<Statement> statements(String text, Map<String, List<String>> traitForms) {
        if (text.length() > Limits.CHARACTERS) {
            throw new TheoremError(1, 1, "a theorem may have at most " + Limits.CHARACTERS + " characters");
        }
        Parser parser = new Parser(text, traitForms);
        List<Statement> statements = parser.block(null, 0);
        if (!parser.shown) {
            throw parser.tokens.peek().error("nothing is claimed; add a line such as: show f(x[N]) - f(best) <= ...");
        }
        statements.addAll(0, Lexer.mergedNames(parser.lines));
        return statements;
    }

    /** Reads one expression, such as the value of a parameter that was set from outside. */
    public static Expression expression(String text) {
        return new ExpressionParser(new Tokens(text, 1)).closedBy("", "1/3");
    }

    /** Reads a formula of a certificate, which may be longer than a line that a person writes. */
    public static Expression formula(String text) {
        return new ExpressionParser(new Tokens(text, 1, Limits.TOKENS_IN_A_FORMULA)).closedBy("", "1 / L");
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
        boolean called = tokens.peek(1).is("(") && tokens.holds("=") && !CLAIMS.contains(first.text());
        if (first.kind() == Token.Kind.WORD
                && (tokens.peek(1).is("=") || tokens.peek(1).is("[") || called)) {
            return assignment(first);
        }
        tokens.next();
        if (depth > 0 && (first.is("let") || first.is("any") || first.is("show"))) {
            throw first.error("'" + first.text() + "' cannot stand in a loop; close the loop with 'end' before it");
        }
        return switch (first.text()) {
            case "let" -> let(first);
            case "any" -> any(first);
            case "function", "operator", "linear" -> new Statement.Declaration(first, names(","), traits(first));
            case "subspace", "number" -> new Statement.Declaration(first, names(","), List.of());
            case "point" -> point(first);
            case "for" -> loop(first, depth);
            case "assume", "have", "show" -> isForAll() ? forAll(first) : inequality(first);
            default ->
                throw first.error("a statement cannot start with " + first.quoted() + "; write let, any, function,"
                        + " operator, linear, subspace, point, number, for, assume, have, show, or NAME = EXPRESSION");
        };
    }

    private Statement assignment(Token first) {
        Name name = expressions.name();
        if (!tokens.accept("(")) {
            tokens.expect("=", "x[k+1] = x[k] - grad(f, x[k])");
            return new Statement.Assignment(first, name, expressions.expression());
        }
        String example = "D(u, v) = h(u) - h(v) - dot(grad(h, v), u - v)";
        List<String> parameters = variables(")", example);
        tokens.expect("=", example);
        return new Statement.Definition(first, name, parameters, expressions.expression());
    }

    private List<String> variables(String closing, String example) {
        List<String> names = new ArrayList<>();
        do {
            Token name = tokens.word(example);
            if (names.contains(name.text())) {
                throw name.error(name.text() + " is in this list twice; name it once");
            }
            names.add(name.text());
        } while (tokens.accept(","));
        tokens.expect(closing, example);
        return names;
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

    private Statement any(Token first) {
        String example = "any N in 1..inf, or any step in (0, 1 / L]";
        List<Name> names = names(",");
        tokens.expect("in", example);
        String text = lines.get(line - 1)
                .substring(tokens.peek().column() - 1)
                .replaceFirst("#.*", "")
                .strip();
        if (tokens.holds("..")) {
            Expression low = end("-");
            tokens.expect("..", example);
            return new Statement.Any(first, names, new Range<>(low, false, end("+"), false, true), text);
        }
        boolean lowOpen = isOpen("(", "[", example);
        Expression low = end("-");
        tokens.expect(",", example);
        Expression high = end("+");
        boolean highOpen = isOpen(")", "]", example);
        return new Statement.Any(
                first, names, new Range<>(low, lowOpen || low == null, high, highOpen || high == null, false), text);
    }

    private boolean isOpen(String round, String square, String example) {
        boolean open = tokens.accept(round);
        if (!open && !tokens.accept(square)) {
            throw tokens.expected("'" + round + "' or '" + square + "'", example);
        }
        return open;
    }

    /** Reads an end of a range, which is null if it is the infinity of this sign. */
    private @Nullable Expression end(String sign) {
        boolean signed = tokens.peek().is("-") || tokens.peek().is("+");
        Token word = tokens.peek(signed ? 1 : 0);
        if (!word.is("inf") && !word.is("∞")) {
            return expressions.expression();
        }
        if (!(signed ? tokens.next().text() : "+").equals(sign)) {
            throw word.error("this range is empty; write its lower end first, as in (-inf, 0] or 1..inf");
        }
        tokens.next();
        return null;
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
        Token relation = tokens.next();
        return relation.text().startsWith("minimi") && !isSumOfNames()
                ? new Statement.ImplicitStep(first, names.get(0), expressions.expression())
                : new Statement.Solution(first, names.get(0), relation, names("+"));
    }

    /** Returns whether the rest of the line has only names and plus signs outside its indices. */
    private boolean isSumOfNames() {
        int depth = 0;
        for (int ahead = 0; tokens.peek(ahead).kind() != Token.Kind.END_OF_LINE; ahead++) {
            Token token = tokens.peek(ahead);
            depth += token.is("[") ? 1 : 0;
            if (depth == 0 && token.kind() != Token.Kind.WORD && !token.is("+")) {
                return false;
            }
            depth -= token.is("]") ? 1 : 0;
        }
        return true;
    }

    private Statement loop(Token first, int depth) {
        if (depth >= Limits.NESTING) {
            throw first.error("loops may be nested " + Limits.NESTING + " deep");
        }
        Expression.Counter counter = expressions.counter();
        requireEndOfLine();
        return new Statement.Loop(first, counter, block(first, depth + 1));
    }

    private boolean isForAll() {
        return tokens.peek().is("for") && tokens.peek(1).is("all");
    }

    private Statement forAll(Token first) {
        if (!first.is("assume")) {
            throw tokens.peek()
                    .error("only a hypothesis takes 'for all'; a claim about a declared point, as in 'point u',"
                            + " is already one about all points");
        }
        tokens.next();
        tokens.next();
        List<String> variables = variables(":", "assume for all u, v: A <= B");
        return new Statement.ForAll(first, variables, comparison(first, null));
    }

    private Statement inequality(Token first) {
        if (first.is("show") && shown) {
            throw first.error("a theorem has exactly one 'show'; put this claim in a file of its own");
        }
        shown |= first.is("show");
        Name label = null;
        if (tokens.holds(":")) {
            label = expressions.name();
            tokens.expect(":", first.text() + " descent: A <= B");
        }
        if (isForAll()) {
            throw tokens.peek().error("a line for all points cannot have a name; write: assume for all u: A <= B");
        }
        return comparison(first, label);
    }

    private Statement.Inequality comparison(Token first, @Nullable Name label) {
        Expression left = expressions.expression();
        Token relation = tokens.peek();
        boolean turned = tokens.accept(">=");
        if (!turned && !tokens.accept("=")) {
            tokens.expect("<=", first.text() + " A <= B, A >= B or A = B (strict inequalities cannot be stated)");
        }
        Expression right = expressions.expression();
        if (first.is("assume") && tokens.peek().is("by")) {
            throw tokens.peek().error("a hypothesis has no proof; write have in place of assume, or remove 'by'");
        }
        Expression by = tokens.accept("by") ? expressions.expression() : null;
        return new Statement.Inequality(first, label, relation, turned ? right : left, turned ? left : right, by);
    }

    private List<Name> names(String separator) {
        List<Name> names = new ArrayList<>();
        do {
            names.add(expressions.name());
        } while (tokens.accept(separator));
        return names;
    }

    private List<Trait> traits(Token kind) {
        List<String> known = Objects.requireNonNull(traitForms.get(kind.text()));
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
