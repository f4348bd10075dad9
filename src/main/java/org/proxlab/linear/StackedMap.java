package org.proxlab.linear;

import java.util.Arrays;

/** The rows of several maps, one below the other. */
final class StackedMap extends ShapeCheckedMap {
    private final LinearMap[] parts;
    private final Scratch[] images;
    private final Scratch term;

    StackedMap(LinearMap[] parts) {
        super(Arrays.stream(parts).mapToInt(LinearMap::rows).reduce(0, Math::addExact), sharedColumns(parts));
        this.parts = parts;
        images = Arrays.stream(parts).map(part -> new Scratch(part.rows())).toArray(Scratch[]::new);
        term = new Scratch(columns());
    }

    private static int sharedColumns(LinearMap[] parts) {
        Require.positive("the number of maps", parts.length);
        for (int k = 1; k < parts.length; k++) {
            if (parts[k].columns() != parts[0].columns()) {
                throw new IllegalArgumentException("maps[" + k + "] has " + parts[k].columns()
                        + " columns, but maps[0] has " + parts[0].columns());
            }
        }
        return parts[0].columns();
    }

    @Override
    void multiply(double[] x, double[] out) {
        int start = 0;
        for (int k = 0; k < parts.length; k++) {
            double[] image = images[k].get();
            parts[k].apply(x, image);
            System.arraycopy(image, 0, out, start, image.length);
            start += image.length;
        }
    }

    @Override
    void multiplyTransposed(double[] y, double[] out) {
        Arrays.fill(out, 0);
        int start = 0;
        for (int k = 0; k < parts.length; k++) {
            double[] image = images[k].get();
            System.arraycopy(y, start, image, 0, image.length);
            parts[k].applyAdjoint(image, term.get());
            Vectors.addScaled(1, term.get(), out);
            start += image.length;
        }
    }

    @Override
    public double normBound() {
        double bound = 0;
        for (LinearMap part : parts) {
            bound = Math.nextUp(Math.hypot(bound, part.normBound()));
        }
        return bound;
    }
}
