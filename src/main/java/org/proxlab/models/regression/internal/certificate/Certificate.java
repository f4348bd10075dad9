package org.proxlab.models.regression.internal.certificate;

import org.proxlab.models.regression.internal.model.DualPoint;
import org.proxlab.models.regression.internal.model.Estimate;
import org.proxlab.models.regression.internal.model.Model;
import org.proxlab.solver.Status;

/**
 * An estimate exactly as it will be printed, with its objective and the best known lower bound on the optimum. The status
 * of every fit is decided here.
 *
 * <p>A convex fit has converged if it meets the constraints, and its duality gap is at most the tolerance times its
 * objective, plus what {@link RoundingAllowance} allows. No part of that test depends on the units or the origin of a column or of
 * the response.
 *
 * @param residuals the argument of the loss for each observation
 * @param uncertainty how far the objective of the nearest exactly feasible estimate may be from this one
 */
public record Certificate(
        Model model,
        double lambda,
        Estimate estimate,
        double[] residuals,
        double objective,
        boolean isFeasible,
        double uncertainty,
        double lowerBound) {
    /** No tolerance below this can be met. */
    public static final double SMALLEST_TOLERANCE = 1e-14;

    /** Starts with the bound 0, since no loss or penalty is negative. */
    public static Certificate of(Model model, double lambda, Estimate estimate) {
        double[] residuals = model.residuals(estimate);
        double objective = model.meanLoss(residuals) + model.penaltyValue(lambda, estimate.coefficients());
        return new Certificate(
                model,
                lambda,
                estimate,
                residuals,
                objective,
                model.constraints().areMetBy(estimate.coefficients()),
                Infeasibility.cost(model, estimate.coefficients(), residuals)
                        + RoundingAllowance.ofStandardizedPenalty(model, lambda, estimate.coefficients()),
                0);
    }

    /** Raises the lower bound to the dual value of these multipliers, if that is higher. The model must be convex. */
    public Certificate with(DualPoint dual) {
        return withBound(DualBound.of(this, dual));
    }

    /** Raises the lower bound to that of another certificate for the same problem, if that is higher. */
    public Certificate withBoundOf(Certificate other) {
        return withBound(other.lowerBound);
    }

    private Certificate withBound(double bound) {
        return new Certificate(
                model, lambda, estimate, residuals, objective, isFeasible, uncertainty, Math.max(lowerBound, bound));
    }

    /** Returns the gap. An objective below the bound comes of missing a constraint, and counts as much as one above. */
    public double gap() {
        return Math.abs(objective - lowerBound) + uncertainty + Math.ulp(objective);
    }

    /** Returns how much of the gap rounding can explain. */
    public double rounding() {
        return RoundingAllowance.ofObjective(this);
    }

    /** Returns whether the estimate of a convex model is optimal to this tolerance. */
    public boolean holds(double tolerance) {
        double excess = gap() - tolerance * objective;
        return tolerance >= SMALLEST_TOLERANCE && (excess <= Double.MIN_NORMAL || excess <= rounding()) && isFeasible();
    }

    /** Returns whether a method ended by its own test, and not by a limit or a failure. */
    public static boolean isFinished(Status ending) {
        // The constraints were found feasible before the run, so a method that thinks otherwise has stalled.
        return ending == Status.CONVERGED || ending == Status.STALLED || ending == Status.INFEASIBLE;
    }

    /** Returns the status of the fit, given how its method ended. Without convexity, the method's own test stands. */
    public Status status(Status ending, double tolerance) {
        if (Separation.holds(model, lambda, estimate)) {
            return Status.DIVERGED;
        }
        if (!isFinished(ending)) {
            return ending;
        }
        boolean converged = model.isConvex() ? holds(tolerance) : ending == Status.CONVERGED && isFeasible();
        return converged ? Status.CONVERGED : Status.STALLED;
    }
}
