package org.proxlab.prove.internal.result;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.internal.DoubleDouble;
import org.proxlab.prove.internal.algebra.Fractions;

/**
 * A fraction for display.
 *
 * @param text its exact value, as a decimal or a quotient
 * @param value the nearest double
 */
public record ExactNumber(String text, double value) {
    private static final int LONGEST_SHOWN = 18;
    private static final int DIGITS = 10;

    static ExactNumber of(BigFraction fraction) {
        return new ExactNumber(
                Fractions.text(fraction), DoubleDouble.of(fraction).high());
    }

    static List<ExactNumber> of(List<BigFraction> fractions) {
        return fractions.stream().map(ExactNumber::of).toList();
    }

    /** Returns coordinates in brackets, or a single one by itself. */
    public static String brief(List<ExactNumber> point) {
        String coordinates = point.stream().map(ExactNumber::brief).collect(Collectors.joining(", "));
        return point.size() == 1 ? coordinates : "(" + coordinates + ")";
    }

    /** Returns the brief text, but 1/10 for 0.1, which shows a rate more plainly. */
    public String briefRate() {
        BigFraction exact = Fractions.parse(text);
        boolean unit = exact.getNumerator().equals(BigInteger.ONE) && value < 1 && text.length() <= LONGEST_SHOWN;
        return unit ? "1/" + exact.getDenominator() : brief();
    }

    /** Returns the exact value if it is short, and otherwise its first digits and three dots. */
    public String brief() {
        if (text.length() <= LONGEST_SHOWN) {
            return text;
        }
        BigFraction exact = Fractions.parse(text);
        BigDecimal digits = Fractions.decimal(exact, DIGITS);
        return Fractions.of(digits).equals(exact)
                ? digits.stripTrailingZeros().toString().replace('E', 'e')
                : digits.toString().replace('E', 'e').replaceFirst("(?=e)|$", "...");
    }
}
