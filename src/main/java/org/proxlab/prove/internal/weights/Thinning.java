package org.proxlab.prove.internal.weights;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.model.Condition;

/** Sets weights to zero for as long as the rest suffice, many at once where that works. */
record Thinning(List<Candidate> support, Samples samples, BooleanSupplier timeLeft) {
    private static final double NEGLIGIBLE = 1e-9;

    /** A diagonal entry of a candidate's weight. */
    private record Weight(int candidate, int row) {
        Vector in(Pencil pencil) {
            return pencil.weights().get(candidate)[row][row];
        }
    }

    /** Returns the pencil with few weights left. Each round drops them in another order. */
    Pencil of(Pencil all, int round) {
        List<Weight> weights = new ArrayList<>();
        for (int candidate = 0; candidate < support.size(); candidate++) {
            for (int row = 0; row < support.get(candidate).size(); row++) {
                weights.add(new Weight(candidate, row));
            }
        }
        if (round > 0) {
            Collections.shuffle(weights, new Random(round));
        }
        weights.sort(Comparator.comparingInt(
                weight -> worth(support.get(weight.candidate()).condition(), round)));
        return without(samples.narrowed(all, zeroInEveryProof(all)).orElse(all), weights);
    }

    /** Equations cost a proof nothing, and the user's own lines are meant to be used. */
    private static int worth(Condition condition, int round) {
        if (condition.equality()) {
            return 3;
        }
        if (round > 1) {
            return 0;
        }
        return Supports.isLine(condition) ? 2 : condition.neighbouring() ? 1 : 0;
    }

    private List<Vector> zeroInEveryProof(Pencil pencil) {
        Trial trial = samples.atFirstTypical(pencil);
        List<Vector> zeros = new ArrayList<>();
        for (int index = 0; index < pencil.cones().size(); index++) {
            Vector[][] cone = pencil.cones().get(index);
            for (int i = 0; i < cone.length; i++) {
                if (trial.margin() == Trial.Margin.ZERO && trial.scaledDiagonal(index, i) < NEGLIGIBLE) {
                    zeros.add(cone[i][i]);
                }
            }
        }
        return zeros;
    }

    private Pencil without(Pencil pencil, List<Weight> weights) {
        List<Weight> free = weights.stream()
                .filter(weight -> !Pencil.isFixed(weight.in(pencil)))
                .toList();
        if (free.isEmpty() || !timeLeft.getAsBoolean()) {
            return pencil;
        }
        int half = free.size() / 2;
        return samples.narrowed(
                        pencil, free.stream().map(weight -> weight.in(pencil)).toList())
                .orElseGet(() -> half == 0
                        ? pencil
                        : without(without(pencil, free.subList(0, half)), free.subList(half, free.size())));
    }
}
