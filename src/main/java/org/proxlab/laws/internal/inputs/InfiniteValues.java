package org.proxlab.laws.internal.inputs;

import java.util.Arrays;
import org.proxlab.laws.internal.calls.GuardedOperator;
import org.proxlab.linear.Vectors;

/** Tells why a value is not finite, where the reason may be another than the edge of the domain. */
public record InfiniteValues(GuardedOperator operator, Scales scales) {
    /** The sizes of t at which exp(t), exp(2t) and cosh(t) overflow, in doubles and floats, and at which exp(-t) is 0. */
    private static final double[] EDGES = {709.783, 354.891, 710.476, 88.723, 44.361, 89.416, 745.133};

    private static final int HALVINGS = 50;

    /**
     * Returns whether the value overflows at this point. Either the operator says so, or on the way there the values end
     * just where an exponential of an entry does.
     */
    public boolean overflowsAt(double[] point) {
        if (Double.isFinite(operator.value(point)) || !Points.isFinite(point)) {
            return false;
        }
        if (operator.valueResponse(point).overflowed()) {
            return true;
        }
        if (Vectors.maxNorm(point) < Arrays.stream(EDGES).min().orElseThrow()) {
            return false;
        }
        double[] inside = scales.centre(point.length);
        double[] outside = point;
        for (int k = 0; k < HALVINGS; k++) {
            double[] middle = Points.between(inside, 0.5, outside);
            if (Double.isFinite(operator.value(middle))) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        // A sum of n exponentials overflows up to log(n) sooner. A bound that was meant is a round number.
        double sooner = Math.log(point.length);
        return Arrays.stream(outside)
                .map(Math::abs)
                .filter(entry -> Math.abs(entry - Math.rint(2 * entry) / 2) > 1e-5 * entry)
                .anyMatch(entry ->
                        Arrays.stream(EDGES).anyMatch(edge -> entry > edge - sooner - 1e-3 && entry < edge + 1e-3));
    }
}
