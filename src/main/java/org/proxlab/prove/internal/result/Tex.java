package org.proxlab.prove.internal.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.proxlab.prove.internal.syntax.Expression;
import org.proxlab.prove.internal.syntax.Expression.Binary;
import org.proxlab.prove.internal.syntax.Expression.Call;
import org.proxlab.prove.internal.syntax.Expression.Name;
import org.proxlab.prove.internal.syntax.Expression.Negation;
import org.proxlab.prove.internal.syntax.Expression.Norm;
import org.proxlab.prove.internal.syntax.Expression.Reduction;
import org.proxlab.prove.internal.syntax.Parser;
import org.proxlab.prove.internal.syntax.TheoremError;

/**
 * Typesets the theorem language, for LaTeX and for KaTeX. It cuts no number short, and opens no group round a sum, so
 * that a long formula breaks across lines. No verdict depends on it.
 */
public final class Tex {
    private static final int SUM = 0;
    private static final int NEGATIVE = 1;
    private static final int PRODUCT = 2;
    private static final int FRACTION = 3;
    private static final int POWER = 4;
    private static final int ATOM = 5;

    /** A number with more characters is broken across lines. */
    private static final int LONGEST_NUMBER = 40;

    private static final int LONGEST_STACKED = 160;
    private static final String BREAK = "\\allowbreak ";

    /** What the language cannot read: a long number, a name that was used again, and a sum whose terms are left out. */
    private static final Pattern UNREADABLE = Pattern.compile("(?<![\\p{L}0-9_])[0-9][0-9.]{" + LONGEST_NUMBER
            + ",}|[\\p{L}_][\\p{L}\\p{M}0-9_']*+(?:\\[[^]]*])?#[0-9]+|(?:sum|min)\\(\\.\\.\\.\\)");

    /** This letter and a number stand for such a piece while the rest is parsed. */
    private static final String STAND_IN = "ǂ";

    private static final Pattern RELATION = Pattern.compile("(?<le><=|[≤⩽≦])|(?<ge>>=|[≥⩾≧])|=(?![^=]*\\bto\\b)|[<>]");
    private static final Pattern NAME = Pattern.compile("(.+?)(?:_([^']+)|([0-9]+))?('*)");

    private record Piece(String tex, int rank) {
        String atLeast(int least) {
            return rank >= least ? tex : enclosed("(", tex, ")");
        }
    }

    private final List<String> standIns;

    /** In an index or an exponent, a fraction is written with a slash. */
    private final boolean small;

    private Tex(List<String> standIns, boolean small) {
        this.standIns = standIns;
        this.small = small;
    }

    /** Returns an expression, or a relation between expressions, for TeX's mathematics mode. */
    public static String of(String text) {
        Matcher relation = RELATION.matcher(text);
        if (!relation.find()) {
            return expression(text).tex();
        }
        String symbol =
                relation.group("le") != null ? "\\le" : relation.group("ge") != null ? "\\ge" : relation.group();
        return expression(text.substring(0, relation.start())).tex() + " " + symbol + " "
                + of(text.substring(relation.end()));
    }

    /** Returns the range of an {@code any} parameter, given as the theorem writes it. */
    public static String range(String text) {
        String[] whole = text.split("\\.\\.", 2);
        if (whole.length == 2) {
            return ("\\{" + end(whole[0]) + ", \\dots, " + end(whole[1]) + "\\}")
                    .replaceAll("-\\\\infty, |, \\\\infty", "");
        }
        String ends = text.substring(1, text.length() - 1);
        int comma = outerComma(ends);
        return text.charAt(0) + end(ends.substring(0, comma)) + ", " + end(ends.substring(comma + 1))
                + text.charAt(text.length() - 1);
    }

    private static int outerComma(String text) {
        int comma = text.indexOf(',');
        while (text.substring(0, comma).replaceAll("[^(]", "").length()
                > text.substring(0, comma).replaceAll("[^)]", "").length()) {
            comma = text.indexOf(',', comma + 1);
        }
        return comma;
    }

    private static String end(String text) {
        String end = text.strip();
        return end.matches("[-−+]? *(inf|∞)")
                ? (end.matches("[-−].*") ? "-" : "") + "\\infty"
                : expression(end, true).tex();
    }

