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

/** The least penalised value lies between the objective at its minimiser and the constrained optimum. */
@Tag("paper")
@Label("Lemma A.2: the penalised value is a lower bound")
class LemmaA_2_PenalisedLowerBoundTest {
    @Property
    @Label("Lemma A.2: f(x_k) ≤ q(lambda_k, x_k) ≤ f(x*)")
    void thePenalisedValueLiesBelowTheOptimum(
            @ForAll("problems") LineProblem problem, @ForAll("weights") double lambda) {
        double optimum = problem.f(problem.solution());

        double[] x = problem.minimiser(lambda);

        assertThat(problem.q(lambda, x)).isBetween(problem.f(x), optimum + LineProblem.VALUE_ERROR);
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
