package org.proxlab.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.proxlab.paper.oracles.Accuracy.searchError;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import org.proxlab.linear.Vectors;
import org.proxlab.paper.oracles.LineProblem;
import org.proxlab.solver.MethodOfMultipliers;
import org.proxlab.solver.Options;
import org.proxlab.solver.PenaltyMethod;
import org.proxlab.solver.Result;
import org.proxlab.solver.Status;

/** A cluster point of the penalty method solves the constrained problem (43). */
@Tag("paper")
@Label("Theorem A.1: the limit of the penalty method")
class TheoremA_1_PenaltyLimitTest {
    /** A limit cannot be observed, so the method stops this near to B. */
    private static final double FEASIBILITY = 1e-6;

    @Property
    @Label("Theorem A.1: the penalty method ends at the solution of (43)")
    void theMethodEndsAtTheSolution(@ForAll("problems") LineProblem problem) {
        double[] solution = problem.solution();

        Result result = PenaltyMethod.onto(problem.b(), weight -> new MethodOfMultipliers())
                .withFeasibility(FEASIBILITY)
                .solve(problem.overV(), Options.defaults())
                .result();

        // V leaves B at an angle whose sine is at least 0.1, so V ∩ B is at most ten times as far away as B.
        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        assertThat(result.x())
                .containsExactly(solution, within(10 * FEASIBILITY + searchError(Vectors.norm(solution))));
    }

    @Provide
    Arbitrary<LineProblem> problems() {
        return LineProblem.problems();
    }
}
