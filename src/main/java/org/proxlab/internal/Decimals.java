package org.proxlab.internal;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as people write them, such as 257 and 2.96e-5: the same in every locale and on every JDK. */
public final class Decimals {
    /** Beyond 0.0001 and 10000, an exponent is easier to read than zeros. */
    private static final int MOST_PADDING_ZEROS = 4;

    private Decimals() {}

    /** Returns at most this many significant digits, or "inf", "-inf" or "nan". */
    public static String significant(double value, int digits) {
        if (Double.isFinite(value)) {
            return of(new BigDecimal(value).round(new MathContext(digits)));
        }
        return Double.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
    }

    /** Returns all the digits, without trailing zeros. */
    public static String of(BigDecimal value) {
        BigDecimal stripped = value.stripTrailingZeros();
        int exponent = stripped.precision() - stripped.scale() - 1;
        int padding = exponent < 0 ? -exponent : -stripped.scale();
        return padding <= MOST_PADDING_ZEROS
                ? stripped.toPlainString()
                : stripped.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }
}
