package org.proxlab.report;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.util.Locale;
import org.proxlab.internal.Decimals;

/** Numbers as text: the same in every locale and on every JDK, without trailing zeros. */
public final class Numbers {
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
        return Decimals.significant(value, digits);
    }

    /** Returns the shortest text that reads back as the same double. */
    public static String exact(double value) {
        return Double.isFinite(value) ? Decimals.of(new BigDecimal(NumberOutput.toString(value, true))) : brief(value);
    }

    /** Returns a count with its thousands marked, such as "100,000". */
    public static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    /** Returns a count with its noun, such as "1 step" or "2,000 steps". */
    public static String count(long count, String noun) {
        return count(count) + " " + noun + (count == 1 ? "" : "s");
    }
}
