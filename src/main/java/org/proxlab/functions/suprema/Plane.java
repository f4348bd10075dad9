package org.proxlab.functions.suprema;

import org.proxlab.linear.Vectors;

/** The affine function y ↦ Σ p_i (a_i·y + b_i) of one distribution p, with its share in a mixture. Reused, so mutable. */
final class Plane {
    final double[] distribution;
    final double[] slope;
    double steepness;
    double offset;
    double share;

    Plane(AffinePieces pieces) {
        this.distribution = new double[pieces.count()];
        this.slope = new double[pieces.slopes().columns()];
    }

    /** Becomes the plane of a worst case for these costs, with no share. */
    void becomeWorst(AffinePieces pieces, double[] costs) {
        pieces.set().worstCase(costs, distribution);
        pieces.slopes().applyAdjoint(distribution, slope);
        steepness = Vectors.norm(slope);
        offset = Vectors.dot(distribution, pieces.offsets());
        share = 0;
    }

    /** Returns how far this plane is above the other at y. */
    double above(Plane other, double[] y) {
        double difference = offset - other.offset;
        for (int i = 0; i < y.length; i++) {
            difference += (slope[i] - other.slope[i]) * y[i];
        }
        return difference;
    }

    /** Returns the size of the terms in its value at a point of this norm. */
    double magnitude(double norm) {
        return steepness * norm + Math.abs(offset);
    }
}
