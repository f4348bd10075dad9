package org.proxlab.linear;

final class ScaledMap extends ShapeCheckedMap {
    private final double factor;
    private final LinearMap map;

    ScaledMap(double factor, LinearMap map) {
        super(map.rows(), map.columns());
        this.factor = Require.finite("the factor", factor);
        this.map = map;
    }

    @Override
    void multiply(double[] x, double[] out) {
        map.apply(x, out);
        Vectors.scale(factor, out, out);
    }

    @Override
    void multiplyTransposed(double[] y, double[] out) {
        map.applyAdjoint(y, out);
        Vectors.scale(factor, out, out);
    }

    @Override
    public double normBound() {
        return Math.nextUp(Math.abs(factor) * map.normBound());
    }
}
