package org.proxlab.models.robust;

import java.util.Optional;
import org.proxlab.linear.Vectors;
import org.proxlab.models.PenalisedForm;
import org.proxlab.solver.Result;
import org.proxlab.solver.Status;

/** Turns the point of any method into a {@link RobustDecision}. Its status is decided here, by a {@link RobustCertificate}. */
final class Assessment {
    /** An enclosing ball's radius is a difference of squares, whose rounding error is below this share of them. */
    private static final double ROUNDING = 1e-15;

    private final RobustProblem problem;
    private final PrimalDual.Dual relaxationDual;
    private final double tolerance;

    /** The multipliers of {@code relaxation} give the lower bound. */
    Assessment(RobustProblem problem, PrimalDual relaxation, double tolerance) {
        this.problem = problem;
        this.relaxationDual = relaxation.dual();
        this.tolerance = tolerance;
    }

    /** Returns the certificate that the point is critical, which for sigma = 0 means optimal. */
    RobustCertificate criticality(PrimalDual point) {
        return RobustCertificate.of(problem.linearisedAt(point.x()), point);
    }

    boolean isCritical(PrimalDual point) {
        return criticality(point).holds(tolerance) || isOptimal(point);
    }

    boolean isOptimal(PrimalDual point) {
        return optimality(point).holds(0);
    }

    /** Returns the certificate of the true objective against the bound of the relaxation. */
    private RobustCertificate optimality(PrimalDual point) {
        RobustCertificate relaxed = RobustCertificate.of(problem.relaxed(), point.withDual(relaxationDual));
        if (problem.sigma() == 0) {
            return relaxed;
        }
        double objective = problem.objective(point.x());
        double reach =
                Vectors.norm(problem.region().centre()) + problem.region().radius();
        return new RobustCertificate(
                objective,
                objective - (relaxed.lowerBound() + problem.relaxationShift()),
                relaxed.violation(),
                relaxed.rounding() + ROUNDING * problem.sigma() * reach * reach,
                relaxed.baseline(),
                relaxed.smallestEffect());
    }

    RobustDecision decision(PrimalDual point, Optional<PenalisedForm.Outcome> penalised) {
        RobustCertificate optimality = optimality(point);
        double objective = optimality.objective();
        double[] costs = problem.costs(point.x());
        // An optimum ties many scenarios, among which a greedy worst case would choose by rounding.
        double[] p = point.dual().distribution();
        boolean attains =
                objective - Vectors.dot(p, costs) <= optimality.allowedGap(0) + p.length * optimality.rounding();
        Result run = point.run();
        return new RobustDecision(
                point.x(),
                objective,
                costs,
                attains ? p : problem.ambiguity().worstCase(costs),
                // Where the two meet, rounding may have put them in either order.
                Math.min(optimality.lowerBound(), objective),
                optimality.holds(0),
                new Result(
                        status(point),
                        run.x(),
                        run.z(),
                        run.multiplier(),
                        Double.isNaN(run.objective()) ? objective : run.objective(),
                        run.stationarity(),
                        run.gap(),
                        run.iterations(),
                        run.seconds()),
                penalised,
                point.method());
    }

    /** A limit that cut a run short stands, since the user set it. The feasible set is known not to be empty. */
    private Status status(PrimalDual point) {
        Status claimed = point.run().status();
        return switch (claimed) {
            case CONVERGED, STALLED, INFEASIBLE -> isCritical(point) ? Status.CONVERGED : Status.STALLED;
            case DIVERGED -> isCritical(point) ? Status.CONVERGED : claimed;
            case ITERATION_LIMIT, TIME_LIMIT, CANCELLED -> claimed;
        };
    }
}
