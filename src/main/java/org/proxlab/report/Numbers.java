package org.proxlab.report;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as text: the same in every locale and on every JDK, without trailing zeros. */
public final class Numbers {
    /** Beyond 0.0001 and 10000, an exponent is easier to read than zeros. */
    private static final int MOST_PADDING_ZEROS = 4;

    private Numbers() {}

    /** Returns three significant digits, for residuals, ratios and times. */
    public static String brief(double value) {
        return significant(value, 3);
    }

    /** Returns eight significant digits, for answers. */
    public static String precise(double value) {
        return significant(value, 8);
    }

    /** Returns at most this many significant digits. */
    public static String significant(double value, int digits) {
        return Double.isFinite(value) ? write(new BigDecimal(value).round(new MathContext(digits))) : name(value);
    }

    /** Returns the shortest text that reads back as the same double. */
    public static String exact(double value) {
        return Double.isFinite(value) ? write(new BigDecimal(NumberOutput.toString(value, true))) : name(value);
    }

    /** Returns a count with its thousands marked, such as "100,000". */
    public static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    /** Returns a count with its noun, such as "1 step" or "2,000 steps". */
    public static String count(long count, String noun) {
        return count(count) + " " + noun + (count == 1 ? "" : "s");
    }

    private static String write(BigDecimal value) {
        BigDecimal stripped = value.stripTrailingZeros();
        int exponent = stripped.precision() - stripped.scale() - 1;
        int padding = exponent < 0 ? -exponent : -stripped.scale();
        return padding <= MOST_PADDING_ZEROS
                ? stripped.toPlainString()
                : stripped.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    private static String name(double notFinite) {
        if (Double.isNaN(notFinite)) {
            return "nan";
        }
        return notFinite > 0 ? "inf" : "-inf";
    }
}
