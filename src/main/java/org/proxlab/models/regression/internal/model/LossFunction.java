package org.proxlab.models.regression.internal.model;

import org.proxlab.functions.losses.GemanMcClure;
import org.proxlab.functions.losses.Huber;

/** The value, derivatives and conjugate of a loss. */
public abstract sealed class LossFunction {
    private static final LossFunction SQUARED = new Squared();
    private static final LossFunction ABSOLUTE = new PiecewiseLinear(-1, 1);
    private static final LossFunction LOGISTIC = new Logistic();

    private LossFunction() {}

    public static LossFunction squared() {
        return SQUARED;
    }

    public static LossFunction absolute() {
        return ABSOLUTE;
    }

    public static LossFunction quantile(double tau) {
        if (!(tau > 0 && tau < 1)) {
            throw new IllegalArgumentException("tau must lie strictly between 0 and 1, but is " + tau);
        }
        return new PiecewiseLinear(-tau, 1 - tau);
    }

    public static LossFunction huber(double delta) {
        return new ScaledHuber(new Huber(delta), 1);
    }

    public static LossFunction gemanMcClure(double scale) {
        return new GemanMcClureLoss(new GemanMcClure(scale));
    }

    public static LossFunction logistic() {
        return LOGISTIC;
    }

    /** Returns the prediction of y that goes with η. */
    public double prediction(double eta) {
        return eta;
    }

    /** The other methods take u = η - offset(y). A small residual keeps its digits that way, as η could not. */
    public double offset(double y) {
        return y;
    }

    public abstract double value(double y, double u);

    /** Returns the derivative in u; 0 for a piecewise linear loss, which solvers treat by its kink. */
    public abstract double slope(double y, double u);

    /** Returns the infimum of the slopes. */
    public double lowSlope(double y) {
        return -highSlope(y);
    }

    /** Returns the supremum of the slopes, or a bound on it if the loss is not convex. */
    public double highSlope(double y) {
        return Double.POSITIVE_INFINITY;
    }

    /** Returns the second derivative, or a stand-in for it that is never negative. */
    public abstract double curvature(double u);

    /** Returns the convex conjugate in u, at a slope that the loss can have. */
    public double conjugate(double y, double slope) {
        return slope * slope / (2 * smoothness());
    }

    /** Returns the Lipschitz constant of the slope. */
    public final double smoothness() {
        return curvature(0);
    }

    /** Returns the convex loss whose fit is the starting point for this one. */
    public LossFunction convexSurrogate() {
        return this;
    }

    public final boolean isConvex() {
        return !(this instanceof GemanMcClureLoss);
    }

    public final boolean isSquared() {
        return this instanceof Squared;
    }

    public final boolean isPiecewiseLinear() {
        return this instanceof PiecewiseLinear;
    }

    public final boolean isLogistic() {
        return this instanceof Logistic;
    }

    private static final class Squared extends LossFunction {
        @Override
        public double value(double y, double u) {
            return u * u / 2;
        }

        @Override
        public double slope(double y, double u) {
            return u;
        }

        @Override
        public double curvature(double u) {
            return 1;
        }
    }

    /** The absolute loss, or that of a quantile. */
    private static final class PiecewiseLinear extends LossFunction {
        private final double lowSlope;
        private final double highSlope;

        PiecewiseLinear(double lowSlope, double highSlope) {
            this.lowSlope = lowSlope;
            this.highSlope = highSlope;
        }

        @Override
        public double value(double y, double u) {
            return u * (u < 0 ? lowSlope : highSlope);
        }

        @Override
        public double lowSlope(double y) {
            return lowSlope;
        }

        @Override
        public double highSlope(double y) {
            return highSlope;
        }

        @Override
        public double slope(double y, double u) {
            return 0;
        }

        @Override
        public double curvature(double u) {
            return 0;
        }

        @Override
        public double conjugate(double y, double slope) {
            return 0;
        }
    }

    /** A multiple of Huber's loss. */
    private static final class ScaledHuber extends LossFunction {
        private final Huber huber;
        private final double weight;

        ScaledHuber(Huber huber, double weight) {
            this.huber = huber;
            this.weight = weight;
        }

        @Override
        public double value(double y, double u) {
            return weight * huber.valueAt(u);
        }

        @Override
        public double highSlope(double y) {
            return weight * huber.delta();
        }

        @Override
        public double slope(double y, double u) {
            return weight * Math.max(-huber.delta(), Math.min(huber.delta(), u));
        }

        @Override
        public double curvature(double u) {
            return Math.abs(u) <= huber.delta() ? weight : 0;
        }
    }

    private static final class GemanMcClureLoss extends LossFunction {
        private final GemanMcClure function;

        GemanMcClureLoss(GemanMcClure function) {
            this.function = function;
        }

        @Override
        public double value(double y, double u) {
            return function.valueAt(u);
        }

        @Override
        public double slope(double y, double u) {
            return u * curvature(u);
        }

        /** The weight of reweighted least squares, whose parabola lies above the loss. */
        @Override
        public double curvature(double u) {
            double ratio = u / function.scale();
            double root = function.scale() * (1 + ratio * ratio);
            return 2 / (root * root);
        }

        /** The Huber loss with the same curvature at 0 and the same largest slope. */
        @Override
        public LossFunction convexSurrogate() {
            return new ScaledHuber(new Huber(function.largestSlope() / smoothness()), smoothness());
        }
    }

    /** Written with e^-|η| throughout, so that a confident prediction neither overflows nor rounds to no loss. */
    private static final class Logistic extends LossFunction {
        @Override
        public double offset(double y) {
            return 0;
        }

        @Override
        public double prediction(double eta) {
            return slope(0, eta);
        }

        @Override
        public double lowSlope(double y) {
            return -y;
        }

        @Override
        public double highSlope(double y) {
            return 1 - y;
        }

        @Override
        public double value(double y, double eta) {
            return (eta > 0 ? (1 - y) * eta : -y * eta) + Math.log1p(Math.exp(-Math.abs(eta)));
        }

        @Override
        public double slope(double y, double eta) {
            double minorProbability = minorProbability(eta);
            return eta > 0 ? (1 - y) - minorProbability : minorProbability - y;
        }

        @Override
        public double curvature(double eta) {
            double minorProbability = minorProbability(eta);
            return minorProbability * (1 - minorProbability);
        }

        @Override
        public double conjugate(double y, double slope) {
            return timesLog(y + slope) + timesLog((1 - y) - slope);
        }

        /** Returns the probability of the less likely class. */
        private static double minorProbability(double eta) {
            return 1 / (1 + Math.exp(Math.abs(eta)));
        }

        private static double timesLog(double p) {
            return p > 0 ? p * Math.log(p) : 0;
        }
    }
}
