package org.proxlab.models.regression.internal.model;

import org.proxlab.internal.DoubleDouble;

/** A running sum and its rounding errors, for terms that cancel. It is cheaper than a {@link DoubleDouble}, which is normalised. */
public record CompensatedSum(double high, double low) {
    public static final CompensatedSum ZERO = of(0);

    public static CompensatedSum of(double value) {
        return new CompensatedSum(value, 0);
    }

    public CompensatedSum plus(double term) {
        return plus(term, 0);
    }

    public CompensatedSum plusProduct(double a, double b) {
        double product = a * b;
        return plus(product, Math.fma(a, b, -product));
    }

    public CompensatedSum plusProduct(double a, CompensatedSum b) {
        double product = a * b.high;
        return plus(product, Math.fma(a, b.high, -product) + a * b.low);
    }

    private CompensatedSum plus(double term, double termError) {
        double sum = high + term;
        return new CompensatedSum(sum, low + termError + DoubleDouble.roundingOfSum(high, term, sum));
    }

    public double value() {
        return high + low;
    }
}