    /** Returns a number or a matrix that is to stand before a times sign. A wide matrix becomes a list of its rows. */
    public static String weight(List<List<String>> rows) {
        if (rows.size() == 1) {
            return expression(rows.get(0).get(0)).atLeast(NEGATIVE);
        }
        boolean narrow = rows.stream().allMatch(row -> String.join("  ", row).length() <= LONGEST_NUMBER);
        List<String> lines = rows.stream()
                .map(row -> row.stream().map(Tex::of).collect(Collectors.joining(narrow ? " & " : ",\\ " + BREAK)))
                .toList();
        return narrow
                ? "\\begin{pmatrix}" + String.join(" \\\\[2pt] ", lines) + "\\end{pmatrix}"
                : "\\Bigl(\\bigl(" + String.join("\\bigr),\\ " + BREAK + "\\bigl(", lines) + "\\bigr)\\Bigr)";
    }

    private static Piece expression(String text) {
        return expression(text, false);
    }

    private static Piece expression(String text, boolean small) {
        List<String> standIns = new ArrayList<>();
        String readable = UNREADABLE.matcher(text).replaceAll(found -> {
            standIns.add(unreadable(found.group()));
            return STAND_IN + (standIns.size() - 1);
        });
        try {
            return new Tex(standIns, small).piece(Parser.expression(readable));
        } catch (TheoremError notInTheLanguage) {
            return new Piece(
                    "\\text{" + TexSymbols.text(text.strip()).replace(" ", " }" + BREAK + "\\text{") + "}", SUM);
        }
    }

    private static String unreadable(String text) {
        int mark = text.indexOf('#');
        if (mark >= 0) {
            return "{" + of(text.substring(0, mark)) + "}^{(" + text.substring(mark + 1) + ")}";
        }
        return text.endsWith(")")
                ? "\\" + text.replace("...", "\\dots")
                : text.replaceAll(".{10}(?=.)", "$0" + Matcher.quoteReplacement(BREAK));
    }

    private Piece piece(Expression expression) {
        if (expression instanceof Name name) {
            return new Piece(name(name), ATOM);
        }
        if (expression instanceof Negation negation) {
            return new Piece("-" + piece(negation.operand()).atLeast(PRODUCT), NEGATIVE);
        }
        if (expression instanceof Norm norm) {
            return new Piece(enclosed("\\lvert", piece(norm.operand()).tex(), "\\rvert"), ATOM);
        }
        if (expression instanceof Reduction reduction) {
            return reduction(reduction);
        }
        if (expression instanceof Call call) {
            return new Piece(call(call), ATOM);
        }
        if (expression instanceof Binary binary) {
            return binary(binary);
        }
        return expression instanceof Expression.Literal literal
                ? number(literal)
                : new Piece(TexSymbols.word(expression.at().text()), ATOM);
    }

    /** Writes 0.125 as the shorter 1/8, so that it matches the fractions beside it. */
    private Piece number(Expression.Literal literal) {
        String above = literal.value().getNumerator().toString();
        String below = literal.value().getDenominator().toString();
        if (!below.matches("10*")
                && (above + below).length() < literal.at().text().length()) {
            return quotient(new Piece(above, ATOM), new Piece(below, ATOM));
        }
        String[] parts = literal.at().text().split("[eE]\\+?", -1);
        return parts.length == 1
                ? new Piece(parts[0], ATOM)
                : new Piece((parts[0].equals("1") ? "" : parts[0] + " \\cdot ") + "10^{" + parts[1] + "}", PRODUCT);
    }

    private String name(Name name) {
        String word = name.at().text();
        if (word.startsWith(STAND_IN) && !standIns.isEmpty()) {
            return standIns.get(Integer.parseInt(word.substring(STAND_IN.length())));
        }
        Matcher parts = NAME.matcher(word);
        if (!parts.matches()) {
            return TexSymbols.word(word);
        }
        List<String> subscripts = new ArrayList<>();
        if (parts.group(2) != null || parts.group(3) != null) {
            subscripts.add(parts.group(2) != null ? TexSymbols.word(parts.group(2)) : parts.group(3));
        }
        if (name.index() != null) {
            subscripts.add(script(Objects.requireNonNull(name.index())).tex());
        }
        return TexSymbols.word(parts.group(1))
                + (subscripts.isEmpty() ? "" : "_{" + String.join(",", subscripts) + "}")
                + parts.group(4);
    }

    private Piece binary(Binary binary) {
        if (binary.at().is("^")) {
            return power(binary);
        }
        Piece left = piece(binary.left());
        Piece right = piece(binary.right());
        return switch (binary.at().text()) {
            case "+" -> new Piece(left.tex() + " + " + right.atLeast(right.rank() == NEGATIVE ? PRODUCT : SUM), SUM);
            case "-" -> new Piece(left.tex() + " - " + right.atLeast(PRODUCT), SUM);
            case "*" -> product(left, right);
            default ->
                binary.left() instanceof Negation negation
                        ? new Piece(
                                "-" + quotient(piece(negation.operand()), right).tex(), NEGATIVE)
                        : quotient(left, right);
        };
    }

