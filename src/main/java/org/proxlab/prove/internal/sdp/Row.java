package org.proxlab.prove.internal.sdp;

import java.util.Arrays;
import org.proxlab.internal.DoubleDouble;

/** {@link DoubleDouble} numbers in two arrays, so that the JIT compiler vectorises the loop that all products end in. */
record Row(double[] high, double[] low) {
    static Row zeros(int length) {
        return new Row(new double[length], new double[length]);
    }

    static Row of(DoubleDouble[] entries) {
        Row row = zeros(entries.length);
        for (int j = 0; j < entries.length; j++) {
            row.set(j, entries[j]);
        }
        return row;
    }

    int length() {
        return high.length;
    }

    DoubleDouble at(int j) {
        return new DoubleDouble(high[j], low[j]);
    }

    void set(int j, DoubleDouble value) {
        high[j] = value.high();
        low[j] = value.low();
    }

    DoubleDouble[] entries() {
        DoubleDouble[] entries = new DoubleDouble[length()];
        for (int j = 0; j < entries.length; j++) {
            entries[j] = at(j);
        }
        return entries;
    }

    Row copy() {
        return withLength(length());
    }

    /** Returns a copy that is cut short, or filled up with zeros. */
    Row withLength(int length) {
        return new Row(Arrays.copyOf(high, length), Arrays.copyOf(low, length));
    }

    /**
     * Adds a multiple of the other row to the entries from {@code from} to {@code to - 1}. Rounding errors gather in the
     * low parts until {@link #normalised} is called.
     */
    void add(double factorHigh, double factorLow, Row other, int from, int to) {
        if (factorHigh == 0) {
            return;
        }
        double[] sums = high;
        double[] errors = low;
        double[] otherHigh = other.high;
        double[] otherLow = other.low;
        for (int j = from; j < to; j++) {
            double term = otherHigh[j];
            double old = sums[j];
            double product = factorHigh * term;
            double sum = old + product;
            double part = sum - old;
            double small = Math.fma(factorHigh, term, -product) + (factorHigh * otherLow[j] + factorLow * term);
            errors[j] += ((old - (sum - part)) + (product - part)) + small;
            sums[j] = sum;
        }
    }

    void add(DoubleDouble factor, Row other) {
        add(factor.high(), factor.low(), other, 0, length());
    }

    /** Adds (aHigh + aLow) (bHigh + bLow) to one entry, in the same way. */
    void addProduct(int j, double aHigh, double aLow, double bHigh, double bLow) {
        double product = aHigh * bHigh;
        double sum = high[j] + product;
        low[j] += (DoubleDouble.roundingOfSum(high[j], product, sum) + Math.fma(aHigh, bHigh, -product))
                + (aHigh * bLow + aLow * bHigh);
        high[j] = sum;
    }

    /** Adds a[k] b[l] to one entry. */
    void addProduct(int j, Row a, int k, Row b, int l) {
        addProduct(j, a.high[k], a.low[k], b.high[l], b.low[l]);
    }

    /** Makes each high part the nearest double again, and returns this row. */
    Row normalised() {
        for (int j = 0; j < high.length; j++) {
            double sum = high[j] + low[j];
            low[j] = DoubleDouble.roundingOfSum(high[j], low[j], sum);
            high[j] = sum;
        }
        return this;
    }

    /** Returns this + factor other. */
    Row plus(double factor, Row other) {
        Row sum = copy();
        sum.add(factor, 0, other, 0, length());
        return sum.normalised();
    }

    /** Returns the products of corresponding entries. */
    Row times(Row other) {
        Row product = zeros(length());
        for (int j = 0; j < high.length; j++) {
            product.addProduct(j, this, j, other, j);
        }
        return product.normalised();
    }

    DoubleDouble dot(Row other) {
        Row sum = zeros(1);
        for (int j = 0; j < high.length; j++) {
            sum.addProduct(0, this, j, other, j);
        }
        return sum.normalised().at(0);
    }

    /** Returns the largest size among the first entries. */
    double largest(int count) {
        double largest = 0;
        for (int j = 0; j < count; j++) {
            largest = Math.max(largest, Math.abs(high[j]));
        }
        return largest;
    }
}
