package org.proxlab.prove.internal.result;

import java.math.BigDecimal;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.prove.internal.algebra.Fractions;

/** Writes the parts of a condition in TeX, for reports. No verdict depends on it. */
final class Tex {
    private static final int LONGEST_EXACT_BITS = 24;
    private static final int DIGITS = 6;
    private static final Pattern PIECE =
            Pattern.compile("(\\p{L}[\\p{L}\\p{M}_]*)([0-9]*)|\\[(-?[0-9]+)]|#([0-9]+)|[<>]=|.");

    private static final Set<String> GREEK = Set.of(
            "alpha beta gamma delta epsilon eta theta kappa lambda mu nu xi rho sigma tau phi psi omega".split(" "));

    private Tex() {}

    /** Returns an expression of the theorem language in TeX. */
    public static String of(String text) {
        return PIECE.matcher(text.replaceAll("\\bgrad\\(([^,]+), ", "∇$1(")).replaceAll(piece -> {
            String tex;
            if (piece.group(1) != null) {
                tex = "{" + word(piece.group(1)) + (piece.group(2).isEmpty() ? "" : "_{" + piece.group(2) + "}") + "}";
            } else if (piece.group(3) != null) {
                tex = "_{" + piece.group(3) + "}";
            } else if (piece.group(4) != null) {
                tex = "^{(" + piece.group(4) + ")}";
            } else {
                tex = switch (piece.group()) {
                    case ">=" -> "\\ge ";
                    case "<=" -> "\\le ";
                    case "∇" -> "\\nabla ";
                    case "*" -> "\\cdot ";
                    case "|" -> "\\|";
                    case "_" -> "\\_";
                    default -> piece.group();
                };
            }
            return Matcher.quoteReplacement(tex);
        });
    }

    /** Returns a fraction exactly if it is short, and otherwise its first digits. */
    public static String number(BigFraction value) {
        if (Fractions.bits(value) <= LONGEST_EXACT_BITS) {
            String[] parts = Fractions.text(value.abs()).split("/", -1);
            return (value.signum() < 0 ? "-" : "")
                    + (parts.length == 1 ? parts[0] : "\\tfrac{" + parts[0] + "}{" + parts[1] + "}");
        }
        BigDecimal digits = Fractions.decimal(value, DIGITS);
        String[] parts = digits.toString().split("E\\+?", -1);
        return parts[0]
                + (Fractions.of(digits).equals(value) ? "" : "\\ldots")
                + (parts.length == 1 ? "" : "\\cdot 10^{" + parts[1] + "}");
    }

    /** Returns the factor with its coefficient, which is left out if it is 1. */
    public static String times(BigFraction coefficient, String factor) {
        if (coefficient.signum() == 0) {
            return "0";
        }
        return coefficient.equals(BigFraction.ONE) ? factor : number(coefficient) + "\\," + factor;
    }

    /** Returns a further term of a sum with its sign, or nothing if its coefficient is 0. */
    public static String plus(BigFraction coefficient, String factor) {
        if (coefficient.signum() == 0) {
            return "";
        }
        return (coefficient.signum() < 0 ? " - " : " + ") + times(coefficient.abs(), factor);
    }

    public static String square(String tex) {
        return "\\|" + tex + "\\|^2";
    }

    private static String word(String word) {
        if (GREEK.contains(word)) {
            return "\\" + word;
        }
        return word.length() == 1 ? word : "\\mathrm{" + word.replace("_", "\\_") + "}";
    }
}
