package org.proxlab.check;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.proxlab.internal.Records;

/** Slow second opinions that work from definitions, and share no code with what they check. */
public final class Oracles {
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    /** This many golden sections shrink an interval to 2e-17 of its width. */
    private static final int SECTIONS = 80;

    private Oracles() {}

    /** The least value found, and where. */
    public record Minimum(double[] point, double value) {
        @Override
        public String toString() {
            return Records.toString(this);
        }
    }

    /**
     * Minimises a finite unimodal function of one variable by golden sections. Unlike Brent's method, which stops at the
     * square root of the precision, they locate a minimum at a kink or an end to the last bit.
     */
    public static Minimum minimize(DoubleUnaryOperator f, double low, double high) {
        double a = low;
        double b = high;
        double left = b - GOLDEN * (b - a);
        double right = a + GOLDEN * (b - a);
        double atLeft = f.applyAsDouble(left);
        double atRight = f.applyAsDouble(right);
        for (int section = 0; section < SECTIONS && left < right; section++) {
            if (atLeft <= atRight) {
                b = right;
                right = left;
                atRight = atLeft;
                left = b - GOLDEN * (b - a);
                atLeft = f.applyAsDouble(left);
            } else {
                a = left;
                left = right;
                atLeft = atRight;
                right = a + GOLDEN * (b - a);
                atRight = f.applyAsDouble(right);
            }
        }
        return new Minimum(new double[] {atLeft <= atRight ? left : right}, Math.min(atLeft, atRight));
    }

    /** Minimises a finite convex function on a box by nested searches, at about 80^n evaluations. */
    public static Minimum minimize(ToDoubleFunction<double[]> f, double[] low, double[] high) {
        return minimizeFrom(0, new double[low.length], f, low, high);
    }

    private static Minimum minimizeFrom(
            int index, double[] point, ToDoubleFunction<double[]> f, double[] low, double[] high) {
        if (index == point.length) {
            return new Minimum(point.clone(), f.applyAsDouble(point));
        }
        DoubleUnaryOperator profile = t -> {
            point[index] = t;
            return minimizeFrom(index + 1, point, f, low, high).value();
        };
        point[index] = minimize(profile, low[index], high[index]).point()[0];
        return minimizeFrom(index + 1, point, f, low, high);
    }

    /** Returns the prox and the envelope of a scalar function from its values, given that the prox is within reach. */
    public static Minimum prox(DoubleUnaryOperator g, double x, double mu, double reach) {
        return minimize(y -> g.applyAsDouble(y) + (y - x) * (y - x) / (2 * mu), x - reach, x + reach);
    }

    /** Returns central differences, each within L · step / 2 of a gradient that is L-Lipschitz, rounding aside. */
    public static double[] gradient(ToDoubleFunction<double[]> f, double[] x, double step) {
        double[] gradient = new double[x.length];
        Arrays.setAll(gradient, i -> {
            double[] ahead = x.clone();
            double[] behind = x.clone();
            ahead[i] += step;
            behind[i] -= step;
            return (f.applyAsDouble(ahead) - f.applyAsDouble(behind)) / (ahead[i] - behind[i]);
        });
        return gradient;
    }

    /** Returns the largest singular value. */
    public static double spectralNorm(double[][] matrix) {
        return new SingularValueDecomposition(MatrixUtils.createRealMatrix(matrix)).getNorm();
    }

    /** Returns x - R⁺(Rx - rhs), the nearest point at which Rx = rhs, by the pseudo-inverse. */
    public static double[] nearestSolution(double[][] rows, double[] rhs, double[] x) {
        RealMatrix matrix = MatrixUtils.createRealMatrix(rows);
        RealVector point = MatrixUtils.createRealVector(x);
        RealVector residual = matrix.operate(point).subtract(MatrixUtils.createRealVector(rhs));
        return point.subtract(new SingularValueDecomposition(matrix).getSolver().solve(residual))
                .toArray();
    }
}
