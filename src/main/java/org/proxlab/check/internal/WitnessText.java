package org.proxlab.check.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.hipparchus.dfp.Dfp;
import org.proxlab.check.Comparison;
import org.proxlab.check.PreciseComparison;
import org.proxlab.internal.Decimals;

/** Instances and the sides of comparisons as text for a reader. */
public final class WitnessText {
    /** Enough digits to compare two sides by eye. */
    public static final int BRIEF = 6;

    /** Enough digits to type an instance in again, and too few to show the rounding in 0.1 + 0.2. */
    public static final int FULL = 15;

    private static final int DOUBLE_DIGITS = 17;
    private static final MathContext FIFTY_DIGITS = new MathContext(50);

    private WitnessText() {}

    /** Returns named values on one line, such as {@code mu = 0.5, x = [1, 0]}. */
    public static String instance(Map<String, Object> values, int digits) {
        return values.entrySet().stream()
                .map(entry -> entry.getKey() + " = " + value(entry.getValue(), digits))
                .collect(Collectors.joining(", "));
    }

    /** Returns a comparison such as {@code 285 <= 269.728}. One that fails gets the digits that tell its sides apart. */
    public static String sides(Comparison sides) {
        int digits = BRIEF;
        while (!sides.holds()
                && digits < DOUBLE_DIGITS
                && value(sides.lhs(), digits).equals(value(sides.rhs(), digits))) {
            digits++;
        }
        return value(sides.lhs(), digits) + " " + sides.relation().symbol() + " " + value(sides.rhs(), digits)
                + (sides.where().isEmpty() ? "" : " at " + sides.where());
    }

    /** Returns a comparison with up to 50 digits a side. */
    public static String sides(PreciseComparison sides) {
        return precise(sides.lhs()) + " " + sides.relation().symbol() + " " + precise(sides.rhs());
    }

    private static String precise(Dfp number) {
        return number.isNaN() || number.isInfinite()
                ? value(number.toDouble(), BRIEF)
                : Decimals.of(new BigDecimal(number.toString()).round(FIFTY_DIGITS));
    }

    private static String value(Object value, int digits) {
        if (value instanceof double[] vector) {
            return value(Arrays.stream(vector).boxed().toArray(), digits);
        }
        if (value instanceof Object[] entries) {
            return Arrays.stream(entries)
                    .map(entry -> value(entry, digits))
                    .collect(Collectors.joining(", ", "[", "]"));
        }
        return value instanceof Double number ? Decimals.significant(number, digits) : String.valueOf(value);
    }
}
