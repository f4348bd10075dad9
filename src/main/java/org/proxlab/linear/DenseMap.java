package org.proxlab.linear;

import java.util.Arrays;

/** Both products take four rows a pass, so that each entry of the vector is loaded once for four multiplications. */
final class DenseMap extends ShapeCheckedMap {
    private final double[][] entries;
    private volatile double normBound = Double.NaN;

    DenseMap(double[][] entries) {
        super(entries.length, entries[0].length);
        this.entries = entries;
    }

    @Override
    void multiply(double[] x, double[] out) {
        int i = 0;
        for (; i < entries.length - 3; i += 4) {
            dotFourRows(i, x, out);
        }
        for (; i < entries.length; i++) {
            out[i] = Vectors.dot(entries[i], x);
        }
    }

    private void dotFourRows(int i, double[] x, double[] out) {
        double[] r0 = entries[i];
        double[] r1 = entries[i + 1];
        double[] r2 = entries[i + 2];
        double[] r3 = entries[i + 3];
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        for (int j = 0; j < x.length; j++) {
            s0 += r0[j] * x[j];
            s1 += r1[j] * x[j];
            s2 += r2[j] * x[j];
            s3 += r3[j] * x[j];
        }
        out[i] = s0;
        out[i + 1] = s1;
        out[i + 2] = s2;
        out[i + 3] = s3;
    }

    @Override
    void multiplyTransposed(double[] y, double[] out) {
        Arrays.fill(out, 0);
        int i = 0;
        for (; i < entries.length - 3; i += 4) {
            addFourRows(i, y, out);
        }
        for (; i < entries.length; i++) {
            Vectors.addScaled(y[i], entries[i], out);
        }
    }

    private void addFourRows(int i, double[] y, double[] out) {
        double[] r0 = entries[i];
        double[] r1 = entries[i + 1];
        double[] r2 = entries[i + 2];
        double[] r3 = entries[i + 3];
        double y0 = y[i];
        double y1 = y[i + 1];
        double y2 = y[i + 2];
        double y3 = y[i + 3];
        for (int j = 0; j < out.length; j++) {
            out[j] += (y0 * r0[j] + y1 * r1[j]) + (y2 * r2[j] + y3 * r3[j]);
        }
    }

    @Override
    public double normBound() {
        double known = normBound;
        if (Double.isNaN(known)) {
            known = SpectralNorm.certifiedBound(this);
            normBound = known;
        }
        return known;
    }
}
