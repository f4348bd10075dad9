package org.proxlab.check.internal;

import java.math.BigDecimal;
import java.math.MathContext;

/** Short decimals, towards which counterexamples shrink. */
public final class Digits {
    /** So many significant digits identify any double. */
    public static final int ALL = 17;

    private static final int QUICK_DIGITS = 12;
    private static final int LARGEST_EXACT_POWER = 22;

    private Digits() {}

    /** Rounds to so many significant digits. */
    public static double round(double value, int digits) {
        if (!Double.isFinite(value) || digits >= ALL) {
            return value;
        }
        // With an exact power of ten, and away from a tie, doubles give the same result many times faster.
        int decimals = digits - 1 - (int) Math.floor(Math.log10(Math.abs(value)));
        if (value != 0 && digits <= QUICK_DIGITS && Math.abs(decimals) <= LARGEST_EXACT_POWER) {
            double power = Math.pow(10, Math.abs(decimals));
            double scaled = decimals < 0 ? value / power : value * power;
            double whole = Math.rint(scaled);
            if (Math.abs(scaled - whole) < 0.49) {
                return decimals < 0 ? whole * power : whole / power;
            }
        }
        return new BigDecimal(value).round(new MathContext(digits)).doubleValue();
    }

    /** Returns the number of significant digits that a finite value is printed with. */
    public static int count(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().precision();
    }
}
