package org.proxlab.check;

import java.util.Arrays;

/** One named draw: a number, or a vector or matrix stored row after row. */
record Choice(Range range, int columns, double[] values) {
    /** Returns the entry at this place, or NaN if the choice was smaller. */
    double at(int row, int column) {
        int index = row * columns + column;
        return column < columns && index < values.length ? values[index] : Double.NaN;
    }

    Choice with(double[] replaced) {
        return new Choice(range, columns, replaced);
    }

    Choice with(int index, double value) {
        double[] changed = values.clone();
        changed[index] = value;
        return with(changed);
    }

    boolean isWhole() {
        return range.spacing() == Range.Spacing.WHOLE;
    }

    long complexity() {
        return Arrays.stream(values).mapToLong(range::complexity).sum();
    }
}
