package org.proxlab.check.internal;

import java.math.BigDecimal;
import java.math.MathContext;

/** Short decimals, towards which counterexamples shrink. */
public final class Decimals {
    /** So many significant digits identify any double. */
    public static final int ALL_DIGITS = 17;

    private Decimals() {}

    /** Rounds to so many significant digits. */
    public static double round(double value, int digits) {
        return Double.isFinite(value) && digits < ALL_DIGITS
                ? new BigDecimal(value).round(new MathContext(digits)).doubleValue()
                : value;
    }

    /** Returns the number of significant digits that a finite value is printed with. */
    public static int digits(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().precision();
    }
}
