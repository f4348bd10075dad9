package org.proxlab.sets;

import java.util.Arrays;

/**
 * Two ways to share a total among entries that each hold at most a cap: as near as possible to a point, and greedily.
 *
 * <p>Both start from the anchor, the entry of rank ⌈total / cap⌉, which is the last that a greedy filling reaches. The
 * projection is clamp(x_i - anchor + level, 0, cap) for a level between 0 and the cap. Measuring from the anchor keeps
 * huge entries out of every sum, and leaves each entry one knot: those from the anchor up can only become full, and
 * those below it can only start to fill.
 */
final class Filling {
    /** Lets n caps of 1/n hold a total of 1, whichever way 1/n was rounded. */
    private static final double ROUNDING = 1 + 4 * Math.ulp(1.0);

    private Filling() {}

    /** Writes the filling nearest to {@code x} to {@code out}, which may be {@code x}. */
    static void nearest(double[] x, double total, double cap, double[] out) {
        if (total == 0) {
            Arrays.fill(out, 0);
            return;
        }
        double limit = Math.min(cap, total);
        double[] scratch = out == x ? new double[x.length] : out;
        double anchor = anchor(x, total, limit, scratch);
        double level = level(x, anchor, total, limit, scratch);
        for (int i = 0; i < x.length; i++) {
            out[i] = clamp(x[i] - anchor + level, limit);
        }
        spreadRoundingError(total, limit, out);
    }

    /** Writes a filling that maximises its product with {@code gains} to {@code out}; tied entries share equally. */
    static void greedy(double[] gains, double total, double cap, double[] out) {
        double limit = Math.min(cap, total);
        double anchor = anchor(gains, total, limit, out == gains ? new double[gains.length] : out);
        int full = 0;
        int tied = 0;
        for (double gain : gains) {
            full += gain > anchor ? 1 : 0;
            tied += gain == anchor ? 1 : 0;
        }
        double share = clamp((total - full * limit) / tied, limit);
        for (int i = 0; i < gains.length; i++) {
            out[i] = gains[i] > anchor ? limit : gains[i] == anchor ? share : 0;
        }
    }

    private static double anchor(double[] x, double total, double cap, double[] scratch) {
        if (x.length * cap * ROUNDING < total) {
            throw new IllegalArgumentException(
                    "the set is empty: " + x.length + " entries of at most " + cap + " cannot sum to " + total);
        }
        int rank = total <= cap ? 1 : (int) Math.min(x.length, Math.ceil(total / cap));
        return Selection.largest(x, rank, scratch);
    }

    /** Bisects on the knots. {@code open} holds the heights above the anchor whose knot is still in the bracket. */
    private static double level(double[] x, double anchor, double total, double cap, double[] open) {
        for (int i = 0; i < x.length; i++) {
            open[i] = x[i] - anchor;
        }
        int count = x.length;
        double low = 0;
        double high = cap;
        // Within the bracket, the entries that are no longer open hold settled + rising · level.
        double settled = 0;
        int rising = 0;
        while (true) {
            int kept = 0;
            for (int i = 0; i < count; i++) {
                double height = open[i];
                double knot = knot(height, cap);
                if (knot > low && knot < high) {
                    open[kept++] = height;
                } else if ((height >= 0) == (knot >= high)) {
                    settled += height;
                    rising++;
                } else if (height >= 0) {
                    settled += cap;
                }
            }
            count = kept;
            if (count == 0) {
                return rising == 0 ? low : (total - settled) / rising;
            }
            double trial = knot(open[Selection.pivot(count)], cap);
            if (settled + rising * trial + held(open, count, trial, cap) < total) {
                low = trial;
            } else {
                high = trial;
            }
        }
    }

    private static double knot(double height, double cap) {
        return height >= 0 ? cap - height : -height;
    }

    private static double held(double[] heights, int count, double level, double cap) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += clamp(heights[i] + level, cap);
        }
        return sum;
    }

    /** The level's rounding error is shared by every partly filled entry, so with many of them it would add up. */
    private static void spreadRoundingError(double total, double cap, double[] filling) {
        double partial = 0;
        int full = 0;
        int partlyFilled = 0;
        for (double entry : filling) {
            if (entry == cap) {
                full++;
            } else if (entry > 0) {
                partial += entry;
                partlyFilled++;
            }
        }
        double correction = (total - full * cap - partial) / partlyFilled;
        for (int i = 0; i < filling.length; i++) {
            if (filling[i] > 0 && filling[i] < cap) {
                filling[i] = clamp(filling[i] + correction, cap);
            }
        }
    }

    private static double clamp(double value, double cap) {
        return Math.max(0, Math.min(cap, value));
    }
}
