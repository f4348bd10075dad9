package org.proxlab.sets;

import java.util.Arrays;
import java.util.OptionalInt;
import org.proxlab.linear.Require;

/** The box {x : low_i ≤ x_i ≤ high_i}. Bounds may be infinite, so it covers orthants and slabs too. */
public final class Box implements ConvexSet {
    private final double[] low;
    private final double[] high;
    private final boolean anyLength;

    /** Makes the box with these bounds on each entry, for points of every length. */
    public Box(double low, double high) {
        this(new double[] {low}, new double[] {high}, true);
    }

    /** Makes the box with a copy of these bounds. */
    public Box(double[] low, double[] high) {
        this(low.clone(), Require.length("high", high, low.length).clone(), false);
    }

    private Box(double[] low, double[] high, boolean anyLength) {
        for (int i = 0; i < low.length; i++) {
            if (!(low[i] <= high[i] && low[i] < Double.POSITIVE_INFINITY && high[i] > Double.NEGATIVE_INFINITY)) {
                throw new IllegalArgumentException("the box is empty: no number lies between low = " + low[i]
                        + " and high = " + high[i] + (anyLength ? "" : " at entry " + i));
            }
        }
        this.low = low;
        this.high = high;
        this.anyLength = anyLength;
    }

    /** Returns the lower bound on entry {@code i}. */
    public double low(int i) {
        return low[anyLength ? 0 : i];
    }

    /** Returns the upper bound on entry {@code i}. */
    public double high(int i) {
        return high[anyLength ? 0 : i];
    }

    @Override
    public void project(double[] x, double[] out) {
        ConvexSet.checkArguments(this, x, out);
        for (int i = 0; i < x.length; i++) {
            out[i] = Math.max(low(i), Math.min(high(i), x[i]));
        }
    }

    @Override
    public OptionalInt dimension() {
        return anyLength ? OptionalInt.empty() : OptionalInt.of(low.length);
    }

    @Override
    public String toString() {
        return anyLength
                ? "Box[low=" + low[0] + ", high=" + high[0] + "]"
                : "Box[low=" + Arrays.toString(low) + ", high=" + Arrays.toString(high) + "]";
    }
}