    private Piece power(Binary power) {
        String exponent = "^{" + script(power.right()).tex() + "}";
        if (power.left() instanceof Norm norm) {
            return new Piece(enclosed("\\lVert", piece(norm.operand()).tex(), "\\rVert") + exponent, POWER);
        }
        String base = piece(power.left()).atLeast(ATOM);
        return new Piece((power.left() instanceof Name ? "{" + base + "}" : base) + exponent, POWER);
    }

    private static Piece product(Piece left, Piece right) {
        String second = right.atLeast(PRODUCT);
        // Side by side, a number would read as more digits, and a factor after a slash as part of the divisor.
        boolean dot = second.matches("(?s)([0-9.]|\\\\tfrac).*") || left.tex().contains("/" + BREAK);
        return new Piece(
                left.atLeast(NEGATIVE) + (dot ? " \\cdot " : "\\,") + second,
                left.rank() == NEGATIVE ? NEGATIVE : PRODUCT);
    }

    private Piece quotient(Piece above, Piece below) {
        String both = above.tex() + below.tex();
        if (small
                || both.contains(BREAK)
                || Math.max(above.tex().length(), below.tex().length()) > LONGEST_STACKED) {
            return new Piece(
                    above.atLeast(NEGATIVE) + "/" + BREAK + below.atLeast(POWER),
                    above.rank() == NEGATIVE ? NEGATIVE : PRODUCT);
        }
        String command = both.matches("[0-9.]+") ? "\\tfrac" : "\\dfrac";
        return new Piece(command + "{" + above.tex() + "}{" + below.tex() + "}", FRACTION);
    }

    private Piece reduction(Reduction reduction) {
        Expression.Counter counter = reduction.counter();
        String name = name(new Name(counter.name(), null));
        String from = script(counter.from()).tex();
        String to = script(counter.to()).tex();
        String head = reduction.at().is("sum")
                ? "\\sum_{" + name + "=" + from + "}^{" + to + "} "
                : "\\min_{" + from + " \\le " + name + " \\le " + to + "} ";
        return new Piece(head + piece(reduction.body()).atLeast(PRODUCT), SUM);
    }

    private String call(Call call) {
        List<Expression> arguments = call.arguments();
        List<String> tex =
                arguments.stream().map(argument -> piece(argument).tex()).toList();
        String word = call.callee().at().text();
        String all = String.join(", ", tex);
        return switch (word + "/" + tex.size()) {
            case "grad/2" -> "\\nabla " + tex.get(0) + enclosed("(", tex.get(1), ")");
            case "prox/3" -> withStep("\\operatorname{prox}", arguments);
            case "envelope/3" -> withStep("\\operatorname{env}", arguments);
            case "resolvent/3" -> withStep("J", arguments);
            case "adjoint/2" -> "{" + tex.get(0) + "}^{*}" + enclosed("(", tex.get(1), ")");
            case "project/2" -> "P_{" + tex.get(0) + "}" + enclosed("(", tex.get(1), ")");
            case "dot/2" -> enclosed("\\langle", String.join(",\\, " + BREAK, tex), "\\rangle");
            case "floor/1" -> enclosed("\\lfloor", all, "\\rfloor");
            case "sqrt/1" -> "\\sqrt{" + all + "}";
            case "log/1", "exp/1", "min/2", "max/2" -> "\\" + word + enclosed("(", all, ")");
            default -> name(call.callee()) + enclosed("(", all, ")");
        };
    }

    private String withStep(String operator, List<Expression> arguments) {
        String step = script(arguments.get(2)).tex();
        return operator + "_{" + (step.matches("[^-+/]*") ? step : "(" + step + ")") + "\\,"
                + piece(arguments.get(0)).tex() + "}"
                + enclosed("(", piece(arguments.get(1)).tex(), ")");
    }

    private Piece script(Expression expression) {
        Piece piece = new Tex(standIns, true).piece(expression);
        return new Piece(piece.tex().replace(BREAK, ""), piece.rank());
    }

    private static String enclosed(String open, String tex, String close) {
        String size =
                tex.contains("\\dfrac") ? "\\Big" : tex.contains("\\tfrac") || tex.contains("\\sum") ? "\\big" : "";
        String gap = open.length() > 1 ? " " : "";
        return size.isEmpty()
                ? open + gap + tex + close + gap
                : size + "l" + open + gap + tex + size + "r" + close + gap;
    }
}
