package org.proxlab.prove.internal.syntax;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a line into tokens, reading the symbols of a typeset paper as their ASCII forms. */
final class Lexer {
    private static final int LONGEST_TOKEN = 100;
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private static final Pattern TOKEN = Pattern.compile("(?<blank>[\\s\\p{Z}\\p{Cf}]++)"
            + "|(?<number>(?:[0-9]++(?:\\.(?!\\.)[0-9]*+)?|\\.[0-9]++)(?:[eE][-+−]?[0-9]++)?)"
            + "|(?<word>[\\p{L}_][\\p{L}\\p{M}0-9₀-₉_]*+['′]*+)"
            + "|(?<power>⁻?[" + SUPERSCRIPTS + "]++)"
            + "|<=|>=|\\.\\.|\\|\\||\\*\\*|[-+*/^()\\[\\],:=|<>≤⩽≦≥⩾≧−–‐‑·⋅×∗÷‖∥∣⟨⟩〈〉√∞]");

    private static final Map<String, String> PASTED = Map.of(
            "≤⩽≦", "<=", "≥⩾≧", ">=", "−–‐‑", "-", "·⋅×∗", "*", "÷", "/", "‖∥", "||", "∣", "|", "〈", "⟨", "〉", "⟩");

    private static final Map<String, String> ADVICE = Map.of(
            "∇∂", "write grad(f, x) for a gradient or subgradient",
            "{}", "write round brackets to group, and square ones for an index, as in x[k+1]",
            ";", "write one statement a line",
            "∑", "write sum(k = 1 to N, ...)",
            "%", "a comment starts with #");

    private Lexer() {}

    static List<Token> tokens(String source, int line, int most) {
        int comment = source.indexOf('#');
        String code = comment < 0 ? source : source.substring(0, comment);
        List<Token> tokens = new ArrayList<>();
        Matcher matcher = TOKEN.matcher(code);
        for (int at = 0; at < code.length(); at = matcher.end()) {
            if (!matcher.region(at, code.length()).lookingAt()) {
                throw new TheoremError(line, at + 1, unexpected(code.codePointAt(at)));
            }
            if (matcher.group("blank") == null) {
                if (tokens.size() >= most) {
                    throw new TheoremError(line, at + 1, "a line may have at most " + most + " tokens; name its parts");
                }
                add(matcher, line, tokens);
            }
        }
        tokens.add(
                new Token(Token.Kind.END_OF_LINE, "", line, code.stripTrailing().length() + 1));
        return tokens;
    }

    /** Returns a notice for each name that is written in two ways that a reader could take for two names, such as ℓ and l. */
    static List<Statement.Notice> mergedNames(List<String> lines) {
        Map<String, String> spellings = new HashMap<>();
        Map<String, Statement.Notice> notices = new LinkedHashMap<>();
        for (int line = 1; line <= lines.size(); line++) {
            Matcher matcher = TOKEN.matcher(lines.get(line - 1).replaceFirst("(?s)#.*", ""));
            while (matcher.find()) {
                String name = Normalizer.normalize(matcher.group(), Normalizer.Form.NFKC);
                String first = matcher.group("word") == null ? null : spellings.putIfAbsent(name, matcher.group());
                if (first != null && !look(first).equals(look(matcher.group()))) {
                    notices.putIfAbsent(
                            name,
                            new Statement.Notice(
                                    new Token(Token.Kind.WORD, name, line, matcher.start() + 1),
                                    matcher.group() + " on line " + line + " and " + first
                                            + " are read as the same name; if they are two, rename one"));
                }
            }
        }
        return List.copyOf(notices.values());
    }

    /** Nobody means different things by the micro sign and mu, or by x₀ and x0. */
    private static String look(String word) {
        return Pattern.compile("[µ₀-₉]")
                .matcher(Normalizer.normalize(word, Normalizer.Form.NFC))
                .replaceAll(same -> Normalizer.normalize(same.group(), Normalizer.Form.NFKC));
    }

    private static void add(Matcher matcher, int line, List<Token> tokens) {
        int column = matcher.start() + 1;
        if (matcher.group().length() > LONGEST_TOKEN) {
            throw new TheoremError(line, column, "a name or number may have at most " + LONGEST_TOKEN + " characters");
        }

        // This form makes the micro sign a Greek mu, an italic letter a plain one and a superscript a digit.
        String plain =
                Normalizer.normalize(matcher.group(), Normalizer.Form.NFKC).replace('−', '-');
        if (matcher.group("number") != null) {
            tokens.add(new Token(Token.Kind.NUMBER, plain, line, column));
        } else if (matcher.group("word") != null) {
            tokens.add(new Token(Token.Kind.WORD, plain, line, column));
        } else if (matcher.group("power") != null) {
            tokens.add(new Token(Token.Kind.SYMBOL, "^", line, column));
            tokens.add(new Token(Token.Kind.NUMBER, plain, line, column));
        } else {
            tokens.add(
                    new Token(Token.Kind.SYMBOL, find(PASTED, matcher.group()).orElse(matcher.group()), line, column));
        }
    }

    private static String unexpected(int character) {
        String text = Character.toString(character);
        String shown = Character.isISOControl(character) ? String.format("U+%04X", character) : "'" + text + "'";
        return "the character " + shown + " means nothing here; "
                + find(ADVICE, text).orElse("remove it, or put it after # in a comment");
    }

    private static Optional<String> find(Map<String, String> table, String character) {
        return table.keySet().stream()
                .filter(key -> key.contains(character))
                .findAny()
                .map(table::get);
    }
}
