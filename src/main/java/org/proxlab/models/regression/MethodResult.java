package org.proxlab.models.regression;

import java.util.OptionalDouble;
import org.proxlab.models.regression.internal.activeset.Solution;
import org.proxlab.models.regression.internal.certificate.Certificate;
import org.proxlab.models.regression.internal.model.Estimate;
import org.proxlab.solver.Result;
import org.proxlab.solver.Status;

/** What a method found at one λ and how it ended, before the {@link Certificate} has decided its status. */
record MethodResult(Certificate certificate, Status ending, double stationarity, double gap, long steps) {
    /** Two objectives that differ by less than this share are those of the same point. */
    private static final double SAME = 1e-9;

    static MethodResult of(Certificate certificate, Solution solution) {
        return new MethodResult(
                certificate, solution.status(), solution.stationarity(), solution.gap(), solution.steps());
    }

    static MethodResult of(Certificate certificate, Result result) {
        return new MethodResult(certificate, result.status(), result.stationarity(), result.gap(), result.iterations());
    }

    Estimate estimate() {
        return certificate.estimate();
    }

    double objective() {
        return certificate.objective();
    }

    /** Returns whether a limit ended the run, so that no further run may follow at this λ. */
    boolean isCutShort() {
        return ending == Status.ITERATION_LIMIT || FitSettings.endsAll(ending);
    }

    MethodResult with(Certificate other) {
        return new MethodResult(other, ending, stationarity, gap, steps);
    }

    MethodResult endedBy(Status status, long allSteps) {
        return new MethodResult(certificate, status, stationarity, gap, allSteps);
    }

    /** Returns this answer with the steps of a later run at the same λ, and its ending if a limit cut that short. */
    MethodResult followedBy(MethodResult later) {
        return endedBy(later.isCutShort() ? later.ending : ending, later.steps);
    }

    /**
     * Returns whether, for a model that is not convex, this is a better next point of a path than the other. A stationary
     * point is preferred to a lower one that is not, as long as the objective does not rise.
     */
    boolean isBetterThan(MethodResult other, MethodResult previous, double tolerance) {
        boolean sound = status(tolerance) == Status.CONVERGED && !risesFrom(previous, SAME);
        boolean otherSound = other.status(tolerance) == Status.CONVERGED && !other.risesFrom(previous, SAME);
        return sound == otherSound ? objective() < other.objective() : sound;
    }

    /** Returns this or, if it would raise the objective while λ falls, the previous estimate, which cannot. */
    MethodResult notAbove(MethodResult previous) {
        if (!risesFrom(previous, 0)) {
            return this;
        }
        MethodResult kept = with(Certificate.of(certificate.model(), certificate.lambda(), previous.estimate()));
        boolean same = previous.ending == Status.CONVERGED
                && objective() - kept.objective() <= SAME * objective() + certificate.rounding();
        return same || isCutShort() ? kept : kept.endedBy(Status.STALLED, steps);
    }

    private boolean risesFrom(MethodResult previous, double share) {
        return certificate.lambda() <= previous.certificate.lambda()
                && objective() > previous.objective() * (1 + share);
    }

    Status status(double tolerance) {
        return certificate.status(ending, tolerance);
    }

    Fit toFit(double tolerance, double seconds) {
        Status status = status(tolerance);
        boolean bounded = certificate.model().isConvex() && Certificate.isFinished(status) && certificate.isFeasible();
        return new Fit(
                certificate.lambda(),
                estimate().intercept(),
                estimate().coefficients(),
                objective(),
                status,
                stationarity,
                gap,
                bounded ? OptionalDouble.of(certificate.gap()) : OptionalDouble.empty(),
                steps,
                seconds);
    }
}
