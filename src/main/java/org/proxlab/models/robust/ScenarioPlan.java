package org.proxlab.models.robust;

import org.proxlab.internal.Records;
import org.proxlab.solver.Result;

/**
 * An answer to a {@link ScenarioModel}.
 *
 * @param decisions one row a scenario; rows agree exactly wherever the tree demands it
 * @param objective the worst expectation of the costs at these decisions
 * @param costs each scenario's cost
 * @param distribution a distribution of the ambiguity set that attains the objective
 * @param violation the distance from the decisions to the product of the scenarios' sets
 * @param run the solver's status and certificate
 */
public record ScenarioPlan(
        double[][] decisions, double objective, double[] costs, double[] distribution, double violation, Result run) {
    @Override
    public String toString() {
        return Records.toString(this);
    }
}
