package org.proxlab.models.robust;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import org.proxlab.linear.Vectors;
import org.proxlab.models.Region;
import org.proxlab.solver.MethodOfMultipliers;
import org.proxlab.solver.Options;
import org.proxlab.solver.Problem;
import org.proxlab.solver.Result;

/**
 * The default method: the method of multipliers on the convex relaxation, which is exact for sigma = 0, and otherwise
 * on the model itself from many starts, unless one of them meets the relaxation's bound.
 */
final class DefaultMethod {
    /** The shortest jump from the best point so far, as a share of the region's radius. */
    private static final double SHORTEST_JUMP = 0.01;

    private final RobustProblem costs;
    private final Region region;
    private final RunSequence runs;
    private final Random random;

    DefaultMethod(RobustProblem costs, long seed, Options options) {
        this.costs = costs;
        region = costs.region();
        runs = new RunSequence(new MethodOfMultipliers(), options);
        random = new Random(seed);
    }

    RobustDecision run(double[] start, int starts) {
        Result best = runs.solve(costs.relaxed(), start);
        double bound = costs.lowerBound(costs.weights(best));
        if (costs.sigma() > 0 && mayImprove(best, bound)) {
            Problem problem = costs.split();
            best = runs.solve(problem, best.x());
            for (int k = 1; k < starts && mayImprove(best, bound); k++) {
                best = better(best, runs.solve(problem, k == 1 ? start : 2 * k < starts ? extreme() : near(best)));
            }
        }
        return costs.decision(runs.summary(best), costs.weights(best), bound, Optional.empty());
    }

    private boolean mayImprove(Result best, double bound) {
        return runs.mayGoOn() && !costs.meets(objective(best), bound);
    }

    private Result better(Result first, Result second) {
        double one = objective(first);
        double other = objective(second);
        if (costs.meets(one, other) && costs.meets(other, one)) {
            return first.converged() ? first : second;
        }
        return other < one ? second : first;
    }

    private double objective(Result run) {
        return costs.objective(region.project(run.x()));
    }

    /** The concave term favours the extreme points of the region. */
    private double[] extreme() {
        return region.maximiser(direction());
    }

    /** With many scenarios the local minimisers come in clusters, so half of the starts look round the best one. */
    private double[] near(Result best) {
        double[] direction = direction();
        double jump = region.radius() * Math.pow(SHORTEST_JUMP, random.nextDouble());
        return region.project(Vectors.combine(1, best.x(), jump / Vectors.norm(direction), direction));
    }

    private double[] direction() {
        double[] direction = new double[region.subspace().ambientDimension()];
        Arrays.setAll(direction, j -> random.nextGaussian());
        return direction;
    }
}
