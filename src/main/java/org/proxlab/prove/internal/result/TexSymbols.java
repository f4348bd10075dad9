package org.proxlab.prove.internal.result;

import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Writes any character in ASCII TeX, so that pdflatex needs no font or encoding beyond its own. */
public final class TexSymbols {
    private static final String GREEK_LETTERS = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩℓ";
    private static final List<String> GREEK_NAMES =
            List.of(("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda"
                            + " mu nu xi pi rho sigma tau upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega ell")
                    .split(" ", -1));

    private static final Map<String, String> OPERATORS = Map.ofEntries(
            Map.entry("≤⩽≦", "\\le"),
            Map.entry("≥⩾≧", "\\ge"),
            Map.entry("−–‐‑", "-"),
            Map.entry("·⋅×∗", "\\cdot"),
            Map.entry("÷", "/"),
            Map.entry("‖∥", "\\Vert"),
            Map.entry("|∣", "\\vert"),
            Map.entry("<", "<"),
            Map.entry(">", ">"),
            Map.entry("⟨〈", "\\langle"),
            Map.entry("⟩〉", "\\rangle"),
            Map.entry("√", "\\surd"),
            Map.entry("∞", "\\infty"),
            Map.entry("∇", "\\nabla"),
            Map.entry("′", "'"));

    private static final String MARKS = "\u0300\u0301\u0302\u0303\u0308\u0304\u030c\u0327";
    private static final String ACCENTS = "`'^~\"=vc";

    private TexSymbols() {}

    /** Returns prose or source text for TeX's text mode. A character that TeX lacks appears as its code. */
    public static String text(String text) {
        return text.codePoints().mapToObj(TexSymbols::character).collect(Collectors.joining());
    }

    /** Returns a word of letters for TeX's mathematics mode. */
    static String word(String word) {
        return greek(word).orElseGet(() -> {
            if (word.matches("[A-Za-z]")) {
                return word;
            }
            return word.matches("[A-Za-z0-9]*") ? "\\mathrm{" + word + "}" : "\\text{" + text(word) + "}";
        });
    }

    private static Optional<String> greek(String word) {
        int index = word.length() == 1 ? GREEK_LETTERS.indexOf(word) : GREEK_NAMES.indexOf(word);
        return index < 0 ? Optional.empty() : Optional.of("{\\" + GREEK_NAMES.get(index) + "}");
    }

    private static String character(int code) {
        String character = Character.toString(code);
        Optional<String> symbol = greek(character)
                .or(() -> OPERATORS.entrySet().stream()
                        .filter(entry -> entry.getKey().contains(character))
                        .findAny()
                        .map(entry -> "{" + entry.getValue() + "}"));
        if (symbol.isPresent()) {
            return "$" + symbol.get() + "$";
        }
        if ("ŁłØø".contains(character)) {
            return "{\\" + "LlOo".charAt("ŁłØø".indexOf(character)) + "}";
        }
        if (code >= ' ' && code <= '~') {
            return switch (character) {
                case "#", "$", "%", "&", "_", "{", "}" -> "\\" + character;
                case "^", "~" -> "\\" + character + "{}";
                case "\\" -> "$\\backslash$";
                default -> character;
            };
        }
        String parts = Normalizer.normalize(character, Normalizer.Form.NFKD);
        if (Character.getType(code) == Character.OTHER_NUMBER && parts.matches("[0-9]")) {
            return "${}" + ("₀₁₂₃₄₅₆₇₈₉".contains(character) ? "_" : "^") + parts + "$";
        }
        if (parts.matches("[A-Za-z][" + MARKS + "]")) {
            return "\\" + ACCENTS.charAt(MARKS.indexOf(parts.charAt(1))) + "{" + parts.charAt(0) + "}";
        }
        if (parts.length() == 1 && !parts.equals(character)) {
            return text(parts);
        }
        return Character.isWhitespace(code) ? " " : String.format("{[U+%04X]}", code);
    }
}
