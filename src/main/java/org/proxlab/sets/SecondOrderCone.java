package org.proxlab.sets;

import java.util.Arrays;
import org.proxlab.linear.Require;
import org.proxlab.linear.Vectors;

/** The cone {(t, v) : |v| ≤ t}, where t is the first entry. */
public record SecondOrderCone() implements ConvexSet {
    @Override
    public void project(double[] x, double[] out) {
        ConvexSet.checkArguments(this, x, out);
        Require.positive("the length of x", x.length);
        double height = x[0];
        double width = width(x);
        if (width <= height) {
            Vectors.copy(x, out);
        } else if (width <= -height) {
            Arrays.fill(out, 0);
        } else {
            double rim = (height + width) / 2;
            Vectors.scale(rim / width, x, out);
            out[0] = rim;
        }
    }

    private static double width(double[] x) {
        double sum = 0;
        for (int i = 1; i < x.length; i++) {
            sum += x[i] * x[i];
        }
        return Math.sqrt(sum);
    }
}
