package org.proxlab.solver;

import java.util.SplittableRandom;
import org.proxlab.linear.Vectors;
import org.proxlab.solver.AugmentedLagrangian.Point;

/** The stopping test: each residual divided by the size of the terms that were added to compute it. */
final class RelativeResiduals {
    /** The weight of terms that add rounding error to a residual, but say little about the accuracy of x. */
    private static final double ROUNDING_WEIGHT = 1e-4;

    /** The weight of the sizes at the start. They matter only where all other sizes tend to 0. */
    private static final double START_WEIGHT = 1e-12;

    /** A prox point below this share of the first shift is 0 but for rounding. */
    private static final double VANISHED = 1e-12;

    /** The first shift counts for at most this multiple of a length that the problem shows. */
    private static final double WIDEST_SHIFT = 1e3;

    private final AugmentedLagrangian function;
    private final DiagonalMetric metric;
    private final SplittableRandom random = new SplittableRandom(3);
    private final double[] unknowns;
    private final double[] rows;
    private final double gradientFloor;
    private final double gapFloor;
    private final double originImageNorm;
    private double firstShift;
    private boolean relaxed;
    private double gradientSize;
    private double gapSize;

    RelativeResiduals(AugmentedLagrangian function, DiagonalMetric metric, Point start, double[] originOfV) {
        this.function = function;
        this.metric = metric;
        unknowns = new double[start.x.length];
        rows = new double[start.z.length];
        double atZero = function.h.valueAndGradient(new double[unknowns.length], unknowns);
        double data = metric.norm(unknowns) + Math.sqrt(Math.abs(atZero));
        gradientFloor =
                (Double.isFinite(data) ? ROUNDING_WEIGHT * data : 0) + START_WEIGHT * metric.norm(start.gradient);
        gapFloor = START_WEIGHT * Vectors.norm(start.ax);
        originImageNorm = Vectors.norm(function.a.apply(originOfV));
        calibrate(start);
    }

    /** Measures the sizes at this point. Random weights show how large a product is when nothing in it cancels. */
    void calibrate(Point at) {
        multiplyByRandomFactors(at.multiplier, rows);
        function.a.applyAdjoint(rows, unknowns);
        gradientSize = gradientFloor
                + ROUNDING_WEIGHT * metric.norm(at.smoothGradient)
                + Math.max(metric.normWithinV(at.smoothGradient), metric.norm(unknowns));
        multiplyByRandomFactors(at.x, unknowns);
        function.a.apply(unknowns, rows);
        gapSize = gapFloor + ROUNDING_WEIGHT * Vectors.norm(rows) + length(at);
    }

    /** A gap that is small beside mu |w| as well as |z| has let the multiplier settle, even if z has a large offset. */
    private double length(Point at) {
        double shift = function.mu() * Vectors.norm(at.multiplier);
        double prox = Vectors.norm(at.z);
        boolean vanished = prox <= VANISHED * firstShift;
        double length = vanished ? ROUNDING_WEIGHT * firstShift : prox;
        boolean onlyRounding = vanished && prox > 0;
        return relaxed || onlyRounding ? length : Math.min(length, shift);
    }

    /**
     * Notes mu |w| after the first round: the only length there is, should Ax and z both tend to 0. But mu may have been
     * far too large, so any length that z or V has shown takes precedence.
     */
    void noteFirstRound(Point at) {
        firstShift = capped(capped(function.mu() * Vectors.norm(at.multiplier), Vectors.norm(at.z)), originImageNorm);
    }

    private static double capped(double shift, double length) {
        return length > 0 ? Math.min(shift, WIDEST_SHIFT * length) : shift;
    }

    /** Divides the gap by |z| alone from now on, because rounding keeps the multiplier from settling. */
    void relax() {
        relaxed = true;
    }

    /** Returns the larger of the two relative residuals. */
    double larger(Point at) {
        return Math.max(stationarity(at), gap(at));
    }

    double stationarity(Point at) {
        return ratio(metric.normWithinV(at.gradient), gradientSize);
    }

    double gap(Point at) {
        return ratio(at.gap(), gapSize);
    }

    private void multiplyByRandomFactors(double[] vector, double[] out) {
        for (int i = 0; i < vector.length; i++) {
            out[i] = vector[i] * (random.nextBoolean() ? 1 : -1) * random.nextDouble(0.5, 1);
        }
    }

    private static double ratio(double residual, double size) {
        return residual == 0 ? 0 : residual / size;
    }
}
