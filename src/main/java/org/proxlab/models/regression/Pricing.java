package org.proxlab.models.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Finds the coordinates off a {@link Face} that violate the optimality conditions, and lets the worst of them in. */
final class Pricing {
    /** The working set holds the coordinates whose last known gradient reached this share of λ. */
    private static final double PROMISING = 0.85;

    /** The support may grow by this many members at once, or by half if that is more. */
    private static final int SMALLEST_BATCH = 8;

    private record Candidate(int coordinate, double violation) implements Comparable<Candidate> {
        @Override
        public int compareTo(Candidate other) {
            return Double.compare(other.violation, violation);
        }
    }

    private final Face face;
    private final Design design;
    private final Tolerances tolerances;

    /** Mᵀw, as of the last time that each coordinate was priced. */
    private final double[] correlations;

    private int[] workingSet = new int[0];

    Pricing(Face face, Tolerances tolerances, double[] correlations) {
        this.face = face;
        this.design = face.layout().design();
        this.tolerances = tolerances;
        this.correlations = correlations;
    }

    double[] correlations() {
        return correlations;
    }

    void chooseWorkingSet() {
        int[] chosen = new int[design.size()];
        int count = 0;
        for (int j = 0; j < chosen.length; j++) {
            if (Math.abs(correlations[j]) >= PROMISING * threshold(j)) {
                chosen[count++] = j;
            }
        }
        workingSet = Arrays.copyOf(chosen, count);
    }

    /** Prices the working set, and returns whether the support grew. */
    boolean admitFromWorkingSet() {
        int[] outside = new int[workingSet.length];
        int count = 0;
        for (int j : workingSet) {
            if (!face.contains(j)) {
                outside[count++] = j;
            }
        }
        return admit(price(Arrays.copyOf(outside, count)));
    }

    /** Prices every coordinate, and returns whether the support grew. */
    boolean admitFromAll() {
        return admit(priceAll());
    }

    /** Brings every correlation up to date, and returns the coordinates. */
    int[] priceAll() {
        int[] all = new int[design.size()];
        Arrays.setAll(all, j -> j);
        price(all);
        chooseWorkingSet();
        return all;
    }

    private int[] price(int[] coordinates) {
        design.correlate(coordinates, face.w(), correlations);
        return coordinates;
    }

    /** Returns the least distance from 0 to the subdifferential along a coordinate that is 0, with its sign. */
    double violation(int j) {
        return Math.copySign(Math.max(0, Math.abs(correlations[j]) - threshold(j)), correlations[j]);
    }

    private double threshold(int j) {
        return design.isPenalised(j) ? face.costs().lambda() : 0;
    }

    /** A column that depends on the support enters only alone, so a duplicate never joins its twin. */
    private boolean admit(int[] coordinates) {
        int before = face.members().size();
        int limit = before + Math.max(SMALLEST_BATCH, before / 2);
        for (Candidate candidate : candidates(coordinates)) {
            Member member = new Member(design, candidate.coordinate());
            face.evaluateNewcomer(member);
            if (-member.sign * member.gradient <= tolerances.allowance(member)) {
                continue;
            }
            boolean independent = face.add(member);
            int size = face.members().size();
            if (!independent && size > before + 1) {
                face.remove(size - 1);
            }
            if (!independent || size == limit) {
                break;
            }
        }
        return face.members().size() > before;
    }

    private List<Candidate> candidates(int[] coordinates) {
        List<Candidate> candidates = new ArrayList<>();
        for (int j : coordinates) {
            double violation = Math.abs(correlations[j]) - threshold(j);
            if (violation > 0 && !face.contains(j) && violation > tolerances.allowance(j, threshold(j))) {
                candidates.add(new Candidate(j, violation / design.norm(j)));
            }
        }
        Collections.sort(candidates);
        return candidates;
    }
}
