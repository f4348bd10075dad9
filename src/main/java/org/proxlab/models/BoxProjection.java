package org.proxlab.models;

import java.util.Arrays;
import java.util.Random;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.RealMatrix;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;

/**
 * Projects on a box within a subspace. The answer is clip(x + v) for the normal v of V that puts it in V, and Newton's
 * method with exact line searches finds v. With m constraints a step costs O(m²n + n log n).
 */
final class BoxProjection {
    /** The dual's curvatures lie between 0 and 1, and below this they are 0 but for rounding. */
    private static final double SINGULAR = 1e-13;

    /** A search passes no knot once this share of the slope is gone: the rest may be rounding, and the knot far off. */
    private static final double ENOUGH = 0.9;

    /** On a knot, rounding could clip the entry that was just freed, and the searches would zigzag without it. */
    private static final double SHORT_OF_KNOT = 0.9999;

    private static final double ROUNDING = 4 * Math.ulp(1.0);

    private final double[] low;
    private final double[] high;
    private final double[][] normals;
    private final double[] levels;
    private final double boxSize;

    /** The point is clip(x + normal). It lies in the box, and in V if the two meet. */
    record Projection(double[] point, double[] normal) {}

    BoxProjection(double[] low, double[] high, Subspace subspace) {
        this.low = low;
        this.high = high;
        this.normals = normalsOf(subspace);
        double[] origin = subspace.origin();
        this.levels = Arrays.stream(normals)
                .mapToDouble(normal -> Vectors.dot(normal, origin))
                .toArray();
        this.boxSize = Vectors.norm(low) + Vectors.norm(high);
    }

    /** The parts of generic vectors that leave V span its normals, without the n × n work of a full basis. */
    private static double[][] normalsOf(Subspace subspace) {
        int n = subspace.ambientDimension();
        double[][] normals = new double[n - subspace.dimension()][];
        Random generic = new Random(1);
        for (int i = 0; i < normals.length; i++) {
            double[] normal = generic.doubles(n, -1, 1).toArray();
            for (int pass = 0; pass < 2; pass++) {
                Vectors.addScaled(-1, subspace.projectDirection(normal), normal);
                for (int earlier = 0; earlier < i; earlier++) {
                    Vectors.addScaled(-Vectors.dot(normals[earlier], normal), normals[earlier], normal);
                }
                Vectors.scale(1 / Vectors.norm(normal), normal, normal);
            }
            normals[i] = normal;
        }
        return normals;
    }

    Projection of(double[] x) {
        // Moving x + v itself, and not v, keeps the free entries accurate however distant x is.
        double[] shifted = x.clone();
        int stepsLeft = 100 + 20 * normals.length;
        while (stepsLeft > 0 && improve(shifted, Vectors.norm(x))) {
            stepsLeft--;
        }
        return new Projection(clipped(shifted), Vectors.minus(shifted, x));
    }

    /**
     * The free entries can mend only part of the residual, by Newton's step. The rest goes first, and alone, so that
     * its rounding errors are never divided by a curvature of 0.
     */
    private boolean improve(double[] shifted, double inputSize) {
        double[] point = clipped(shifted);
        double tolerance = ROUNDING * Math.min(boxSize, inputSize + Vectors.norm(point) + Vectors.norm(levels));
        double[] residual = new double[normals.length];
        Arrays.setAll(residual, i -> levels[i] - Vectors.dot(normals[i], point));
        if (Vectors.norm(residual) <= tolerance) {
            return false;
        }
        EigenDecompositionSymmetric curvature = new EigenDecompositionSymmetric(curvaturePlusOne(shifted));
        double[] beyondReach = new double[normals.length];
        double[] newton = new double[normals.length];
        for (int i = 0; i < normals.length; i++) {
            double[] axis = curvature.getEigenvector(i).toArray();
            double part = Vectors.dot(axis, residual);
            double eigenvalue = curvature.getEigenvalue(i) - 1;
            if (eigenvalue <= SINGULAR) {
                Vectors.addScaled(part, axis, beyondReach);
            } else {
                Vectors.addScaled(part / eigenvalue, axis, newton);
            }
        }
        return search(shifted, beyondReach, residual, tolerance)
                || (Vectors.distance(residual, beyondReach) > tolerance && search(shifted, newton, residual, 0));
    }

    /** The identity is added because the library's iteration may not converge on a cluster of zero eigenvalues. */
    private RealMatrix curvaturePlusOne(double[] shifted) {
        double[][] curvature = new double[normals.length][normals.length];
        double[] freePart = new double[shifted.length];
        for (int i = 0; i < normals.length; i++) {
            for (int j = 0; j < shifted.length; j++) {
                freePart[j] = low[j] <= shifted[j] && shifted[j] <= high[j] ? normals[i][j] : 0;
            }
            for (int k = 0; k <= i; k++) {
                curvature[i][k] = Vectors.dot(freePart, normals[k]);
                curvature[k][i] = curvature[i][k];
            }
            curvature[i][i] += 1;
        }
        return new Array2DRowRealMatrix(curvature, false);
    }

    /** Changes the multipliers until the dual's slope, which falls linearly between knots, has reached 0. */
    private boolean search(double[] shifted, double[] change, double[] residual, double leastSlope) {
        double[] direction = new double[shifted.length];
        for (int i = 0; i < normals.length; i++) {
            Vectors.addScaled(change[i], normals[i], direction);
        }
        double[] knots = knots(shifted, direction);
        int before = 0;
        int after = knots.length - 1;
        // A slope that cannot fall to 0 separates the box from V, if only by rounding.
        double wanted = Math.min(Vectors.dot(change, residual), fall(shifted, direction, knots[after]));
        if (wanted <= leastSlope * Vectors.norm(change)) {
            return false;
        }
        while (after - before > 1) {
            int middle = (before + after) >>> 1;
            if (fall(shifted, direction, knots[middle]) < ENOUGH * wanted) {
                before = middle;
            } else {
                after = middle;
            }
        }
        double fallen = fall(shifted, direction, knots[before]);
        double share = Math.min(SHORT_OF_KNOT, (wanted - fallen) / (fall(shifted, direction, knots[after]) - fallen));
        Vectors.addScaled(knots[before] + share * (knots[after] - knots[before]), direction, shifted);
        return true;
    }

    /** Returns 0 and the steps at which an entry meets an end of the box, in order. */
    private double[] knots(double[] shifted, double[] direction) {
        double[] knots = new double[2 * shifted.length + 1];
        int count = 1;
        for (int end = 0; end < 2 * shifted.length; end++) {
            int j = end / 2;
            double knot = ((end % 2 == 0 ? low[j] : high[j]) - shifted[j]) / direction[j];
            if (knot > 0 && Double.isFinite(knot)) {
                knots[count++] = knot;
            }
        }
        Arrays.sort(knots, 0, count);
        return Arrays.copyOf(knots, count);
    }

    /** Returns how far a step lowers the dual's slope. */
    private double fall(double[] shifted, double[] direction, double step) {
        double fall = 0;
        for (int j = 0; j < shifted.length; j++) {
            fall += direction[j] * (clip(shifted[j] + step * direction[j], j) - clip(shifted[j], j));
        }
        return fall;
    }

    private double[] clipped(double[] x) {
        double[] point = new double[x.length];
        Arrays.setAll(point, j -> clip(x[j], j));
        return point;
    }

    private double clip(double value, int j) {
        return Math.max(low[j], Math.min(high[j], value));
    }
}
