package org.proxlab.models.internal;

import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * Repeats a run at lower tolerances for as long as it passes its solver's own test but fails the model's certificate.
 *
 * @param isRefuted whether that is so of a run
 * @param shortfall the gap that the certificate allows as a share of the run's gap, or NaN if that is not known
 */
public record Tightening<R>(Predicate<R> isRefuted, ToDoubleFunction<R> shortfall) {
    private static final int MOST_RUNS = 8;
    private static final double LEAST_TOLERANCE = 1e-15;
    private static final double WEAKEST_CUT = 0.5;
    private static final double STRONGEST_CUT = 0.01;

    /** The gap falls about as the tolerance does, so a cut aims a little below the shortfall. */
    private static final double MARGIN = 0.8;

    /** Makes the run that follows another. */
    @FunctionalInterface
    public interface Rerun<R> {
        R after(R previous, double tolerance);
    }

    /** Returns the last run, which may still be refuted, given the first and the tolerance that it was made at. */
    public R from(R first, double firstTolerance, Rerun<R> rerun) {
        R run = first;
        double tolerance = firstTolerance;
        for (int runs = 1; runs < MOST_RUNS && isRefuted.test(run); runs++) {
            tolerance *= cut(shortfall.applyAsDouble(run));
            if (tolerance < LEAST_TOLERANCE) {
                break;
            }
            run = rerun.after(run, tolerance);
        }
        return run;
    }

    /** A run whose gap is within the allowance failed for another reason, so its gap is no guide. */
    private static double cut(double shortfall) {
        return shortfall < 1 ? Math.max(STRONGEST_CUT, Math.min(WEAKEST_CUT, MARGIN * shortfall)) : STRONGEST_CUT;
    }
}
