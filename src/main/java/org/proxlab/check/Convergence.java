package org.proxlab.check;

import org.proxlab.internal.Records;

/** A quantity along one run beside its promised bound, both positive, for a plot on logarithmic axes. */
public record Convergence(String quantity, double[] steps, double[] measured, double[] promised) {
    @Override
    public String toString() {
        return Records.toString(this);
    }
}
