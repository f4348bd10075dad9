package org.proxlab.check.internal;

import java.math.BigDecimal;
import java.math.MathContext;

/** Short decimals, towards which counterexamples shrink. */
public final class Digits {
    /** So many significant digits identify any double. */
    public static final int ALL = 17;

    private Digits() {}

    /** Rounds to so many significant digits. */
    public static double round(double value, int digits) {
        return Double.isFinite(value) && digits < ALL
                ? new BigDecimal(value).round(new MathContext(digits)).doubleValue()
                : value;
    }

    /** Returns the number of significant digits that a finite value is printed with. */
    public static int count(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().precision();
    }
}
