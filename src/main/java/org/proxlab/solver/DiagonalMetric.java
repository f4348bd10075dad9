package org.proxlab.solver;

import java.util.SplittableRandom;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;

/**
 * The inverse, within V, of a diagonal model of the curvature: it turns a gradient into a step that is parallel to V.
 *
 * <p>A Euclidean projection would mix unknowns of different scales, so the constraints are eliminated in the scaled
 * unknowns. With very many constraints that costs too much, and the scaling is wrapped in two projections instead.
 */
final class DiagonalMetric {
    private static final int MOST_NORMALS = 64;

    /** With weights further apart, the rounding of the normals could pass for another constraint. */
    private static final double WIDEST_SPREAD = 1e-12;

    private final Subspace v;
    private final boolean eliminates;
    private final double[][] normals;
    private final double[][] scaledNormals;
    private final double[] scale;
    private final double[] scratch;

    DiagonalMetric(Subspace v) {
        int n = v.ambientDimension();
        int constraints = n - v.dimension();
        this.v = v;
        eliminates = constraints <= MOST_NORMALS && constraints < n;
        normals = new double[eliminates ? constraints : 0][n];
        scaledNormals = new double[normals.length][n];
        scale = new double[n];
        scratch = new double[n];
        findNormals();
    }

    /** The parts of random vectors that stick out of V span its normals; the second pass removes rounding. */
    private void findNormals() {
        SplittableRandom random = new SplittableRandom(1);
        for (int k = 0; k < normals.length; k++) {
            for (int j = 0; j < scale.length; j++) {
                normals[k][j] = random.nextGaussian();
            }
            for (int pass = 0; pass < 2; pass++) {
                v.projectDirection(normals[k], scratch);
                Vectors.addScaled(-1, scratch, normals[k]);
                orthonormalise(normals, k);
            }
        }
    }

    /** Sets the diagonal, whose entries are positive. */
    void setCurvatures(double[] curvatures) {
        for (int j = 0; j < scale.length; j++) {
            scale[j] = 1 / Math.sqrt(curvatures[j]);
        }
        rescaleNormals();
    }

    /** Takes the metric in which a gradient's entries have these sizes, within what the curvatures make plausible. */
    void setSizes(double[] sizes, double[] curvatures) {
        if (normals.length == 0) {
            return;
        }
        double largest = Double.MIN_NORMAL;
        for (int j = 0; j < scale.length; j++) {
            largest = Math.max(largest, sizes[j] / Math.sqrt(curvatures[j]));
        }
        for (int j = 0; j < scale.length; j++) {
            scale[j] = 1 / Math.max(sizes[j] / largest, WIDEST_SPREAD * Math.sqrt(curvatures[j]));
        }
        rescaleNormals();
    }

    private void rescaleNormals() {
        for (int k = 0; k < normals.length; k++) {
            rescale(normals[k], scaledNormals[k]);
            orthonormalise(scaledNormals, k);
        }
    }

    /** Returns whether V has so few normals that they are eliminated in this metric. */
    boolean eliminates() {
        return eliminates;
    }

    /** Writes a gradient less the normal to V that leaves it shortest: in this metric if it eliminates. */
    void removeNormalPart(double[] gradient, double[] out) {
        if (!eliminates) {
            v.projectDirection(gradient, out);
        } else if (normals.length == 0) {
            Vectors.copy(gradient, out);
        } else {
            whiten(gradient, out);
            for (int j = 0; j < scale.length; j++) {
                out[j] /= scale[j];
            }
        }
    }

    /** Replaces a gradient by the model's Newton step for its negative. */
    void solve(double[] gradient) {
        whiten(gradient, gradient);
        rescale(gradient, gradient);
        if (!eliminates) {
            v.projectDirection(gradient, gradient);
        }
    }

    /** Removes from a direction what rounding has let stick out of V. */
    void confine(double[] direction) {
        if (!eliminates) {
            v.projectDirection(direction, direction);
        } else if (normals.length > 0) {
            for (int j = 0; j < scale.length; j++) {
                direction[j] /= scale[j];
            }
            removeParts(scaledNormals, normals.length, direction);
            rescale(direction, direction);
        }
    }

    /** Returns the scaled length of the part of a gradient that acts within V. */
    double normWithinV(double[] gradient) {
        whiten(gradient, scratch);
        return Vectors.norm(scratch);
    }

    /** Returns the scaled length of a whole gradient. */
    double norm(double[] gradient) {
        rescale(gradient, scratch);
        return Vectors.norm(scratch);
    }

    private void whiten(double[] gradient, double[] out) {
        if (eliminates) {
            rescale(gradient, out);
            removeParts(scaledNormals, normals.length, out);
        } else {
            v.projectDirection(gradient, out);
            rescale(out, out);
        }
    }

    private void rescale(double[] vector, double[] out) {
        for (int j = 0; j < scale.length; j++) {
            out[j] = scale[j] * vector[j];
        }
    }

    private static void orthonormalise(double[][] rows, int last) {
        removeParts(rows, last, rows[last]);
        Vectors.scale(1 / Vectors.norm(rows[last]), rows[last], rows[last]);
    }

    /** Twice, because what one pass leaves may be mostly its own rounding. */
    private static void removeParts(double[][] unitRows, int count, double[] vector) {
        for (int k = 0; k < 2 * count; k++) {
            double[] row = unitRows[k % count];
            Vectors.addScaled(-Vectors.dot(row, vector), row, vector);
        }
    }
}
