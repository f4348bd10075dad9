package org.proxlab.models.regression.internal.model;

/** A number held as the unevaluated sum of two doubles, for sums whose terms cancel. It carries about 32 digits. */
public record DoubleDouble(double high, double low) {
    public static final DoubleDouble ZERO = of(0);

    public static DoubleDouble of(double value) {
        return new DoubleDouble(value, 0);
    }

    public DoubleDouble plus(double term) {
        return plus(term, 0);
    }

    public DoubleDouble plusProduct(double a, double b) {
        double product = a * b;
        return plus(product, Math.fma(a, b, -product));
    }

    public DoubleDouble plusProduct(double a, DoubleDouble b) {
        double product = a * b.high;
        return plus(product, Math.fma(a, b.high, -product) + a * b.low);
    }

    private DoubleDouble plus(double term, double termError) {
        return new DoubleDouble(high + term, low + termError + errorOfSum(high, term));
    }

    /** Returns the rounding error of a + b exactly, by Knuth's two-sum. */
    static double errorOfSum(double a, double b) {
        double sum = a + b;
        double part = sum - a;
        return (a - (sum - part)) + (b - part);
    }

    public double value() {
        return high + low;
    }
}
