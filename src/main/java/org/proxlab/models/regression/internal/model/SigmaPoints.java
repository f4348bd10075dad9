package org.proxlab.models.regression.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.proxlab.linear.Matrices;
import org.proxlab.linear.Vectors;

/**
 * Condenses tall data for the squared loss, which sees only their means and covariances. With RᵀR the covariance matrix of
 * the m columns of [X y], the 2m points mean ± √m · (a row of R) have those same moments.
 *
 * <p>R comes from Householder reflections of the data, one block of rows at a time. That takes twice the work of forming
 * the Gram matrix, but does not square the condition number, and it needs no special case for dependent columns.
 */
final class SigmaPoints {
    /** So many rows of all columns stay in the cache while they are reflected. */
    private static final int BLOCK = 256;

    /** The rows are split into this many parts however many threads there are, so the result does not depend on them. */
    private static final int PARTS = 8;

    private final Observations data;
    private final int width;
    private final double[] y;
    private final double[] origins;
    private final double[] means;

    private SigmaPoints(Observations data) {
        int p = data.features();
        this.data = data;
        this.width = p + 1;
        double responseOrigin = Columns.origin(data.y());
        this.y = Columns.less(data.y(), responseOrigin);
        this.origins = new double[width];
        this.means = new double[width];
        Arrays.setAll(origins, j -> j < p ? data.origin(j) : responseOrigin);
        Arrays.setAll(means, j -> j < p ? data.mean(j) : data.mean(y));
    }

    static Observations of(Observations data) {
        return new SigmaPoints(data).points();
    }

    private Observations points() {
        List<double[][]> factors = IntStream.range(0, PARTS)
                .parallel()
                .mapToObj(this::factorOfPart)
                .toList();
        double[][] r = factors.get(0);
        factors.subList(1, PARTS).forEach(other -> absorb(other, r));
        double[][] points = new double[width][2 * width];
        for (int j = 0; j < width; j++) {
            for (int i = 0; i < width; i++) {
                points[j][2 * i] = means[j] + Math.sqrt(width) * r[j][i];
                points[j][2 * i + 1] = means[j] - Math.sqrt(width) * r[j][i];
            }
        }
        int p = width - 1;
        Columns columns = new Columns(Arrays.copyOf(points, p), Arrays.copyOf(origins, p));
        return Observations.unweighted(columns, points[p], origins[p], data.size());
    }

    /** Returns the triangular factor, by column, of one part of the centred and weighted rows. */
    private double[][] factorOfPart(int part) {
        int end = (int) ((part + 1L) * data.size() / PARTS);
        double[][] r = new double[width][width];
        double[][] block = new double[width][BLOCK];
        int[] rows = new int[BLOCK];
        double[] roots = new double[BLOCK];
        for (int from = (int) ((long) part * data.size() / PARTS); from < end; from += BLOCK) {
            for (int k = 0; k < BLOCK; k++) {
                int position = Math.min(from + k, end - 1);
                rows[k] = data.row(position);
                roots[k] = from + k < end ? Math.sqrt(data.weights()[position]) : 0;
                block[width - 1][k] = roots[k] * (y[position] - means[width - 1]);
            }
            for (int j = 0; j < width - 1; j++) {
                centre(data.stored(j), means[j], rows, roots, block[j]);
            }
            absorb(block, r);
        }
        return r;
    }

    private static void centre(double[] column, double mean, int[] rows, double[] roots, double[] out) {
        for (int k = 0; k < out.length; k++) {
            out[k] = roots[k] * (column[rows[k]] - mean);
        }
    }

    /** Makes r the factor of itself stacked on the block, which is overwritten. */
    private static void absorb(double[][] block, double[][] r) {
        double[] products = new double[block.length];
        for (int j = 0; j < block.length; j++) {
            double[] tail = block[j];
            double tailSquare = Vectors.squaredNorm(tail);
            if (tailSquare < Double.MIN_NORMAL) {
                continue;
            }
            double diagonal = -Math.copySign(Math.sqrt(r[j][j] * r[j][j] + tailSquare), r[j][j]);
            double head = r[j][j] - diagonal;
            r[j][j] = diagonal;
            Matrices.multiply(Arrays.copyOfRange(block, j + 1, block.length), tail, products);
            for (int later = j + 1; later < block.length; later++) {
                double factor = (head * r[later][j] + products[later - j - 1]) / (diagonal * head);
                r[later][j] += factor * head;
                Vectors.addScaled(factor, tail, block[later]);
            }
        }
    }
}
