package org.proxlab.solver;

import java.util.Optional;
import org.proxlab.linear.Require;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;
import org.proxlab.sets.NotConvergedException;
import org.proxlab.solver.AugmentedLagrangian.Point;

/** One run of the {@link MethodOfMultipliers}, from its start to its result. It allocates only at those two ends. */
final class MultiplierRun implements Iterate {
    /** Measuring the yardstick costs two products, so within a round it is done only this often. */
    private static final int CALIBRATION_PERIOD = 16;

    /** A stall this many first steps from the start, and far from critical, is a runaway that rounding has blocked. */
    private static final double FAR = 1e10;

    private static final double NEARLY_CRITICAL = 1e-3;

    private final Budget budget;
    private final double tolerance;
    private final Subspace v;
    private final AugmentedLagrangian function;
    private final Descent descent;
    private final Yardstick yardstick;
    private final Rounds rounds;
    private final double[] scratch;
    private final Point best;
    private double bestResidual = Double.POSITIVE_INFINITY;
    private double firstReach;
    private long k = 1;

    MultiplierRun(Problem problem, Options options) {
        int n = problem.dimension();
        budget = new Budget(options);
        tolerance = options.tolerance();
        v = problem.v();
        function = new AugmentedLagrangian(problem);
        scratch = new double[n];
        best = new Point(problem.a());
        Point start = new Point(problem.a());
        v.project(Require.length("start", options.start().orElseGet(() -> new double[n]), n), start.x);
        Curvatures curvatures = new Curvatures(function, start.x);
        descent = new Descent(function, v, curvatures, start);
        if (!descent.open(FirstMu.choose(function, curvatures, start.x))) {
            throw new IllegalArgumentException("the gradient of h or the prox of g is not finite at the start");
        }
        yardstick = new Yardstick(function, curvatures.units(v), start, v.origin());
        rounds = new Rounds(function, descent, yardstick, tolerance);
        best.copyFrom(start);
    }

    Result solve() {
        Status status;
        try {
            status = iterate();
        } catch (NotConvergedException inexactProx) {
            status = Status.STALLED;
        }
        return result(status, status == Status.CONVERGED || status == Status.INFEASIBLE ? descent.at() : best);
    }

    private Status iterate() {
        for (; ; k++) {
            double residual = assess(descent.at());
            Optional<Status> limit = budget.reasonToStop(this);
            if (residual <= tolerance) {
                return Status.CONVERGED;
            }
            Status end = limit.isPresent() ? limit.get() : rounds.advance();
            if (end != null) {
                return end == Status.STALLED && hasRunAway() ? Status.DIVERGED : end;
            }
        }
    }

    /** Returns the relative residual of an iterate, and keeps the iterate if it is the best. */
    private double assess(Point at) {
        boolean due = descent.steps() == 1 || descent.steps() % CALIBRATION_PERIOD == 0;
        if (due || yardstick.residual(at) <= Math.max(tolerance, bestResidual / 100)) {
            yardstick.calibrate(at);
        }
        double residual = yardstick.residual(at);
        if (residual < bestResidual) {
            bestResidual = residual;
            best.copyFrom(at);
        }
        if (firstReach == 0) {
            firstReach = Vectors.norm(at.x);
        }
        return residual;
    }

    private boolean hasRunAway() {
        return bestResidual > NEARLY_CRITICAL && Vectors.norm(descent.at().x) > FAR * firstReach;
    }

    private Result result(Status status, Point answer) {
        double rough = function.g.value(answer.ax);
        if (status == Status.CONVERGED && Double.isInfinite(rough)) {
            rough = function.g.value(answer.z);
        }
        return new Result(
                status,
                answer.x,
                answer.z,
                answer.multiplier,
                function.h.value(answer.x) + rough,
                stationarity(answer),
                answer.gap(),
                k - 1,
                budget.seconds());
    }

    private double stationarity(Point point) {
        v.projectDirection(point.gradient, scratch);
        return Vectors.norm(scratch);
    }

    @Override
    public long index() {
        return k;
    }

    @Override
    public double[] x() {
        return descent.at().x;
    }

    @Override
    public double stationarity() {
        return stationarity(descent.at());
    }

    @Override
    public double gap() {
        return descent.at().gap();
    }
}
