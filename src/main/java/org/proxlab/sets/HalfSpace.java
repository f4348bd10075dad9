package org.proxlab.sets;

import java.util.Arrays;
import java.util.OptionalInt;
import org.proxlab.linear.Require;
import org.proxlab.linear.Vectors;

/** The half-space {x : ⟨normal, x⟩ ≤ bound}. */
public final class HalfSpace implements ConvexSet {
    private final double[] normal;
    private final double bound;
    private final double squaredLength;

    /** Takes a copy of the normal, which must not be 0. */
    public HalfSpace(double[] normal, double bound) {
        this.normal = Require.finite("normal", normal).clone();
        this.bound = Require.finite("the bound", bound);
        this.squaredLength = Require.positive("the squared length of the normal", Vectors.squaredNorm(normal));
    }

    @Override
    public void project(double[] x, double[] out) {
        ConvexSet.checkArguments(this, x, out);
        double excess = Vectors.dot(normal, x) - bound;
        Vectors.copy(x, out);
        if (excess > 0) {
            Vectors.addScaled(-excess / squaredLength, normal, out);
        }
    }

    @Override
    public OptionalInt dimension() {
        return OptionalInt.of(normal.length);
    }

    @Override
    public String toString() {
        return "HalfSpace[normal=" + Arrays.toString(normal) + ", bound=" + bound + "]";
    }
}
