package org.proxlab.solver;

import java.util.Optional;
import org.proxlab.linear.Require;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;
import org.proxlab.sets.NotConvergedException;
import org.proxlab.solver.AugmentedLagrangian.Point;

/** One run of the {@link MethodOfMultipliers}. Its main loop is {@link #iterate}, whose steps allocate nothing. */
final class MultiplierRun implements Iterate {
    /** Measuring the sizes of the terms costs two products, so within a round it is done only this often. */
    private static final int CALIBRATION_PERIOD = 16;

    /** A stall far from critical, with |x| this many times its first non-zero value, counts as divergence. */
    private static final double FAR = 1e10;

    private static final double NEARLY_CRITICAL = 1e-3;

    private final Budget budget;
    private final double tolerance;
    private final Subspace v;
    private final AugmentedLagrangian function;
    private final InnerLoop inner;
    private final RelativeResiduals residuals;
    private final OuterLoop outer;
    private final double[] scratch;
    private final Point best;
    private double bestResidual = Double.POSITIVE_INFINITY;
    private double firstNorm;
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
        inner = new InnerLoop(function, v, curvatures, start);
        if (!inner.open(FirstMu.choose(function, curvatures, start.x))) {
            throw new IllegalArgumentException("the gradient of h or the prox of g is not finite at the start");
        }
        residuals = new RelativeResiduals(function, curvatures.units(v), start, v.origin());
        outer = new OuterLoop(function, inner, residuals, tolerance);
        best.copyFrom(start);
    }

    Result solve() {
        Status status;
        try {
            status = iterate();
        } catch (NotConvergedException inexactProx) {
            status = Status.STALLED;
        }
        return result(status, status == Status.CONVERGED || status == Status.INFEASIBLE ? inner.at() : best);
    }

    private Status iterate() {
        for (; ; k++) {
            double residual = assess(inner.at());
            Optional<Status> limit = budget.reasonToStop(this);
            if (residual <= tolerance) {
                if (!outer.reopenIfMultiplierIsLost()) {
                    return Status.CONVERGED;
                }
                bestResidual = Double.POSITIVE_INFINITY;
                assess(inner.at());
            }
            Status end = limit.isPresent() ? limit.get() : outer.advance();
            if (end != null) {
                return end == Status.STALLED && hasDiverged() ? Status.DIVERGED : end;
            }
        }
    }

    /** Returns the relative residual of an iterate, and keeps the iterate if it is the best. */
    private double assess(Point at) {
        boolean due = inner.steps() == 1 || inner.steps() % CALIBRATION_PERIOD == 0;
        if (due || residuals.larger(at) <= Math.max(tolerance, bestResidual / 100)) {
            residuals.calibrate(at);
        }
        double residual = residuals.larger(at);
        if (residual < bestResidual) {
            bestResidual = residual;
            best.copyFrom(at);
        }
        if (firstNorm == 0) {
            firstNorm = Vectors.norm(at.x);
        }
        return residual;
    }

    private boolean hasDiverged() {
        return bestResidual > NEARLY_CRITICAL && Vectors.norm(inner.at().x) > FAR * firstNorm;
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
        return inner.at().x;
    }

    @Override
    public double stationarity() {
        return stationarity(inner.at());
    }

    @Override
    public double gap() {
        return inner.at().gap();
    }
}
