package org.proxlab.bench;

import java.util.function.Predicate;
import org.proxlab.functions.SeparableFunction;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.linear.LinearMap;

/** The loops that a user would write. They share the library's products, allocate nothing, and return their steps. */
final class PlainLoops {
    /** A check of the accuracy costs about one step. */
    static final int CHECK_PERIOD = 25;

    /** Replaces y by the prox of sigma g* at y + sigma · image. */
    interface DualStep {
        void take(double sigma, double[] image, double[] y);
    }

    private PlainLoops() {}

    static DualStep ofL1(double lambda) {
        return (sigma, image, y) -> {
            for (int i = 0; i < y.length; i++) {
                y[i] = Math.max(-lambda, Math.min(lambda, y[i] + sigma * image[i]));
            }
        };
    }

    static DualStep byMoreau(SeparableFunction g) {
        return (sigma, image, y) -> {
            double mu = 1 / sigma;
            for (int i = 0; i < y.length; i++) {
                double u = mu * y[i] + image[i];
                y[i] = sigma * (u - g.proxAt(u, mu));
            }
        };
    }

    /** Accelerated Chambolle-Pock for |x - b|² / 2 + g(Ax), where x keeps the sum of b because A takes differences. */
    static long chambollePock(double[] b, DualStep dual, LinearMap a, double gamma, Predicate<double[]> accurate) {
        double[] x = b.clone();
        double[] extrapolated = b.clone();
        double[] force = new double[b.length];
        double[] y = new double[a.rows()];
        double[] image = new double[a.rows()];
        double tau = 1;
        double sigma = 1 / (tau * a.normBound() * a.normBound());
        for (long k = 1; ; k++) {
            a.apply(extrapolated, image);
            dual.take(sigma, image, y);
            a.applyAdjoint(y, force);
            double theta = 1 / Math.sqrt(1 + 2 * gamma * tau);
            double share = tau / (1 + tau);
            for (int j = 0; j < x.length; j++) {
                double move = share * (b[j] - force[j] - x[j]);
                x[j] += move;
                extrapolated[j] = x[j] + theta * move;
            }
            tau *= theta;
            sigma /= theta;
            if (k % CHECK_PERIOD == 0 && accurate.test(x)) {
                return k;
            }
        }
    }

    /** Condat-Vũ for h(x) + g(Ax), with the largest dual step that a primal step tau allows. */
    static long condatVu(SmoothFunction h, DualStep dual, LinearMap a, double tau, Predicate<double[]> accurate) {
        double[] x = new double[a.columns()];
        double[] gradient = new double[x.length];
        double[] force = new double[x.length];
        double[] extrapolated = new double[x.length];
        double[] y = new double[a.rows()];
        double[] image = new double[a.rows()];
        double sigma = 0.99 * (1 / tau - h.smoothness() / 2) / (a.normBound() * a.normBound());
        for (long k = 1; ; k++) {
            h.gradient(x, gradient);
            a.applyAdjoint(y, force);
            for (int j = 0; j < x.length; j++) {
                double move = -tau * (gradient[j] + force[j]);
                x[j] += move;
                extrapolated[j] = x[j] + move;
            }
            a.apply(extrapolated, image);
            dual.take(sigma, image, y);
            if (k % CHECK_PERIOD == 0 && accurate.test(x)) {
                return k;
            }
        }
    }
}
