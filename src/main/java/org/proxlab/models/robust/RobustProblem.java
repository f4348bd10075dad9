package org.proxlab.models.robust;

import java.util.Arrays;
import java.util.Optional;
import org.proxlab.functions.ProxFunction;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.functions.calculus.Translated;
import org.proxlab.functions.suprema.AffineSupremum;
import org.proxlab.functions.suprema.WorstExpectation;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Vectors;
import org.proxlab.models.PenalisedForm;
import org.proxlab.models.Region;
import org.proxlab.sets.AmbiguitySet;
import org.proxlab.sets.Box;
import org.proxlab.solver.Problem;
import org.proxlab.solver.Result;

/**
 * The mathematics of a {@link RobustModel}: its objective, its lower bounds, and its forms for a solver.
 *
 * @param columnSizes the root mean square of each unknown's slopes
 */
record RobustProblem(
        LinearMap slopes, double[] columnSizes, double[] offsets, double sigma, AmbiguitySet ambiguity, Region region) {
    /** An objective this near its bound, in relative terms, counts as optimal. */
    private static final double OPTIMAL = 1e-8;

    /** A distribution this near the worst expectation, as a share of {@link #range}, counts as a worst case. */
    private static final double TIED = 1e-11;

    /** A move of x by this share of the region's radius is beneath the default tolerance. */
    private static final double NOISE = 1e-11;

    /** Returns function (25), as the paper gives it to Algorithm 1. */
    AffineSupremum supremum() {
        return new AffineSupremum(slopes, offsets, sigma, ambiguity);
    }

    double objective(double[] x) {
        return supremum().value(x);
    }

    /** Returns the model with the slopes as its A, so that a prox is one projection on the ambiguity set. */
    Problem split() {
        return split(sigma);
    }

    private Problem split(double concavity) {
        // Only differences of offsets matter, and a large common part would drown the slopes in rounding.
        double common = ambiguity.worstExpectation(offsets);
        double[] shift = Arrays.stream(offsets).map(offset -> common - offset).toArray();
        ProxFunction worst = new Translated(new WorstExpectation(ambiguity), shift);
        return new SetConstraint(region.bounds(), steepness()).of(worst, slopes, concavity, region.subspace());
    }

    /**
     * Returns the convex problem in which |x|² gives way to r² - |c|² + 2 c·x, which is no smaller within the region's
     * enclosing ball of centre c and radius r. For sigma = 0 it is the model itself.
     */
    Problem relaxed() {
        double[] tilt = region.centre();
        Vectors.scale(-2 * sigma, tilt, tilt);
        SmoothFunction h = SmoothFunction.of(x -> Vectors.dot(tilt, x), (x, out) -> Vectors.copy(tilt, out), 0);
        Problem convex = split(0);
        return new Problem(h, convex.g(), convex.a(), convex.v());
    }

    /** Returns the distribution within the multiplier of a run on {@link #split} or {@link #relaxed}. */
    double[] weights(Result run) {
        return ambiguity.project(Arrays.copyOf(run.multiplier(), offsets.length));
    }

    /** Under one distribution the relaxed cost is affine, and its least value over the region bounds the model. */
    double lowerBound(double[] weights) {
        double[] centre = region.centre();
        double[] descent = Vectors.combine(2 * sigma, centre, -1, slopes.applyAdjoint(weights));
        return Vectors.dot(weights, offsets)
                - region.support(descent)
                - sigma * (region.radius() * region.radius() - Vectors.squaredNorm(centre));
    }

    /** An objective may be 0, so what the weakest unknown can change also serves as a scale. */
    boolean meets(double objective, double bound) {
        double weakest =
                Arrays.stream(columnSizes).filter(size -> size > 0).min().orElse(0);
        return objective - bound <= OPTIMAL * (Math.abs(objective) + (weakest + sigma * reach()) * reach());
    }

    RobustDecision decision(Result run, double[] weights, double bound, Optional<PenalisedForm.Outcome> penalised) {
        double[] x = tidied(region.project(run.x()));
        double[] costs = supremum().costs(x);
        double[] distribution = worstCaseNear(weights, costs);
        double objective = objective(x);
        double shared = sigma * Vectors.squaredNorm(x);
        Arrays.setAll(costs, i -> costs[i] - shared);
        // Where the two meet, rounding may have put them in either order.
        double lowerBound = Math.min(bound, objective);
        return new RobustDecision(
                x, objective, costs, distribution, lowerBound, meets(objective, bound), run, penalised);
    }

    /** Puts on 0, or on the walls of a box, what is only the solver's noise away from there. */
    private double[] tidied(double[] x) {
        double noise = NOISE * region.radius();
        double[] moved = Vectors.norm(x) <= noise ? new double[x.length] : x.clone();
        if (region.bounds() instanceof Box box) {
            // From well outside a wall, the projection lands exactly on it.
            for (int j = 0; j < x.length; j++) {
                moved[j] += x[j] - box.low(j) <= noise
                        ? -region.radius()
                        : box.high(j) - x[j] <= noise ? region.radius() : 0;
            }
        }
        double[] tidy = region.project(moved);
        return Vectors.distance(tidy, x) <= noise * x.length ? tidy : x;
    }

    /**
     * An optimum ties many scenarios, among which a greedy worst case would choose by rounding. The solver's weights
     * share them so that x is the best reply; a short ascent step clears their noise from the other scenarios.
     */
    private double[] worstCaseNear(double[] weights, double[] costs) {
        double worst = ambiguity.worstExpectation(costs);
        double step = 1e-3 / (range() * costs.length);
        double[] near = new double[costs.length];
        Arrays.setAll(near, i -> weights[i] + step * (costs[i] - worst));
        if (Double.isFinite(Vectors.norm(near))) {
            ambiguity.project(near, near);
            if (worst - Vectors.dot(near, costs) <= TIED * range()) {
                return near;
            }
        }
        return ambiguity.worstCase(costs);
    }

    /** Returns about how much a scenario's cost changes between 0 and the far side of the region. */
    private double range() {
        return steepness() * reach();
    }

    private double steepness() {
        double steepness = Vectors.norm(columnSizes) + sigma * reach();
        return steepness > 0 ? steepness : 1;
    }

    private double reach() {
        return Vectors.norm(region.centre()) + region.radius();
    }
}
