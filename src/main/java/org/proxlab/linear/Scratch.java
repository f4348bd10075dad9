package org.proxlab.linear;

/** An array for each thread, with which an immutable map or subspace avoids allocating in a solver's loop. */
final class Scratch extends ThreadLocal<double[]> {
    private final int length;

    Scratch(int length) {
        this.length = length;
    }

    @Override
    protected double[] initialValue() {
        return new double[length];
    }
}
