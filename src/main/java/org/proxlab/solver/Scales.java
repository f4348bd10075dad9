package org.proxlab.solver;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Vectors;

/**
 * The scale of each unknown and each row, measured through the oracles with a few dozen random probes. The estimates
 * are good to a small factor, however far apart the scales lie.
 */
final class Scales {
    static final int FINE_PROBES = 16;

    private static final int ROUGH_PROBES = 3;

    /** Each sweep takes the square root of the error that is left in the ratio of two scales. */
    private static final int SWEEPS = 8;

    /** The length of a probe, as a share of the lengths that the problem shows. */
    private static final double REACH = 1e-3;

    /** An unknown that showed no curvature is next probed as if it had this much less. */
    private static final double FLATTER = 1e-8;

    /** About the diagonal of ∇²h, or 0 where h is affine. */
    final double[] smooth;

    /** A positive curvature for each unknown: that of h, plus that of |Ax|² with a weight that suits h. */
    final double[] unknowns;

    /** Σ_j A_ij² / unknowns_j, which is about how far row i of Ax moves for a unit change of its multiplier. */
    final double[] rows;

    private final SmoothFunction h;
    private final LinearMap a;
    private final SplittableRandom random = new SplittableRandom(2);

    Scales(SmoothFunction h, LinearMap a, double[] x) {
        this.h = h;
        this.a = a;
        smooth = new double[x.length];
        unknowns = new double[x.length];
        rows = new double[a.rows()];
        double[] ones = new double[a.rows()];
        Arrays.fill(ones, 1);
        double[] columns = columns(ones);
        measureSmooth(x);
        curvatures(columns, balancedMu(columns).orElse(1), unknowns);
        double[] lengths = Arrays.stream(unknowns).map(c -> 1 / Math.sqrt(c)).toArray();
        double[] probe = new double[x.length];
        for (int k = 0; k < FINE_PROBES; k++) {
            withRandomFactors(lengths, probe);
            a.apply(probe, ones);
            addSquares(1.0 / FINE_PROBES, ones, rows);
        }
    }

    /** Returns about Σ_i A_ij² / steps_i. For independent signs s, the mean square of (Aᵀs)_j is that of column j. */
    double[] columns(double[] steps) {
        double[] weights = Arrays.stream(steps).map(step -> 1 / Math.sqrt(step)).toArray();
        double[] probe = new double[a.rows()];
        double[] response = new double[a.columns()];
        double[] columns = new double[a.columns()];
        for (int k = 0; k < FINE_PROBES; k++) {
            withRandomSigns(weights, probe);
            a.applyAdjoint(probe, response);
            addSquares(1.0 / FINE_PROBES, response, columns);
        }
        return columns;
    }

    /** Returns the largest mu at which columns / mu is as large as the curvature of h somewhere, unless h is affine. */
    OptionalDouble balancedMu(double[] columns) {
        double step = 0;
        for (int j = 0; j < smooth.length; j++) {
            if (smooth[j] > 0) {
                step = Math.max(step, columns[j] / smooth[j]);
            }
        }
        return step > 0 ? OptionalDouble.of(step) : OptionalDouble.empty();
    }

    /**
     * Writes the curvatures of h plus columns / mu. An unknown that neither bends can still matter through V, so it gets
     * the least curvature seen.
     */
    void curvatures(double[] columns, double mu, double[] out) {
        double least = Double.POSITIVE_INFINITY;
        for (int j = 0; j < out.length; j++) {
            out[j] = smooth[j] + columns[j] / mu;
            least = out[j] > 0 ? Math.min(least, out[j]) : least;
        }
        for (int j = 0; j < out.length; j++) {
            out[j] = Math.max(out[j], Double.isFinite(least) ? least : 1);
        }
    }

    /** Equilibrates ∇²h: steps that suit the present guess give changes of the gradient that improve it. */
    private void measureSmooth(double[] x) {
        double[] gradient = new double[x.length];
        double value = h.valueAndGradient(x, gradient);
        double[] guess = new double[x.length];
        double[] steps = new double[x.length];
        Arrays.fill(guess, 1);
        for (int sweep = 1; sweep <= SWEEPS; sweep++) {
            double length = REACH * Math.sqrt(typicalChange(value, x, gradient) / x.length);
            Arrays.setAll(steps, j -> length / Math.sqrt(guess[j]));
            double[] squares = meanSquareChanges(x, gradient, steps, sweep < SWEEPS ? ROUGH_PROBES : FINE_PROBES);
            for (int j = 0; j < x.length; j++) {
                double seen = Math.sqrt(squares[j]) / steps[j];
                if (seen > 0 && Double.isFinite(seen)) {
                    smooth[j] = seen;
                }
                guess[j] = smooth[j] > 0 ? smooth[j] : guess[j] * FLATTER;
            }
        }
    }

    /** Returns a typical change of h near x. */
    private double typicalChange(double value, double[] x, double[] gradient) {
        double typicalChange = Math.abs(value);
        for (int j = 0; j < x.length; j++) {
            if (smooth[j] > 0) {
                typicalChange += gradient[j] * gradient[j] / smooth[j] + smooth[j] * x[j] * x[j];
            }
        }
        return typicalChange > 0 ? typicalChange : 1;
    }

    private double[] meanSquareChanges(double[] x, double[] gradient, double[] steps, int count) {
        double[] squares = new double[x.length];
        double[] probe = new double[x.length];
        double[] response = new double[x.length];
        for (int k = 0; k < count; k++) {
            withRandomSigns(steps, probe);
            Vectors.addScaled(1, x, probe);
            if (Candidate.isBounded(probe)) {
                h.gradient(probe, response);
                Vectors.addScaled(-1, gradient, response);
                addSquares(1.0 / count, response, squares);
            }
        }
        return squares;
    }

    /** Writes the sizes with random signs to {@code out}, which may be {@code sizes}. */
    void withRandomSigns(double[] sizes, double[] out) {
        for (int j = 0; j < out.length; j++) {
            out[j] = sizes[j] * (1 | random.nextInt() >> 31);
        }
    }

    /** Signs alone would cancel in every probe for one difference in 65,536, which would then seem to have no scale. */
    private void withRandomFactors(double[] sizes, double[] out) {
        for (int j = 0; j < out.length; j++) {
            double u = 0.6 * random.nextInt() / Integer.MAX_VALUE;
            out[j] = sizes[j] * (u + Math.copySign(0.7, u));
        }
    }

    static void addSquares(double weight, double[] vector, double[] sums) {
        for (int j = 0; j < sums.length; j++) {
            sums[j] += weight * vector[j] * vector[j];
        }
    }
}
