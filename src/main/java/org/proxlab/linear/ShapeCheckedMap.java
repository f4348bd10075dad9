package org.proxlab.linear;

/** Checks lengths once, so that each kind of map holds only its arithmetic. */
abstract class ShapeCheckedMap implements LinearMap {
    private final int rows;
    private final int columns;

    ShapeCheckedMap(int rows, int columns) {
        this.rows = rows;
        this.columns = columns;
    }

    abstract void multiply(double[] x, double[] out);

    abstract void multiplyTransposed(double[] y, double[] out);

    @Override
    public final int rows() {
        return rows;
    }

    @Override
    public final int columns() {
        return columns;
    }

    @Override
    public final void apply(double[] x, double[] out) {
        multiply(Require.length("x", x, columns), Require.length("out", distinct(out, x), rows));
    }

    @Override
    public final void applyAdjoint(double[] y, double[] out) {
        multiplyTransposed(Require.length("y", y, rows), Require.length("out", distinct(out, y), columns));
    }

    private static double[] distinct(double[] out, double[] in) {
        if (out == in) {
            throw new IllegalArgumentException("a linear map cannot work in place: pass another array as out");
        }
        return out;
    }

    @Override
    public final String toString() {
        return getClass().getSimpleName() + "[" + rows + " x " + columns + "]";
    }
}
