package org.proxlab.solver;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;
import org.proxlab.solver.AugmentedLagrangian.Point;

/**
 * The scale of each unknown, measured through the oracles with a few dozen random probes. The estimates are good to a
 * small factor, which is all that a preconditioner needs, however far apart the scales lie.
 */
final class Curvatures {
    /** Each sweep takes the square root of the error that is left in the ratio of two scales. */
    private static final int SWEEPS = 8;

    private static final int ROUGH_PROBES = 3;
    private static final int FINE_PROBES = 16;

    /** The length of a probe, as a share of the lengths that the problem shows. */
    private static final double REACH = 1e-3;

    /** An unknown that showed no curvature is next probed as if it had this much less. */
    private static final double FLATTER = 1e-8;

    private final AugmentedLagrangian function;
    private final SplittableRandom random = new SplittableRandom(2);
    /** About the diagonal of ∇²h, or 0 where h is affine. */
    private final double[] smooth;
    /** About the diagonal of AᵀA. */
    private final double[] columns;

    private final double[] sums;
    private final double[] probe;
    private final double[] response;
    private final double[] rowProbe;
    private final double[] rowResponse;

    Curvatures(AugmentedLagrangian function, double[] x) {
        this.function = function;
        smooth = new double[x.length];
        columns = new double[x.length];
        sums = new double[x.length];
        probe = new double[x.length];
        response = new double[x.length];
        rowProbe = new double[function.a.rows()];
        rowResponse = new double[function.a.rows()];
        measureColumns();
        measureSmooth(x);
    }

    /** For independent signs s, the mean square of (Aᵀs)_j is the squared length of column j. */
    private void measureColumns() {
        for (int k = 0; k < FINE_PROBES; k++) {
            for (int i = 0; i < rowProbe.length; i++) {
                rowProbe[i] = sign();
            }
            function.a.applyAdjoint(rowProbe, response);
            addSquares(1.0 / FINE_PROBES, response, columns);
        }
    }

    /** Equilibrates ∇²h: steps that suit the present guess give changes of the gradient that improve it. */
    private void measureSmooth(double[] x) {
        double[] gradient = new double[x.length];
        double value = function.h.valueAndGradient(x, gradient);
        double[] guess = new double[x.length];
        double[] steps = new double[x.length];
        Arrays.fill(guess, 1);
        for (int sweep = 1; sweep <= SWEEPS; sweep++) {
            double length = REACH * Math.sqrt(typicalChange(value, x, gradient) / x.length);
            Arrays.setAll(steps, j -> length / Math.sqrt(guess[j]));
            probeSmooth(x, gradient, steps, sweep < SWEEPS ? ROUGH_PROBES : FINE_PROBES);
            for (int j = 0; j < x.length; j++) {
                double seen = Math.sqrt(sums[j]) / steps[j];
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

    private void probeSmooth(double[] x, double[] gradient, double[] steps, int count) {
        Arrays.fill(sums, 0);
        for (int k = 0; k < count; k++) {
            Arrays.setAll(probe, j -> x[j] + sign() * steps[j]);
            if (AugmentedLagrangian.isBounded(probe)) {
                function.h.gradient(probe, response);
                Vectors.addScaled(-1, gradient, response);
                addSquares(1.0 / count, response, sums);
            }
        }
    }

    /** Returns the largest mu at which the envelope can curve as much as h in some unknown, unless h is affine. */
    OptionalDouble balancedMu() {
        double step = 0;
        for (int j = 0; j < smooth.length; j++) {
            if (smooth[j] > 0) {
                step = Math.max(step, columns[j] / smooth[j]);
            }
        }
        return step > 0 ? OptionalDouble.of(step) : OptionalDouble.empty();
    }

    /** Returns a metric in which all unknowns have about the same scale. */
    DiagonalMetric units(Subspace v) {
        DiagonalMetric units = new DiagonalMetric(v);
        ofData(balancedMu().orElse(1), sums);
        units.setCurvatures(sums);
        return units;
    }

    /** Writes the curvatures of h + |Ax|² / (2 mu). */
    private void ofData(double mu, double[] out) {
        Vectors.copy(smooth, out);
        Vectors.addScaled(1 / mu, columns, out);
        fillBlanks(out);
    }

    /** Writes the curvatures of the augmented Lagrangian, to which only the rows near a kink of g contribute. */
    void near(Point at, double[] out) {
        double mu = function.mu();
        double reach = 0.1 * mu * Vectors.norm(at.multiplier) / Math.sqrt(rowProbe.length);
        ofData(function.widestMu(), out);
        for (int k = 0; k < FINE_PROBES && reach > 0; k++) {
            for (int i = 0; i < rowProbe.length; i++) {
                rowProbe[i] = at.z[i] + mu * at.multiplier[i] + reach * sign();
            }
            function.g.prox(rowProbe, mu, rowResponse);
            for (int i = 0; i < rowProbe.length; i++) {
                rowResponse[i] = (rowProbe[i] - rowResponse[i] - mu * at.multiplier[i]) / reach;
            }
            function.a.applyAdjoint(rowResponse, response);
            addSquares(1 / (mu * FINE_PROBES), response, out);
        }
    }

    /** An unknown that neither h nor A bends can still matter through V, so it gets the least curvature seen. */
    private static void fillBlanks(double[] curvatures) {
        double least = Double.POSITIVE_INFINITY;
        for (double curvature : curvatures) {
            least = curvature > 0 ? Math.min(least, curvature) : least;
        }
        for (int j = 0; j < curvatures.length; j++) {
            curvatures[j] = Math.max(curvatures[j], Double.isFinite(least) ? least : 1);
        }
    }

    private double sign() {
        return random.nextBoolean() ? 1 : -1;
    }

    private static void addSquares(double weight, double[] vector, double[] sums) {
        for (int j = 0; j < sums.length; j++) {
            sums[j] += weight * vector[j] * vector[j];
        }
    }
}
