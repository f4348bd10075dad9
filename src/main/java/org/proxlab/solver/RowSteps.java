package org.proxlab.solver;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.proxlab.functions.ProxFunction;
import org.proxlab.linear.Vectors;

/**
 * A prox step for each row. Rows of like scale all have the step mu. Where they lie far apart and g treats them
 * independently, a row's step is mu times a power of 256, and the prox is called once for each step that occurs.
 */
final class RowSteps {
    private static final int BITS_APART = 8;

    /** One mu serves rows whose scales, which are squares, lie within this factor. */
    private static final double ALIKE = 1e4;

    private static final double LARGEST_STEP = 1e60;
    private static final double LEAST_SHARE = 1e-60;

    /** The step of each row. */
    final double[] values;

    /** Each row's step as a share of mu, unless it has been raised or capped. */
    final double[] shares;

    private final ProxFunction g;
    private final double cap;
    private final double[] scratch;
    private boolean @Nullable [] independent;
    private double leastShare = 1;
    private double largest;
    private double least;

    RowSteps(ProxFunction g, int rows) {
        this.g = g;
        cap = cap(g);
        values = new double[rows];
        shares = new double[rows];
        scratch = new double[rows];
        Arrays.fill(shares, 1);
    }

    /** Returns the largest step to use with g. Up to it, the envelope is at most a third more concave than g. */
    static double cap(ProxFunction g) {
        return Math.min(LARGEST_STEP, 1 / (4 * g.rho()));
    }

    /** Makes the shares proportional to these scales. The rows that g ties together share their largest. */
    void balance(double[] scales) {
        double top = Vectors.maxNorm(scales);
        if (!Double.isFinite(top) || Arrays.stream(scales).allMatch(scale -> scale == 0 || scale * ALIKE > top)) {
            return;
        }
        double tied = 0;
        for (int i = 0; i < scales.length; i++) {
            tied = isIndependent(i) ? tied : Math.max(tied, scales[i]);
        }
        for (int i = 0; i < scales.length; i++) {
            double scale = isIndependent(i) ? scales[i] : tied;
            shares[i] = scale > 0 ? roundedUp(Math.max(LEAST_SHARE, scale / top / 16)) : 1;
            leastShare = Math.min(leastShare, shares[i]);
        }
    }

    /** Returns the largest step that any row may have. */
    double cap() {
        return cap;
    }

    /** Returns the mu beyond which no step grows. */
    double largestMu() {
        return cap / leastShare;
    }

    /** Returns the largest of the steps. */
    double largest() {
        return largest;
    }

    /** Returns the least of the steps. */
    double least() {
        return least;
    }

    /** Sets the steps for this mu, none below its floor if g allows, and returns whether any has changed. */
    boolean set(double mu, double[] floors) {
        boolean changed = false;
        largest = 0;
        least = cap;
        for (int i = 0; i < values.length; i++) {
            double step = mu * shares[i];
            if (step < floors[i] && isIndependent(i)) {
                step *= roundedUp(floors[i] / step);
            }
            step = Math.min(step, cap);
            changed |= step != values[i];
            values[i] = step;
            largest = Math.max(largest, step);
            least = Math.min(least, step);
        }
        return changed;
    }

    /** Writes the prox with these steps to {@code out}, which must not be {@code x}. */
    void prox(double[] x, double[] out) {
        g.prox(x, largest, out);
        for (double step = below(largest); step > 0; step = below(step)) {
            g.prox(x, step, scratch);
            for (int i = 0; i < out.length; i++) {
                out[i] = values[i] == step ? scratch[i] : out[i];
            }
        }
    }

    /** Returns the next smaller step that occurs, or 0. */
    private double below(double step) {
        double next = 0;
        for (int i = 0; i < values.length && step > least; i++) {
            next = values[i] < step && values[i] > next ? values[i] : next;
        }
        return next;
    }

    private boolean isIndependent(int row) {
        if (independent == null) {
            independent = IndependentRows.of(g, values.length);
        }
        return independent[row];
    }

    private static double roundedUp(double factor) {
        return Math.scalb(1.0, BITS_APART * (Math.floorDiv(Math.getExponent(factor), BITS_APART) + 1));
    }
}
