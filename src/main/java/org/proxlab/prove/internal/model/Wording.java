package org.proxlab.prove.internal.model;

import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Rational;

/**
 * A condition as a reader sees it. No verdict depends on it.
 *
 * @param description says in words where it comes from
 * @param statement states it in the theorem language
 */
public record Wording(String description, String statement) {
    /** Returns the factor with its coefficient, which is left out if it is 1. */
    public static String times(Coefficient coefficient, String factor) {
        if (coefficient.isZero()) {
            return "0";
        }
        return coefficient.equals(Rational.ONE) ? factor : grouped(coefficient.toString()) + " * " + factor;
    }

    /** Returns a further term of a sum with its sign, or nothing if its coefficient is 0. */
    public static String plus(Coefficient coefficient, String factor) {
        if (coefficient.isZero()) {
            return "";
        }
        return coefficient.toString().startsWith("-")
                ? " - " + times(coefficient.negate(), factor)
                : " + " + times(coefficient, factor);
    }

    /** Returns a sum whose terms {@link #plus} wrote. */
    static String sum(CharSequence terms) {
        return terms.isEmpty()
                ? "0"
                : (terms.charAt(1) == '-' ? "-" : "") + terms.subSequence(" + ".length(), terms.length());
    }

    public static String square(String point) {
        return "|" + point + "|^2";
    }

    /** Puts brackets round a sum or a negative term. */
    public static String grouped(String text) {
        int depth = 0;
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            depth += "([".indexOf(character) >= 0 ? 1 : ")]".indexOf(character) >= 0 ? -1 : 0;
            if (depth == 0 && (character == '+' || character == '-')) {
                return "(" + text + ")";
            }
        }
        return text;
    }

    static String difference(String a, String b) {
        return a + " - " + grouped(b);
    }

    static String call(String name, String... arguments) {
        return name + "(" + String.join(", ", arguments) + ")";
    }
}
