package org.proxlab.functions.norms;

/**
 * Minimises |y - x|² / 2 + w Σ |y_{i+1} - y_i| by dynamic programming, for one thread.
 *
 * <p>The least cost of the entries up to i, as a function of y_i = t, has the rising, piecewise linear derivative
 * d_i(t) = clamp(d_{i-1}(t), -w, w) + t - x_i. Its knots are kept in a double-ended queue. Each entry adds two, and
 * clamping removes knots only from the ends, so the total work is linear.
 */
final class FusedChain {
    private final double[] knots;
    private final int[] slopeChanges;
    private final double[] lows;
    private final double[] highs;
    private int first;
    private int last;

    FusedChain(int n) {
        this.knots = new double[2 * n];
        this.slopeChanges = new int[2 * n];
        this.lows = new double[n];
        this.highs = new double[n];
    }

    /** Writes the minimiser to {@code out}, which may be {@code x}. Needs at least two entries. */
    void solve(double[] x, double w, double[] out) {
        int end = x.length - 1;
        first = x.length;
        last = first - 1;
        lows[0] = clampBelow(x[0] - w);
        highs[0] = clampAbove(x[0] + w);
        for (int i = 1; i < end; i++) {
            lows[i] = clampBelow(x[i]);
            highs[i] = clampAbove(x[i]);
        }
        out[end] = clampBelow(x[end] + w);
        for (int i = end - 1; i >= 0; i--) {
            out[i] = Math.max(lows[i], Math.min(highs[i], out[i + 1]));
        }
    }

    /** Returns where d reaches a level, given where its leftmost piece would, and makes that the first knot. */
    private double clampBelow(double crossing) {
        double intercept = crossing;
        int slope = 1;
        for (; first <= last && slope * knots[first] < intercept; first++) {
            slope += slopeChanges[first];
            intercept += slopeChanges[first] * knots[first];
        }
        first--;
        slopeChanges[first] = slope;
        knots[first] = intercept / slope;
        return knots[first];
    }

    /** The mirror image of {@link #clampBelow}, whose knot it never passes. */
    private double clampAbove(double crossing) {
        double intercept = crossing;
        int slope = 1;
        for (; last > first && slope * knots[last] > intercept; last--) {
            slope -= slopeChanges[last];
            intercept -= slopeChanges[last] * knots[last];
        }
        last++;
        slopeChanges[last] = -slope;
        knots[last] = intercept / slope;
        return knots[last];
    }
}
