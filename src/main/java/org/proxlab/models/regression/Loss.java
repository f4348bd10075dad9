package org.proxlab.models.regression;

import org.proxlab.functions.losses.GemanMcClure;
import org.proxlab.functions.losses.Huber;

/** What it costs to predict η where y was observed. With r = y - η, each factory gives its formula. */
public abstract sealed class Loss {
    private static final Loss SQUARED = new Squared();
    private static final Loss ABSOLUTE = new Absolute();
    private static final Loss LOGISTIC = new Logistic();

    private Loss() {}

    /** Returns r² / 2. */
    public static Loss squared() {
        return SQUARED;
    }

    /** Returns |r|. */
    public static Loss absolute() {
        return ABSOLUTE;
    }

    /** Returns r² / 2 up to |r| = δ, and δ (|r| - δ / 2) beyond. */
    public static Loss huber(double delta) {
        return new Clipped(new Huber(delta), 1);
    }

    /** Returns u² / (1 + u²) with u = r / scale, which is bounded and not convex. */
    public static Loss gemanMcClure(double scale) {
        return new Bounded(new GemanMcClure(scale));
    }

    /** Returns log(1 + e^η) - yη, for y from 0 to 1. */
    public static Loss logistic() {
        return LOGISTIC;
    }

    final double mean(double[] y, double[] eta) {
        double sum = 0;
        for (int i = 0; i < y.length; i++) {
            sum += value(y[i], eta[i] - offset(y[i]));
        }
        return sum / y.length;
    }

    /** The other methods take u = η - offset(y). A small residual keeps its digits that way, as η could not. */
    double offset(double y) {
        return y;
    }

    abstract double value(double y, double u);

    /** Returns the derivative in u; 0 for the absolute loss, which is all kink. */
    abstract double slope(double y, double u);

    /** Returns the second derivative, or a stand-in for it that is never negative. */
    abstract double curvature(double u);

    /** Returns the convex conjugate in u, at a slope that the loss can have. */
    double conjugate(double y, double slope) {
        return slope * slope / (2 * smoothness());
    }

    /** Returns the Lipschitz constant of the slope. */
    final double smoothness() {
        return curvature(0);
    }

    /** Returns the convex loss whose fit is the starting point for this one. */
    Loss convexRelative() {
        return this;
    }

    final boolean isConvex() {
        return !(this instanceof Bounded);
    }

    final boolean isSquared() {
        return this instanceof Squared;
    }

    final boolean isAbsolute() {
        return this instanceof Absolute;
    }

    final boolean isLogistic() {
        return this instanceof Logistic;
    }

    private static final class Squared extends Loss {
        @Override
        double value(double y, double u) {
            return u * u / 2;
        }

        @Override
        double slope(double y, double u) {
            return u;
        }

        @Override
        double curvature(double u) {
            return 1;
        }
    }

    private static final class Absolute extends Loss {
        @Override
        double value(double y, double u) {
            return Math.abs(u);
        }

        @Override
        double slope(double y, double u) {
            return 0;
        }

        @Override
        double curvature(double u) {
            return 0;
        }

        @Override
        double conjugate(double y, double slope) {
            return 0;
        }
    }

    /** A multiple of Huber's loss. */
    private static final class Clipped extends Loss {
        private final Huber huber;
        private final double weight;

        Clipped(Huber huber, double weight) {
            this.huber = huber;
            this.weight = weight;
        }

        @Override
        double value(double y, double u) {
            return weight * huber.valueAt(u);
        }

        @Override
        double slope(double y, double u) {
            return weight * Math.max(-huber.delta(), Math.min(huber.delta(), u));
        }

        @Override
        double curvature(double u) {
            return Math.abs(u) <= huber.delta() ? weight : 0;
        }
    }

    private static final class Bounded extends Loss {
        private final GemanMcClure function;

        Bounded(GemanMcClure function) {
            this.function = function;
        }

        @Override
        double value(double y, double u) {
            return function.valueAt(u);
        }

        @Override
        double slope(double y, double u) {
            return u * curvature(u);
        }

        /** The weight of reweighted least squares, whose parabola lies above the loss. */
        @Override
        double curvature(double u) {
            double ratio = u / function.scale();
            double root = function.scale() * (1 + ratio * ratio);
            return 2 / (root * root);
        }

        /** The Huber loss with the same curvature at 0 and the same largest slope. */
        @Override
        Loss convexRelative() {
            return new Clipped(new Huber(function.largestSlope() / smoothness()), smoothness());
        }
    }

    /** Written with e^-|η| throughout, so that a confident prediction neither overflows nor rounds to no loss. */
    private static final class Logistic extends Loss {
        @Override
        double offset(double y) {
            return 0;
        }

        @Override
        double value(double y, double eta) {
            return (eta > 0 ? (1 - y) * eta : -y * eta) + Math.log1p(Math.exp(-Math.abs(eta)));
        }

        @Override
        double slope(double y, double eta) {
            double doubt = doubt(eta);
            return eta > 0 ? (1 - y) - doubt : doubt - y;
        }

        @Override
        double curvature(double eta) {
            double doubt = doubt(eta);
            return doubt * (1 - doubt);
        }

        @Override
        double conjugate(double y, double slope) {
            return timesLog(y + slope) + timesLog((1 - y) - slope);
        }

        /** Returns the probability of the less likely class. */
        private static double doubt(double eta) {
            return 1 / (1 + Math.exp(Math.abs(eta)));
        }

        private static double timesLog(double p) {
            return p > 0 ? p * Math.log(p) : 0;
        }
    }
}
