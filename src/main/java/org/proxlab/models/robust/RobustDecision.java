package org.proxlab.models.robust;

import java.util.Optional;
import org.proxlab.internal.Records;
import org.proxlab.models.PenalisedForm;
import org.proxlab.solver.Result;

/**
 * An answer to a {@link RobustModel}.
 *
 * @param point the decision x, which is feasible however the run ended
 * @param objective the worst expectation of the costs at x
 * @param costs each scenario's cost a_i·x + b_i - sigma |x|²
 * @param distribution a distribution of the ambiguity set that attains the objective
 * @param lowerBound a number that no feasible point can beat, by weak duality
 * @param optimal whether the objective is within a relative 1e-8 of the bound
 * @param run the method's last residuals, with the steps and the time of all its runs together. Its status is CONVERGED
 *     only if a duality gap shows the point to be optimal or, for sigma &gt; 0, critical
 * @param penalised the details of a run on the paper's penalised problem, if that was the method
 * @param method what found the point: "interior-point", "multipliers", "multistart", or "chosen" for the caller's solver
 */
public record RobustDecision(
        double[] point,
        double objective,
        double[] costs,
        double[] distribution,
        double lowerBound,
        boolean optimal,
        Result run,
        Optional<PenalisedForm.Outcome> penalised,
        String method) {
    /** Makes an answer of a solver that the caller chose. */
    public RobustDecision(
            double[] point,
            double objective,
            double[] costs,
            double[] distribution,
            double lowerBound,
            boolean optimal,
            Result run,
            Optional<PenalisedForm.Outcome> penalised) {
        this(point, objective, costs, distribution, lowerBound, optimal, run, penalised, ChosenMethod.NAME);
    }

    @Override
    public String toString() {
        return Records.toString(this);
    }
}
