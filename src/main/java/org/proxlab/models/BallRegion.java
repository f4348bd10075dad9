package org.proxlab.models;

import java.util.OptionalInt;
import org.proxlab.linear.Require;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;
import org.proxlab.sets.Ball;
import org.proxlab.sets.ConvexSet;

/** A subspace cuts a ball in a smaller ball, so projecting on the one and then on the other is exact. */
final class BallRegion implements Region {
    /** A subspace that misses the ball by this share of their size touches it, but for rounding. */
    private static final double TOUCHING = 1e-13;

    private final Subspace subspace;
    private final Ball bounds;
    private final double[] sliceCentre;
    private final double sliceRadius;
    private final Ball slice;

    BallRegion(double[] centre, double radius, Subspace subspace) {
        Require.finite("centre", Require.length("centre", centre, subspace.ambientDimension()));
        Require.nonNegative("the radius", radius);
        this.subspace = subspace;
        this.bounds = new Ball(centre, radius);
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
        ConvexSet.checkArguments(this, x, out);
        subspace.project(x, out);
        // A distant x leaves rounding errors of its own size, which a second pass removes.
        subspace.project(out, out);
        slice.project(out, out);
    }

    @Override
    public double[] maximiser(double[] direction) {
        double[] along = subspace.projectDirection(subspace.projectDirection(Require.finite("direction", direction)));
        double length = Vectors.norm(along);
        return project(Vectors.combine(1, sliceCentre, length > 0 ? sliceRadius / length : 0, along));
    }

    @Override
    public double support(double[] direction) {
        double[] along = subspace.projectDirection(Require.finite("direction", direction));
        return Vectors.dot(direction, sliceCentre) + sliceRadius * Vectors.norm(along);
    }

    @Override
    public Subspace subspace() {
        return subspace;
    }

    @Override
    public ConvexSet bounds() {
        return bounds;
    }

    @Override
    public double[] centre() {
        return sliceCentre.clone();
    }

    @Override
    public double radius() {
        return sliceRadius;
    }

    @Override
    public OptionalInt dimension() {
        return OptionalInt.of(sliceCentre.length);
    }

    @Override
    public String toString() {
        return bounds + " within " + subspace;
    }
}
