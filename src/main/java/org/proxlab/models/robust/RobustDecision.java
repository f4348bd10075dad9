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
 * @param run the solver's certificate for x, with the status, the steps and the time of all its runs together
 * @param penalised the details of a run on the paper's penalised problem, if that was the method
 */
public record RobustDecision(
        double[] point,
        double objective,
        double[] costs,
        double[] distribution,
        double lowerBound,
        boolean optimal,
        Result run,
        Optional<PenalisedForm.Outcome> penalised) {
    @Override
    public String toString() {
        return Records.toString(this);
    }
}
