package org.proxlab.sets;

import java.util.OptionalInt;
import org.proxlab.linear.Subspace;

/** A linear or affine subspace, such as {x : Rx = b}, as a convex set. */
public record AffineSet(Subspace subspace) implements ConvexSet {
    @Override
    public void project(double[] x, double[] out) {
        ConvexSet.checkArguments(this, x, out);
        subspace.project(x, out);
    }

    @Override
    public OptionalInt dimension() {
        return OptionalInt.of(subspace.ambientDimension());
    }
}
