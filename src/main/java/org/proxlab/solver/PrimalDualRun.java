package org.proxlab.solver;

import java.util.Arrays;
import java.util.Optional;
import org.proxlab.linear.Vectors;
import org.proxlab.sets.NotConvergedException;
import org.proxlab.solver.internal.PrimalDualStep;

/**
 * One run of the primal-dual method. Its main loop is {@link #iterate}. It works in epochs, each of which ends with a
 * restart from an {@link Extrapolation} and with new steps from {@link StepBalance}. It does not diagnose failures: whatever
 * goes wrong is {@link Status#STALLED}.
 */
final class PrimalDualRun implements Iterate {
    /** The length of the step is measured at every such iterate. */
    private static final int WATCH_PERIOD = 8;

    /** The full test costs some twenty steps. It waits until the length predicts a pass, or has fallen by this factor. */
    private static final double TEST_PROGRESS = 1e-4;

    /** It is also made once the count has doubled and grown by this much, since a length at rounding level cannot fall. */
    private static final int LEAST_WAIT = 300;

    /** An epoch lasts this share of the steps so far, and has at least so many between two of its samples. */
    private static final double EPOCH_SHARE = 0.2;

    private static final int LEAST_SPACING = 4;

    /** A restart excites fast modes that soon die away, so it may lengthen the step by this factor. */
    private static final double TOLERATED_GROWTH = 3;

    /** The run has stalled if the length has not halved while the count grew by this factor, and by so many more. */
    private static final int PATIENCE_FACTOR = 4;

    private static final int PATIENCE = 1_000;

    private final Problem problem;
    private final Budget budget;
    private final double tolerance;
    private final PrimalDualStep step;
    private final StepBalance balance;
    private final Extrapolation extrapolation;
    private final Candidate candidate;
    private final Residuals residuals;
    private final double[] rowSteps;
    private final double[] scratch;
    private double residual = Double.POSITIVE_INFINITY;
    private double lengthToTestAt = Double.POSITIVE_INFINITY;
    private double lengthToHalve = Double.POSITIVE_INFINITY;
    private long overdueAt;
    private long halvedAt;
    private long spacing = LEAST_SPACING;
    private long nextSample = 1;
    private long k;

    /** Takes a problem whose functions are a run's own copies. */
    PrimalDualRun(Problem run, Scales scales, double[] start, double tolerance, Budget budget) {
        problem = run;
        this.budget = budget;
        this.tolerance = tolerance;
        step = new PrimalDualStep(run.h(), run.g(), run.a(), run.v());
        Vectors.copy(start, step.p);
        balance = new StepBalance(run, scales, step);
        extrapolation = new Extrapolation(step);
        candidate = new Candidate(step.x, step.z, step.w, step.smoothGradient);
        residuals = new Residuals(run, scales, candidate, tolerance);
        rowSteps = new double[step.y.length];
        scratch = new double[start.length];
    }

    Status iterate() {
        while (balance.hasSteps() && evaluate()) {
            k++;
            Optional<Status> limit = budget.reasonToStop(this);
            if (limit.isPresent() || k % WATCH_PERIOD == 1) {
                double length = step.length();
                if (!Double.isFinite(length)) {
                    break;
                }
                boolean ends = limit.isPresent() || hasStalled(length);
                if ((ends || length <= lengthToTestAt || k >= overdueAt) && passesTest(length)) {
                    return isConfirmed() ? Status.CONVERGED : Status.STALLED;
                }
                if (ends) {
                    return limit.orElse(Status.STALLED);
                }
            }
            if (k == nextSample && !sample()) {
                break;
            }
            step.advance();
        }
        residual = Double.POSITIVE_INFINITY;
        return Status.STALLED;
    }

    /** Returns false if the prox gave up, or if a function refused a point that had overflowed. */
    private boolean evaluate() {
        try {
            step.evaluate();
            return true;
        } catch (NotConvergedException inexactProx) {
            return false;
        } catch (IllegalArgumentException refusal) {
            if (Candidate.isBounded(step.x) && Candidate.isBounded(step.w)) {
                throw refusal;
            }
            return false;
        }
    }

    private boolean passesTest(double length) {
        Arrays.fill(rowSteps, step.mu());
        residuals.calibrate(completed(), rowSteps);
        residual = residuals.larger(candidate);
        lengthToTestAt = length * Math.max(TEST_PROGRESS, Math.min(0.5, tolerance / residual));
        overdueAt = 2 * k + LEAST_WAIT;
        return residual <= tolerance;
    }

    private boolean isConfirmed() {
        try {
            return residuals.stepThatRefutes(candidate, step.mu(), RowSteps.cap(problem.g())) == 0;
        } catch (NotConvergedException inexactProx) {
            return false;
        }
    }

    private boolean hasStalled(double length) {
        if (length < lengthToHalve / 2) {
            lengthToHalve = length;
            halvedAt = k;
        }
        return k > PATIENCE_FACTOR * halvedAt + PATIENCE;
    }

    /** Records the state, and ends the epoch if that was its last sample. Returns false if the run has broken down. */
    private boolean sample() {
        if (extrapolation.record()) {
            double length = step.length();
            if (extrapolation.moveToLimit() && !(evaluate() && step.length() < TOLERATED_GROWTH * length)) {
                extrapolation.moveBack();
                if (!evaluate()) {
                    return false;
                }
            }
            balance.adapt();
            spacing = Math.max(LEAST_SPACING, (long) (EPOCH_SHARE * k / Extrapolation.SAMPLES));
            nextSample += spacing;
            return evaluate();
        }
        nextSample += spacing;
        return true;
    }

    private Candidate completed() {
        problem.a().apply(step.x, candidate.ax);
        Vectors.copy(step.force, candidate.gradient);
        Vectors.addScaled(1, step.smoothGradient, candidate.gradient);
        return candidate;
    }

    /** Returns the relative residual at the last test, or +∞ after a breakdown. */
    double residual() {
        return residual;
    }

    Result result(Status status) {
        return completed().toResult(problem, status, k - 1, budget);
    }

    @Override
    public long index() {
        return k;
    }

    @Override
    public double[] x() {
        return step.x;
    }

    @Override
    public double stationarity() {
        return completed().stationarity(problem, scratch);
    }

    @Override
    public double gap() {
        return completed().gap();
    }
}
