package org.proxlab.models.robust.internal;

import java.util.Arrays;
import org.proxlab.internal.DoubleDouble;

/** The function y ↦ slope · y + constant. Entries of y beyond the slope's length have slope 0. */
public record AffineFunction(DoubleDouble[] slope, DoubleDouble constant) {
    public DoubleDouble at(DoubleDouble[] y) {
        return DoubleDouble.dot(slope, y).plus(constant);
    }

    public boolean isConstant() {
        return Arrays.stream(slope).allMatch(entry -> entry.high() == 0);
    }

    /** Returns how much the function can change when each y_j changes by up to widths[j]. */
    public double variation(double[] widths) {
        double sum = 0;
        for (int j = 0; j < slope.length; j++) {
            sum += Math.abs(slope[j].high()) * widths[j];
        }
        return sum;
    }

    /** Returns this function minus a later unknown y_j. */
    public AffineFunction minusUnknown(int j) {
        DoubleDouble[] longer = DoubleDouble.zeros(j + 1);
        System.arraycopy(slope, 0, longer, 0, slope.length);
        longer[j] = DoubleDouble.of(-1);
        return new AffineFunction(longer, constant);
    }
}
