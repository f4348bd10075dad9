package org.proxlab.models.regression.internal.activeset;

import java.util.Arrays;

/** The outer loop of one solve: it updates the multipliers, and stiffens the rows whose gaps close too slowly. */
final class MultiplierRounds {
    /** A gap that fell by less than this factor has its row stiffened by it. */
    private static final double KINK_FACTOR = 10;

    /** The factor where constraints are the only rows with kinks. It is larger, since no other kink competes. */
    private static final double CONSTRAINT_FACTOR = 100;

    /** Far more rounds than it takes to raise a row's stiffness beyond the precision of a double. */
    private static final int MOST_ROUNDS = 80;

    private final ActiveSet active;
    private final StandardForm form;
    private final RowCosts costs;
    private final Tolerances tolerances;
    private final double[] previousGaps;
    private double previousObservationGap = Double.POSITIVE_INFINITY;
    private int rounds;

    MultiplierRounds(ActiveSet active, Tolerances tolerances) {
        this.active = active;
        this.form = active.form();
        this.costs = active.costs();
        this.tolerances = tolerances;
        this.previousGaps = new double[form.rows()];
        Arrays.fill(previousGaps, Double.POSITIVE_INFINITY);
    }

    boolean areExhausted() {
        return rounds == MOST_ROUNDS;
    }

    boolean gapsAreClosed() {
        return largestOpenGap(costs.firstKink(), form.rows()) == 0;
    }

    /**
     * Returns whether the next round may stiffen a row. The caller then prices every coordinate first, because a
     * constraint's gap may stay open only while a variable that it needs is outside the active set, and adding a variable
     * takes many more steps once the rows are stiff.
     */
    boolean mayStiffen() {
        for (int i = costs.firstKink(); i < form.rows(); i++) {
            if (i < form.firstConstraint() || lags(i)) {
                return true;
            }
        }
        return false;
    }

    void advance() {
        rounds++;
        double[] factors = new double[form.rows()];
        int n = form.observations();
        double observationGap = largestOpenGap(costs.firstKink(), n);
        // The side rows keep pace with the observations, against which their stiffness is measured.
        Arrays.fill(factors, observationGap * KINK_FACTOR > previousObservationGap ? KINK_FACTOR : 1);
        previousObservationGap = observationGap;
        for (int i = n; i < factors.length; i++) {
            factors[i] = Math.max(factors[i], lags(i) ? factor() : 1);
            previousGaps[i] = costs.gap(i, active.u()[i]);
        }
        costs.advance(active.u(), factors);
        active.evaluate();
    }

    private boolean lags(int i) {
        return openGap(i) * factor() > previousGaps[i];
    }

    private double factor() {
        return costs.firstKink() < form.firstConstraint() ? KINK_FACTOR : CONSTRAINT_FACTOR;
    }

    private double largestOpenGap(int from, int to) {
        double largest = 0;
        for (int i = from; i < to; i++) {
            largest = Math.max(largest, openGap(i));
        }
        return largest;
    }

    private double openGap(int i) {
        double gap = costs.gap(i, active.u()[i]);
        return gap <= tolerances.allowedGap(i) ? 0 : gap;
    }
}
