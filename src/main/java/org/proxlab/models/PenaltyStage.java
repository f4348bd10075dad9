package org.proxlab.models;

import org.proxlab.linear.Vectors;
import org.proxlab.sets.ConvexSet;
import org.proxlab.solver.Iterate;
import org.proxlab.solver.Listener;
import org.proxlab.solver.Options;
import org.proxlab.solver.Problem;
import org.proxlab.solver.Result;
import org.proxlab.solver.Solver;
import org.proxlab.solver.Status;

/**
 * A solver for one weight of the penalty method, which is done as soon as the weight is what limits its accuracy.
 * Algorithm 1 would otherwise spend all its steps on a point that the next weight moves.
 */
record PenaltyStage(Solver solver, ConvexSet bounds, double weight) implements Solver {
    /** The point has settled once all but this share of the penalty's pull is balanced. */
    private static final double SETTLED = 0.01;

    @Override
    public Result solve(Problem problem, Options options) {
        Watch watch = new Watch(problem.dimension(), options.tolerance());
        Result run = solver.solve(problem, options.withListener(watch));
        if (!watch.outgrown) {
            return run;
        }
        // The point is further than the tolerance from the bounds, so the penalty method goes on from it.
        return new Result(
                Status.CONVERGED,
                watch.point,
                run.z(),
                run.multiplier(),
                run.objective(),
                run.stationarity(),
                run.gap(),
                run.iterations(),
                run.seconds());
    }

    private final class Watch implements Listener {
        private final double[] point;
        private final double tolerance;
        private boolean outgrown;

        Watch(int dimension, double tolerance) {
            this.point = new double[dimension];
            this.tolerance = tolerance;
        }

        @Override
        public boolean proceed(Iterate at) {
            bounds.project(at.x(), point);
            double distance = Vectors.distance(at.x(), point);
            outgrown = distance > Math.max(tolerance, at.gap()) && at.stationarity() <= SETTLED * weight * distance;
            Vectors.copy(at.x(), point);
            return !outgrown;
        }
    }
}
