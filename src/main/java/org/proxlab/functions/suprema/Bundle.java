package org.proxlab.functions.suprema;

import java.util.ArrayList;
import java.util.List;
import org.proxlab.linear.UpdatedQr;
import org.proxlab.linear.Vectors;

/**
 * Planes with affinely independent slopes, and shares in them that sum to 1. The point y = x - step · Σ share · slope
 * moves with the shares; once {@link #settle}d, it is the prox at x of the largest of these planes.
 */
final class Bundle {
    /** An edge counts as dependent when less than this much of the slopes that it joins lies off the other edges. */
    private static final double DEPENDENT = 1e-14;

    private final AffinePieces pieces;
    private final int capacity;
    /** The edges from the first slope to each of the others. */
    private final UpdatedQr edges;

    private final double[] edge;
    private final double[] coordinates;
    /** A direction in which to move the shares. */
    private final double[] change;
    /** The members, then the candidate, then planes to reuse. They are made when first needed. */
    private final List<Plane> planes = new ArrayList<>();

    private int size;

    Bundle(AffinePieces pieces) {
        this.pieces = pieces;
        this.capacity = Math.min(pieces.count(), pieces.slopes().columns() + 1);
        this.edges = new UpdatedQr(pieces.slopes().columns(), capacity - 1);
        this.edge = new double[pieces.slopes().columns()];
        this.coordinates = new double[capacity];
        this.change = new double[capacity];
    }

    int size() {
        return size;
    }

    int capacity() {
        return capacity;
    }

    Plane get(int index) {
        return planes.get(index);
    }

    /** Returns the plane that {@link #admitCandidate} would add, for the caller to fill. */
    Plane candidate() {
        if (planes.size() == size) {
            planes.add(new Plane(pieces));
        }
        return planes.get(size);
    }

    /** Adds the candidate. Where its slope is a combination of the others, it takes the place of one of them. */
    void admitCandidate() {
        Plane candidate = candidate();
        while (size > 0) {
            Vectors.copy(candidate.slope, edge);
            Vectors.addScaled(-1, get(0).slope, edge);
            double independent = edges.resolve(edge);
            if (size < capacity && independent > DEPENDENT * (get(0).steepness + candidate.steepness)) {
                edges.appendResolved();
                size++;
                return;
            }
            // Trading the combination for the candidate leaves y where it is.
            edges.expressResolved(change);
            completeChange(-1);
            int blocking = firstToEmpty();
            double traded = reach(blocking);
            moveShares(traded);
            candidate.share += traded;
            remove(blocking);
        }
        candidate.share = 1;
        size = 1;
    }

    /** Moves the shares and y until all planes are equally high at y, dropping those whose share runs out on the way. */
    void settle(double step, double[] y) {
        while (size > 1) {
            for (int j = 1; j < size; j++) {
                coordinates[j - 1] = get(0).above(get(j), y);
            }
            edges.solveTransposed(coordinates);
            Vectors.copy(coordinates, change);
            edges.solve(change);
            completeChange(0);
            int blocking = firstToEmpty();
            double length = Math.min(1 / step, reach(blocking));
            moveShares(length);
            // Recomputing y from the shares would cancel digits when the step is long.
            edges.addCombination(length * step, coordinates, y);
            if (length == 1 / step) {
                return;
            }
            remove(blocking);
        }
    }

    /** Turns amounts along the edges into the shares that planes 1, 2, ... give up, and balances them with plane 0. */
    private void completeChange(double total) {
        double rest = total;
        for (int j = size - 1; j > 0; j--) {
            change[j] = -change[j - 1];
            rest -= change[j];
        }
        change[0] = rest;
    }

    private int firstToEmpty() {
        int first = 0;
        for (int j = 1; j < size; j++) {
            first = reach(j) < reach(first) ? j : first;
        }
        return first;
    }

    /** Returns the multiple of the change that empties this plane's share. */
    private double reach(int index) {
        return change[index] < 0 ? get(index).share / -change[index] : Double.POSITIVE_INFINITY;
    }

    private void moveShares(double length) {
        for (int j = 0; j < size; j++) {
            get(j).share = Math.max(0, get(j).share + length * change[j]);
        }
    }

    private void remove(int index) {
        // Without plane 0, the edges start from plane 1.
        for (int j = 1; index == 0 && j < size - 1; j++) {
            edges.subtractFirstFrom(j);
        }
        if (size > 1) {
            edges.remove(Math.max(0, index - 1));
        }
        planes.add(planes.remove(index));
        size--;
    }

    /** Stops rounding from building up in the sum of the shares over a long run. */
    void normalise() {
        double total = 0;
        for (int j = 0; j < size; j++) {
            total += get(j).share;
        }
        for (int j = 0; j < size; j++) {
            get(j).share /= total;
        }
    }
}
