package org.proxlab.solver;

import org.proxlab.functions.ProxFunction;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Vectors;

/** The smooth function h(x) + g_mu(Ax + mu y) that one round of the method of multipliers lowers. */
final class AugmentedLagrangian {
    /** Entries beyond this count as divergence; products of two are still finite. */
    private static final double DIVERGENCE = 1e100;

    private static final double LARGEST_MU = 1e60;

    /** Values closer than this share of their terms are not told apart. */
    private static final double VALUE_ROUNDING = 1e-11;

    /** A point with everything that one evaluation finds there. */
    static final class Point {
        final double[] x;
        final double[] ax;
        final double[] z;
        final double[] multiplier;
        final double[] smoothGradient;
        /** ∇h(x) + Aᵀw, not projected. */
        final double[] gradient;

        double value;
        double valueError;

        Point(LinearMap a) {
            x = new double[a.columns()];
            ax = new double[a.rows()];
            z = new double[a.rows()];
            multiplier = new double[a.rows()];
            smoothGradient = new double[a.columns()];
            gradient = new double[a.columns()];
        }

        void copyFrom(Point other) {
            Vectors.copy(other.x, x);
            Vectors.copy(other.ax, ax);
            Vectors.copy(other.z, z);
            Vectors.copy(other.multiplier, multiplier);
            Vectors.copy(other.smoothGradient, smoothGradient);
            Vectors.copy(other.gradient, gradient);
            value = other.value;
            valueError = other.valueError;
        }

        double gap() {
            return Vectors.distance(ax, z);
        }
    }

    final SmoothFunction h;
    final ProxFunction g;
    final LinearMap a;
    /** The estimate y of the multiplier. */
    final double[] estimate;

    private final double[] shifted;
    private final double largestMu;
    private double mu;
    private double widestMu;

    AugmentedLagrangian(Problem problem) {
        a = problem.a();
        h = problem.h().forRun(a.columns());
        g = problem.g().forRun(a.rows());
        estimate = new double[a.rows()];
        shifted = new double[a.rows()];
        largestMu = Math.min(LARGEST_MU, 1 / (4 * g.rho()));
    }

    double mu() {
        return mu;
    }

    /** Returns the largest mu that any round has had. */
    double widestMu() {
        return widestMu;
    }

    /** Returns this mu, cut to where the envelope is at most a third more concave than g. */
    double allowed(double wanted) {
        return Math.min(wanted, largestMu);
    }

    void setMu(double mu) {
        this.mu = mu;
        widestMu = Math.max(widestMu, mu);
    }

    /** Fills in the point from its x, and returns whether all is finite. */
    boolean evaluate(Point at) {
        if (!isBounded(at.x)) {
            return false;
        }
        a.apply(at.x, at.ax);
        Vectors.copy(at.ax, shifted);
        Vectors.addScaled(mu, estimate, shifted);
        if (!isBounded(shifted)) {
            return false;
        }
        g.prox(shifted, mu, at.z);
        for (int i = 0; i < shifted.length; i++) {
            at.multiplier[i] = (shifted[i] - at.z[i]) / mu;
        }
        double smooth = h.valueAndGradient(at.x, at.smoothGradient);
        a.applyAdjoint(at.multiplier, at.gradient);
        Vectors.addScaled(1, at.smoothGradient, at.gradient);
        if (!(Double.isFinite(smooth) && isBounded(at.z) && isBounded(at.gradient))) {
            return false;
        }
        double rough = g.value(at.z);
        double coupling = mu * Vectors.squaredNorm(at.multiplier) / 2;
        at.value = smooth + rough + coupling;
        at.valueError = VALUE_ROUNDING
                * (Math.abs(smooth)
                        + Math.abs(rough)
                        + coupling
                        + absoluteDot(at.smoothGradient, at.x)
                        + absoluteDot(at.multiplier, at.z));
        return true;
    }

    static boolean isBounded(double[] vector) {
        return Vectors.norm(vector) < DIVERGENCE;
    }

    private static double absoluteDot(double[] x, double[] y) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += Math.abs(x[i] * y[i]);
        }
        return sum;
    }
}
