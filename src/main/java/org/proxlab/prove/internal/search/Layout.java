package org.proxlab.prove.internal.search;

import java.util.Collections;
import java.util.List;

/**
 * Where the free multipliers stand among the variables of a program, which are those multipliers over their typical
 * sizes, then perhaps a margin, then the constant 1.
 */
record Layout(List<Integer> free, double[] scales, boolean withMargin) {
    int position(int variable) {
        return variable == AffineForm.CONSTANT ? length() - 1 : Collections.binarySearch(free, variable);
    }

    double scale(int variable) {
        return variable == AffineForm.CONSTANT ? 1 : scales[variable];
    }

    /** Returns the position of the margin, or -1. */
    int margin() {
        return withMargin ? free.size() : -1;
    }

    int length() {
        return free.size() + (withMargin ? 2 : 1);
    }
}
