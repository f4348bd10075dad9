package org.proxlab.linear;

import java.util.function.BiConsumer;
import java.util.function.DoubleSupplier;

final class MatrixFreeMap extends ShapeCheckedMap {
    private final BiConsumer<double[], double[]> forward;
    private final BiConsumer<double[], double[]> backward;
    private final DoubleSupplier normBound;

    MatrixFreeMap(
            int rows,
            int columns,
            BiConsumer<double[], double[]> forward,
            BiConsumer<double[], double[]> backward,
            DoubleSupplier normBound) {
        super(rows, columns);
        this.forward = forward;
        this.backward = backward;
        this.normBound = normBound;
    }

    @Override
    void multiply(double[] x, double[] out) {
        forward.accept(x, out);
    }

    @Override
    void multiplyTransposed(double[] y, double[] out) {
        backward.accept(y, out);
    }

    @Override
    public double normBound() {
        return normBound.getAsDouble();
    }
}
