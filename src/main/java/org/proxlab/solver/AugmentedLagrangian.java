package org.proxlab.solver;

import java.util.function.BiConsumer;
import org.proxlab.functions.ProxFunction;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Vectors;

/** The smooth function h(x) + g_mu(Ax + mu y) that one round of the method of multipliers lowers. */
final class AugmentedLagrangian {
    /** Values closer than this share of their terms are not told apart. */
    private static final double VALUE_ROUNDING = 1e-11;

    /** A point with everything that one evaluation finds there. */
    static final class Point extends Candidate {
        /** The gradient that steers the search, which has 0 where an entry is only rounding. */
        final double[] slope;

        double value;
        double valueError;

        Point(LinearMap a) {
            super(a);
            slope = new double[a.columns()];
        }

        void copyFrom(Point other) {
            copyVectorsFrom(other);
            Vectors.copy(other.slope, slope);
            value = other.value;
            valueError = other.valueError;
        }
    }

    final SmoothFunction h;
    final ProxFunction g;
    final LinearMap a;
    final RowSteps steps;
    /** The estimate y of the multiplier. */
    final double[] estimate;
    /** The least step of each row, from the next {@link #setMu} on. */
    final double[] floors;

    private final double[] shifted;
    private BiConsumer<double[], double[]> filter = Vectors::copy;
    private double mu;
    private double widestMu;

    /** Takes a problem whose functions are a run's own copies. */
    AugmentedLagrangian(Problem run) {
        a = run.a();
        h = run.h();
        g = run.g();
        steps = new RowSteps(g, a.rows());
        estimate = new double[a.rows()];
        floors = new double[a.rows()];
        shifted = new double[a.rows()];
    }

    double mu() {
        return mu;
    }

    /** Returns the largest mu that any round has had. */
    double widestMu() {
        return widestMu;
    }

    /** Returns this mu, cut to what the modulus of g allows. */
    double allowed(double wanted) {
        return Math.min(wanted, steps.largestMu());
    }

    /** Returns whether the step of any row has changed. */
    boolean setMu(double mu) {
        this.mu = mu;
        widestMu = Math.max(widestMu, mu);
        return steps.set(mu, floors);
    }

    /** Sets the routine that makes a point's slope from its gradient. */
    void filterBy(BiConsumer<double[], double[]> filter) {
        this.filter = filter;
    }

    /** Fills in the point from its x, and returns whether all is finite. */
    boolean evaluate(Point at) {
        if (!Candidate.isBounded(at.x)) {
            return false;
        }
        a.apply(at.x, at.ax);
        for (int i = 0; i < shifted.length; i++) {
            shifted[i] = at.ax[i] + steps.values[i] * estimate[i];
        }
        if (!Candidate.isBounded(shifted)) {
            return false;
        }
        steps.prox(shifted, at.z);
        for (int i = 0; i < shifted.length; i++) {
            at.multiplier[i] = (shifted[i] - at.z[i]) / steps.values[i];
        }
        double smooth = h.valueAndGradient(at.x, at.smoothGradient);
        a.applyAdjoint(at.multiplier, at.gradient);
        Vectors.addScaled(1, at.smoothGradient, at.gradient);
        if (!(Double.isFinite(smooth) && Candidate.isBounded(at.z) && Candidate.isBounded(at.gradient))) {
            return false;
        }
        filter.accept(at.gradient, at.slope);
        double rough = g.value(at.z);
        double coupling = coupling(at) / 2;
        at.value = smooth + rough + coupling;
        at.valueError = VALUE_ROUNDING
                * (Math.abs(smooth)
                        + Math.abs(rough)
                        + coupling
                        + absoluteDot(at.smoothGradient, at.x)
                        + absoluteDot(at.multiplier, at.z));
        return true;
    }

    /** Returns Σ mu_i w_i². */
    double coupling(Point at) {
        double sum = 0;
        for (int i = 0; i < shifted.length; i++) {
            sum += steps.values[i] * at.multiplier[i] * at.multiplier[i];
        }
        return sum;
    }

    private static double absoluteDot(double[] x, double[] y) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += Math.abs(x[i] * y[i]);
        }
        return sum;
    }
}
