package org.proxlab.sets;

import java.util.List;
import org.proxlab.linear.Vectors;

/**
 * The projection on an intersection by the alternating direction method of multipliers. Each set keeps its own copy of
 * the point, and a coupling pulls the copies together. The coupling adapts until their disagreement and the error in
 * the optimality condition are equally small, so the number of sweeps hardly depends on the distance to the sets.
 */
final class AdaptiveSplitting {
    private static final double LARGEST_CHANGE = 10;

    private final List<ConvexSet> sets;
    private final double[] x;
    private final double[][] copies;
    /** Normals to the sets at the copies, divided by the coupling. */
    private final double[][] normals;

    private double coupling = 1;
    private long sweeps;
    private long nextAdaptation = 1;

    /** Takes over from Dykstra's point and the normals that it has removed from x. */
    AdaptiveSplitting(List<ConvexSet> sets, double[] x, double[] point, double[][] normals) {
        this.sets = sets;
        this.x = x;
        this.normals = normals;
        this.copies = sets.stream().map(set -> point.clone()).toArray(double[][]::new);
    }

    /** Writes the last set's copy to {@code point}, and returns how far the copies are from being the projection. */
    double sweep(double[] point, double goal) {
        double[] mean = x.clone();
        for (int i = 0; i < copies.length; i++) {
            Vectors.addScaled(coupling, Vectors.minus(copies[i], normals[i]), mean);
        }
        Vectors.scale(1 / (1 + copies.length * coupling), mean, mean);
        double squaredDisagreement = 0;
        double[] drift = new double[x.length];
        for (int i = 0; i < copies.length; i++) {
            Vectors.addScaled(1, mean, normals[i]);
            sets.get(i).project(normals[i], point);
            Vectors.addScaled(-1, point, normals[i]);
            squaredDisagreement += Vectors.squaredDistance(mean, point);
            Vectors.addScaled(1, Vectors.minus(point, copies[i]), drift);
            Vectors.copy(point, copies[i]);
        }
        double disagreement = Math.sqrt(squaredDisagreement);
        // x - mean differs from the sum of the normals by this much.
        double imbalance = coupling * Vectors.norm(drift);
        if (++sweeps == nextAdaptation) {
            // Whichever is already small enough has no say.
            adapt(
                    Math.max(0, disagreement - goal / 2) / (Vectors.norm(mean) + Vectors.norm(point)),
                    Math.max(0, imbalance - goal / 2) / Vectors.distance(x, mean));
        }
        return disagreement + imbalance;
    }

    /** Changes come ever more seldom, because the method is only sure to converge at a fixed coupling. */
    private void adapt(double disagreement, double imbalance) {
        nextAdaptation += 5 + sweeps / 10;
        double factor = Math.max(1 / LARGEST_CHANGE, Math.min(LARGEST_CHANGE, Math.sqrt(disagreement / imbalance)));
        if (!Double.isNaN(factor)) {
            coupling *= factor;
            for (double[] normal : normals) {
                Vectors.scale(1 / factor, normal, normal);
            }
        }
    }
}
