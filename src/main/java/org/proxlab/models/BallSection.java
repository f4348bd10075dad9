package org.proxlab.models;

import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;
import org.proxlab.sets.Ball;

/** A subspace cuts a ball in a smaller ball, so projecting on the one and then on the other is exact. */
final class BallSection implements Section {
    /** A subspace that misses the ball by this share of their size touches it, but for rounding. */
    private static final double TOUCHING = 1e-13;

    private final Subspace subspace;
    private final double[] sliceCentre;
    private final double sliceRadius;
    private final Ball slice;

    BallSection(double[] centre, double radius, Subspace subspace) {
        this.subspace = subspace;
        this.sliceCentre = subspace.project(centre);
        double offset = Vectors.distance(centre, sliceCentre);
        if (offset - radius > TOUCHING * (radius + Vectors.norm(centre))) {
            throw new IllegalArgumentException("the feasible set is empty: the constraints keep every point at least "
                    + (float) offset + " from the centre of the ball, whose radius is " + radius);
        }
        this.sliceRadius = Math.sqrt(Math.max(0, (radius - offset) * (radius + offset)));
        this.slice = new Ball(sliceCentre, sliceRadius);
    }

    @Override
    public void project(double[] x, double[] out) {
        subspace.project(x, out);
        // A distant x leaves rounding errors of its own size, which a second pass removes.
        subspace.project(out, out);
        slice.project(out, out);
    }

    @Override
    public double[] maximiser(double[] direction) {
        double[] along = subspace.projectDirection(subspace.projectDirection(direction));
        double length = Vectors.norm(along);
        double[] best = Vectors.combine(1, sliceCentre, length > 0 ? sliceRadius / length : 0, along);
        // Of a direction normal to V only rounding errors are left, and they need not run along V.
        project(best, best);
        return best;
    }

    @Override
    public double support(double[] direction) {
        double[] along = subspace.projectDirection(direction);
        return Vectors.dot(direction, sliceCentre) + sliceRadius * Vectors.norm(along);
    }

    @Override
    public double[] centre() {
        return sliceCentre;
    }

    @Override
    public double radius() {
        return sliceRadius;
    }
}
