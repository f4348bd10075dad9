package org.proxlab.paper;

import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.proxlab.arbitraries.Reals.between;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;
import org.proxlab.arbitraries.Operators;
import org.proxlab.arbitraries.Problems;
import org.proxlab.arbitraries.Problems.Smoothing;
import org.proxlab.paper.oracles.Trace;

/** If g is Lipschitz, Algorithm 1 nears criticality as k^((alpha - 1) / 2), and closes its gap as k^(-alpha). */
@Tag("paper")
@Label("Theorem 3.1: the rates of Algorithm 1")
class Theorem3_1_SmoothingRatesTest {
    @Property
    @Label("Theorem 3.1: min d(-∇h, Aᵀ∂g + N_V) ≤ C̃ k^((alpha - 1) / 2)")
    void someIterateIsNearlyCritical(
            @ForAll("problems") Smoothing problem, @ForAll @IntRange(min = 1, max = 30) int k) {
        double alpha = problem.schedule().alpha();
        double c = problem.schedule().c();

        Trace run = Trace.ofAlgorithm1(problem, k);

        double budget = run.at(1).value() - run.leastValue() + c * pow(lipschitz(problem), 2);
        double cTilde = sqrt(2 * Trace.firstSmoothness(problem) * budget / (pow(2, 1 - alpha) - 1));
        assertThat(run.leastCriticality(1, k)).isLessThanOrEqualTo(cTilde * pow(k, (alpha - 1) / 2));
    }

    @Property
    @Label("Theorem 3.1: |Ax_k - prox(Ax_k)| ≤ C L_g k^(-alpha)")
    void theGapCloses(@ForAll("problems") Smoothing problem, @ForAll @IntRange(min = 1, max = 30) int k) {
        double alpha = problem.schedule().alpha();
        double c = problem.schedule().c();

        Trace.Point last = Trace.ofAlgorithm1(problem, k).at(k);

        assertThat(last.gap()).isLessThanOrEqualTo(c * lipschitz(problem) * pow(k, -alpha) + last.gapError());
    }

    private static double lipschitz(Smoothing problem) {
        return problem.g().lipschitz(problem.a().length).orElseThrow();
    }

    @Provide
    Arbitrary<Smoothing> problems() {
        return Problems.smoothing(Operators.lipschitz(), between(0.05, 0.95));
    }
}
