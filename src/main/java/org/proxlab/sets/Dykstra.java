package org.proxlab.sets;

import java.util.List;
import java.util.OptionalInt;
import org.proxlab.linear.Require;
import org.proxlab.linear.Vectors;

/**
 * An intersection of sets, projected on by Dykstra's algorithm: project on each set in turn, after adding back what the
 * last projection on that set removed. Its sweeps grow in proportion to the distance from the sets, so after a hundred
 * it hands over to a splitting method whose step adapts.
 *
 * <p>It stops when the projections of one sweep all agree to the tolerance, relative to the size of the point. (That
 * the sweep ends where it began is not enough: it can do so for a long time far from the answer.) Sets that do not meet
 * get an {@link IllegalArgumentException}, and running out of sweeps a {@link NotConvergedException}.
 */
public final class Dykstra implements ConvexSet {
    /** The sets count as disjoint once no common point can lie within this many times the size of the iterates. */
    private static final double OUT_OF_REACH = 1e6;

    private static final int PLAIN_SWEEPS = 100;

    private final List<ConvexSet> sets;
    private final OptionalInt dimension;
    private final double tolerance;
    private final int maxSweeps;

    private Dykstra(List<ConvexSet> sets, double tolerance, int maxSweeps) {
        int[] lengths = sets.stream()
                .flatMapToInt(set -> set.dimension().stream())
                .distinct()
                .toArray();
        if (lengths.length > 1) {
            throw new IllegalArgumentException(
                    "the sets hold points of different lengths, " + lengths[0] + " and " + lengths[1]);
        }
        this.sets = sets;
        this.dimension = lengths.length == 0 ? OptionalInt.empty() : OptionalInt.of(lengths[0]);
        this.tolerance = tolerance;
        this.maxSweeps = maxSweeps;
    }

    /** Returns the intersection, with a tolerance of 1e-13 and at most 100,000 sweeps. Its points lie in the last set. */
    public static Dykstra intersection(ConvexSet... sets) {
        Require.positive("the number of sets", sets.length);
        return new Dykstra(List.of(sets), 1e-13, 100_000);
    }

    /** Sets the relative tolerance. */
    public Dykstra withTolerance(double tolerance) {
        return new Dykstra(sets, Require.positive("the tolerance", tolerance), maxSweeps);
    }

    /** Sets the most sweeps for one projection. */
    public Dykstra withMaxSweeps(int maxSweeps) {
        return new Dykstra(sets, tolerance, Require.positive("the number of sweeps", maxSweeps));
    }

    @Override
    public void project(double[] x, double[] out) {
        ConvexSet.checkArguments(this, x, out);
        double[] point = x.clone();
        double[][] removed = new double[sets.size()][x.length];
        AdaptiveSplitting finish = null;
        double size = Vectors.norm(x);
        double travel = 0;
        for (long sweep = 1; sweep <= maxSweeps; sweep++) {
            if (sweep == PLAIN_SWEEPS + 1) {
                finish = new AdaptiveSplitting(sets, x, point, removed);
            }
            double goal = tolerance * (size + Vectors.norm(point));
            travel = finish == null ? sweep(point, removed) : finish.sweep(point, goal);
            if (travel <= goal) {
                Vectors.copy(point, out);
                return;
            }
            if (Long.bitCount(sweep) == 1 && cyclesWithoutMeeting(point.clone(), sweep / 4)) {
                throw new IllegalArgumentException("the intersection is empty: projecting on each of " + sets
                        + " in turn goes round a cycle that never closes in on a point");
            }
        }
        throw new NotConvergedException("Dykstra's algorithm did not converge in " + maxSweeps + " sweeps: its last"
                + " projections are " + travel + " apart, so the sets may barely meet, or not at all");
    }

    /** Returns whether sweeps from this point show that the sets do not meet. False does not show that they do. */
    public boolean isFoundEmpty(double[] start) {
        ConvexSet.checkArguments(this, start, start);
        return cyclesWithoutMeeting(start.clone(), maxSweeps);
    }

    /** Moves the point through all the sets, and returns the root of the sum of its squared moves. */
    private double sweep(double[] point, double[][] removed) {
        double squaredTravel = 0;
        double[] next = new double[point.length];
        for (int i = 0; i < removed.length; i++) {
            Vectors.addScaled(1, point, removed[i]);
            sets.get(i).project(removed[i], next);
            Vectors.addScaled(-1, next, removed[i]);
            squaredTravel += Vectors.squaredDistance(point, next);
            Vectors.copy(next, point);
        }
        return Math.sqrt(squaredTravel);
    }

    /**
     * A sweep of plain projections lowers the squared distance to every common point by at least travel². If it ends a
     * mere {@code drift} from its start, such a point is therefore at least travel² / (2 drift) away.
     */
    private boolean cyclesWithoutMeeting(double[] point, long sweeps) {
        for (long i = 0; i < sweeps; i++) {
            double[] start = point.clone();
            double travel = sweep(point, new double[sets.size()][point.length]);
            if (travel <= tolerance * Vectors.norm(point)) {
                return false;
            }
            double size = Vectors.norm(point) + travel;
            double drift = Vectors.distance(start, point) + Math.ulp(size);
            if (travel * travel / (2 * drift) > OUT_OF_REACH * size) {
                return true;
            }
        }
        return false;
    }

    @Override
    public OptionalInt dimension() {
        return dimension;
    }

    @Override
    public String toString() {
        return "Dykstra" + sets;
    }
}
