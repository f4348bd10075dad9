package org.proxlab.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proxlab.arbitraries.Reals.overDecades;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import org.proxlab.paper.oracles.LineProblem;

/** As the weight lambda grows, the minimiser of q = f + lambda P trades objective for feasibility. */
@Tag("paper")
@Label("Lemma A.1: the penalty method is monotone")
class LemmaA_1_PenaltyMonotonicityTest {
    @Property
    @Label("Lemma A.1: as the weight grows, q rises, P falls and f rises")
    void aLargerWeightTradesObjectiveForFeasibility(
            @ForAll("problems") LineProblem problem, @ForAll("weights") double lambda, @ForAll("weights") double rise) {
        double[] x = problem.minimiser(lambda);
        double[] next = problem.minimiser(lambda + rise);

        double error = LineProblem.VALUE_ERROR;
        assertThat(problem.q(lambda, x)).isLessThanOrEqualTo(problem.q(lambda + rise, next) + error);
        assertThat(problem.penalty(next)).isLessThanOrEqualTo(problem.penalty(x) + error);
        assertThat(problem.f(x)).isLessThanOrEqualTo(problem.f(next) + error);
    }

    @Provide
    Arbitrary<LineProblem> problems() {
        return LineProblem.problems();
    }

    @Provide
    Arbitrary<Double> weights() {
        return overDecades(0.1, 100);
    }
}
