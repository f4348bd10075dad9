package org.proxlab.claims.smoothing;

import org.proxlab.check.Draw;
import org.proxlab.functions.MoreauEnvelope;
import org.proxlab.linear.Vectors;
import org.proxlab.solver.Problem;
import org.proxlab.solver.Schedule;

/**
 * The smoothed objectives F_k of problem (3), evaluated from their definition and not by a solver's code.
 *
 * @param scale the length of the vector that was projected to make the start; its rounding stays in the iterates
 */
record SmoothedObjective(Problem problem, Schedule schedule, double scale) {
    /**
     * F_k at one point.
     *
     * @param stationarity |P_V ∇F_k(x)|
     * @param slope the norm of the envelope's gradient at Ax
     * @param xSize the size of the terms behind x, for its rounding
     * @param valueSize the same for the value
     * @param gradientSize the same for the gradient
     */
    record Point(
            long k,
            double mu,
            double[] x,
            double value,
            double[] gradient,
            double stationarity,
            double slope,
            double xSize,
            double valueSize,
            double gradientSize) {
        double gap() {
            return mu * slope;
        }

        double squaredStationarity() {
            return stationarity * stationarity;
        }

        /** Returns the size of the terms behind {@link #squaredStationarity}, for its rounding. */
        double squaredStationaritySize() {
            return stationarity * gradientSize;
        }
    }

    SmoothedObjective(Problem problem, Schedule schedule) {
        this(problem, schedule, 0);
    }

    /** Prints alpha and C with a counterexample. */
    void describeSchedule(Draw draw) {
        draw.given("alpha", schedule.alpha());
        draw.given("C", schedule.c());
    }

    double mu(long k) {
        return schedule.c() / Math.pow((double) k, schedule.alpha());
    }

    /** Returns L_k of (4). */
    double lipschitz(long k) {
        return problem.h().smoothness() + Math.pow(problem.a().normBound(), 2) / mu(k);
    }

    /** Returns 1 - alpha, the exponent of the rates. */
    double b() {
        return 1 - schedule.alpha();
    }

    Point at(long k, double[] x) {
        double mu = mu(k);
        double[] ax = problem.a().apply(x);
        double[] multiplier = new double[ax.length];
        double envelope = new MoreauEnvelope(problem.g(), mu).valueAndGradient(ax, multiplier);
        double[] gradient = new double[x.length];
        double smooth = problem.h().valueAndGradient(x, gradient);

        double slope = Vectors.norm(multiplier);
        double smoothness = problem.h().smoothness();
        double gradientTerms = Vectors.norm(gradient)
                + Math.sqrt(smoothness * Math.abs(smooth))
                + problem.a().normBound() * slope;
        double xSize = Vectors.norm(x) + scale + gradientTerms / lipschitz(k);
        double valueSize = Math.abs(smooth)
                + Math.abs(envelope)
                + mu * slope * slope
                + xSize * (gradientTerms + smoothness * xSize);
        double gradientSize = lipschitz(k) * xSize / (1 - mu * problem.g().rho());

        Vectors.addScaled(1, problem.a().applyAdjoint(multiplier), gradient);
        double stationarity = Vectors.norm(problem.v().projectDirection(gradient));
        return new Point(k, mu, x, smooth + envelope, gradient, stationarity, slope, xSize, valueSize, gradientSize);
    }

    /** Returns the size of the numbers behind the gap at this point. */
    double gapSize(Point point) {
        return (problem.a().normBound() * point.xSize() + point.gap())
                / (1 - point.mu() * problem.g().rho());
    }
}
