package org.proxlab.solver;

import java.util.Optional;
import org.proxlab.linear.Vectors;
import org.proxlab.sets.NotConvergedException;
import org.proxlab.solver.AugmentedLagrangian.Point;

/** One run of the {@link MethodOfMultipliers}. Its main loop is {@link #iterate}, whose steps allocate nothing. */
final class MultiplierRun implements Iterate {
    /** Measuring the sizes of the terms costs about six steps, so it waits for this many or for this much progress. */
    private static final int CALIBRATION_PERIOD = 128;

    private static final double CALIBRATION_PROGRESS = 1e-4;

    /** A stall far from critical, with |x| this many times its first non-zero value, counts as divergence. */
    private static final double FAR = 1e30;

    private static final double NEARLY_CRITICAL = 1e-3;

    private final Budget budget;
    private final long earlierIterates;
    private final double tolerance;
    private final Problem problem;
    private final InnerLoop inner;
    private final Residuals residuals;
    private final OuterLoop outer;
    private final double[] scratch;
    private final Point best;
    private double bestResidual = Double.POSITIVE_INFINITY;
    private double calibratedResidual = Double.POSITIVE_INFINITY;
    private double firstNorm;
    private long k = 1;

    /** Goes on from a run that has shown this many iterates to the listeners. */
    MultiplierRun(Problem given, Options options, Budget budget, long earlierIterates) {
        this.budget = budget;
        this.earlierIterates = earlierIterates;
        tolerance = options.tolerance();
        problem = given.forRun();
        AugmentedLagrangian function = new AugmentedLagrangian(problem);
        scratch = new double[problem.dimension()];
        best = new Point(problem.a());
        Point start = new Point(problem.a());
        Vectors.copy(problem.start(options), start.x);
        Curvatures curvatures = new Curvatures(function, start.x);
        inner = new InnerLoop(function, problem.v(), curvatures, start);
        if (!inner.open(FirstMu.choose(function, curvatures, start.x))) {
            throw new IllegalArgumentException("the gradient of h or the prox of g is not finite at the start");
        }
        residuals = new Residuals(problem, curvatures.scales, start, tolerance);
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
        Point answer = status == Status.CONVERGED || status == Status.INFEASIBLE ? inner.at() : best;
        return answer.toResult(problem, status, index() - 1, budget);
    }

    private Status iterate() {
        for (; ; k++) {
            double residual = assess(inner.at());
            Optional<Status> limit = budget.reasonToStop(this);
            if (residual <= tolerance) {
                if (!outer.reopenIfUnconfirmed()) {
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
        double residual = residuals.larger(at);
        boolean due = k % CALIBRATION_PERIOD == 0 || k == 2 || k == 16;
        if (due || residual <= Math.max(tolerance, CALIBRATION_PROGRESS * calibratedResidual)) {
            outer.calibrateAt(at);
            residual = residuals.larger(at);
            calibratedResidual = Math.min(1, residual);
            bestResidual = Math.max(bestResidual, residuals.larger(best));
        }
        // Far from critical, the worst entry says little about the whole, and the latest iterate is the better guess.
        if (residual < bestResidual || bestResidual > NEARLY_CRITICAL) {
            bestResidual = residual;
            best.copyFrom(at);
        }
        if (firstNorm == 0) {
            firstNorm = Vectors.norm(at.x);
        }
        return residual;
    }

    private boolean hasDiverged() {
        outer.calibrateAt(best);
        return residuals.larger(best) > NEARLY_CRITICAL && Vectors.norm(inner.at().x) > FAR * firstNorm;
    }

    @Override
    public long index() {
        return earlierIterates + k;
    }

    @Override
    public double[] x() {
        return inner.at().x;
    }

    @Override
    public double stationarity() {
        return inner.at().stationarity(problem, scratch);
    }

    @Override
    public double gap() {
        return inner.at().gap();
    }
}
