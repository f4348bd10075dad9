package org.proxlab.models.regression.internal.activeset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Finds the fixed coordinates of an {@link ActiveSet} that violate the optimality conditions, and frees the worst of them. */
final class Pricing {
    /** The working set holds the coordinates whose last known gradient reached this share of λ. */
    private static final double PROMISING = 0.85;

    /** The support may grow by this many free variables at once, or by half if that is more. */
    private static final int SMALLEST_BATCH = 8;

    private record Candidate(int coordinate, double violation) implements Comparable<Candidate> {
        @Override
        public int compareTo(Candidate other) {
            return Double.compare(other.violation, violation);
        }
    }

    private final ActiveSet active;
    private final Design design;
    private final Tolerances tolerances;

    /** Mᵀw, as of the last time that each coordinate was priced. Entries well within λ are approximate. */
    private final double[] correlations;

    /** How large each correlation must be to matter. */
    private final double[] limits;

    private int[] workingSet = new int[0];

    Pricing(ActiveSet active, Tolerances tolerances, double[] correlations) {
        this.active = active;
        this.design = active.form().design();
        this.tolerances = tolerances;
        this.correlations = correlations;
        this.limits = new double[correlations.length];
    }

    double[] correlations() {
        return correlations;
    }

    void chooseWorkingSet() {
        int[] chosen = new int[correlations.length];
        double promising = PROMISING * active.costs().lambda();
        int count = 0;
        for (int j = 0; j < chosen.length; j++) {
            if (!isAtKink(j) || (Math.abs(correlations[j]) >= promising && violation(j, promising) != 0)) {
                chosen[count++] = j;
            }
        }
        workingSet = Arrays.copyOf(chosen, count);
    }

    private boolean isAtKink(int j) {
        return !active.contains(j) && active.fixedValue(j) == 0 && design.isPenalised(j);
    }

    /** Prices the working set, and returns whether the support grew. */
    boolean admitFromWorkingSet() {
        int[] outside = new int[workingSet.length];
        int count = 0;
        for (int j : workingSet) {
            if (!active.contains(j)) {
                outside[count++] = j;
            }
        }
        outside = Arrays.copyOf(outside, count);
        design.correlate(outside, active.w(), correlations);
        return admit(outside);
    }

    /** Prices every coordinate, and returns whether the support grew. */
    boolean admitFromAll() {
        priceAll();
        return admit(workingSet);
    }

    /** Brings every correlation up to date, and so takes every violator into the working set. */
    void priceAll() {
        double lambda = active.costs().lambda();
        for (int j = 0; j < limits.length; j++) {

            limits[j] = isAtKink(j) ? lambda : active.contains(j) ? Double.POSITIVE_INFINITY : 0;
        }
        design.correlateAll(active.w(), limits, correlations);
        chooseWorkingSet();
    }

    /** Returns the least subgradient of the objective, just after every coordinate has been priced. */
    double[] residual() {
        double[] residual = new double[correlations.length];
        for (int j : workingSet) {
            residual[j] = violation(j);
        }
        active.variables().forEach(variable -> residual[variable.coordinate] = variable.gradient);
        return residual;
    }

    /** Returns the subgradient of least size along a fixed coordinate. */
    private double violation(int j) {
        return violation(j, threshold(j));
    }

    private double violation(int j, double penaltySlope) {
        double value = active.fixedValue(j);
        double up = correlations[j] + (value < 0 ? -penaltySlope : penaltySlope);
        double down = correlations[j] + (value > 0 ? penaltySlope : -penaltySlope);
        if (up < 0 && value < active.form().high(j)) {
            return up;
        }
        return down > 0 && value > active.form().low(j) ? down : 0;
    }

    private double threshold(int j) {
        double lambda = design.isPenalised(j) ? active.costs().lambda() : 0;
        return active.fixedValue(j) == 0 ? lambda : active.model().penalty().slope(lambda, active.fixedValue(j));
    }

    /** A column that depends on the support enters only alone, so that of two equal columns only one is used. */
    private boolean admit(int[] coordinates) {
        int before = active.variables().size();
        int limit = before + Math.max(SMALLEST_BATCH, before / 2);
        for (Candidate candidate : candidates(coordinates)) {
            double direction = -Math.signum(violation(candidate.coordinate()));
            Variable variable = active.entering(candidate.coordinate(), direction);
            if (-direction * variable.gradient <= tolerances.allowance(variable)) {
                continue;
            }
            boolean independent = active.add(variable);
            int size = active.variables().size();
            if (!independent && size > before + 1) {
                active.remove(size - 1);
            }
            if (!independent || size == limit) {
                break;
            }
        }
        return active.variables().size() > before;
    }

    private List<Candidate> candidates(int[] coordinates) {
        List<Candidate> candidates = new ArrayList<>();
        for (int j : coordinates) {
            double violation = active.contains(j) ? 0 : Math.abs(violation(j));
            if (violation > 0 && violation > tolerances.allowance(j, threshold(j))) {
                candidates.add(new Candidate(j, violation / design.norm(j)));
            }
        }
        Collections.sort(candidates);
        return candidates;
    }
}
