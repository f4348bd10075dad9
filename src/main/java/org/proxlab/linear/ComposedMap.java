package org.proxlab.linear;

final class ComposedMap extends ShapeCheckedMap {
    private final LinearMap outer;
    private final LinearMap inner;
    private final Scratch middle;

    ComposedMap(LinearMap outer, LinearMap inner) {
        super(outer.rows(), inner.columns());
        if (outer.columns() != inner.rows()) {
            throw new IllegalArgumentException("the outer map has " + outer.columns()
                    + " columns, but the inner map has " + inner.rows() + " rows");
        }
        this.outer = outer;
        this.inner = inner;
        middle = new Scratch(inner.rows());
    }

    @Override
    void multiply(double[] x, double[] out) {
        inner.apply(x, middle.get());
        outer.apply(middle.get(), out);
    }

    @Override
    void multiplyTransposed(double[] y, double[] out) {
        outer.applyAdjoint(y, middle.get());
        inner.applyAdjoint(middle.get(), out);
    }

    @Override
    public double normBound() {
        return Math.nextUp(outer.normBound() * inner.normBound());
    }
}
