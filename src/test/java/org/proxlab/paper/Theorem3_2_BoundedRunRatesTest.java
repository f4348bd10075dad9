package org.proxlab.paper;

import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.proxlab.arbitraries.Reals.between;

import java.util.Arrays;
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
import org.proxlab.linear.Vectors;
import org.proxlab.paper.oracles.ByDefinition;
import org.proxlab.paper.oracles.Trace;

/**
 * On a bounded run, the rates of Theorem 3.1 hold from step N on with some ℓ in the place of L_g.
 *
 * <p>Here g is finite. The printed statement lets it take the value +∞, and is then false: see proofs-notes/errata.md.
 */
@Tag("paper")
@Label("Theorem 3.2: the rates on a bounded run")
class Theorem3_2_BoundedRunRatesTest {
    @Property
    @Label("Theorem 3.2: for a finite g, both rates hold from step N on, with ℓ for L_g")
    void bothRatesHoldWithoutALipschitzConstant(
            @ForAll("problems") Smoothing problem,
            @ForAll @IntRange(min = 1, max = 10) int n,
            @ForAll @IntRange(max = 20) int furtherSteps) {
        int k = n + furtherSteps;
        double alpha = problem.schedule().alpha();

        Trace run = Trace.ofAlgorithm1(problem, k);

        double ell = steepestSlopeMet(run) / (1 - problem.g().rho() * run.at(n).mu());
        double budget = run.at(n).value() - run.leastValue() + run.at(n).mu() * ell * ell;
        double cTilde = sqrt(2 * Trace.firstSmoothness(problem) * budget / (pow(1 + 1.0 / n, 1 - alpha) - 1));
        assertThat(run.leastCriticality(n, k)).isLessThanOrEqualTo(cTilde * pow(k, (alpha - 1) / 2));
        assertThat(run.at(k).gap())
                .isLessThanOrEqualTo(problem.schedule().c() * ell * pow(k, -alpha)
                        + run.at(k).gapError());
    }

    /** Bounds the subgradients of g at every Ax_k. */
    private static double steepestSlopeMet(Trace run) {
        ByDefinition g = ByDefinition.of(run.on().g());
        return run.points().stream()
                .mapToDouble(point -> Vectors.norm(
                        Arrays.stream(point.ax()).map(g::steepestSlope).toArray()))
                .max()
                .orElseThrow();
    }

    @Provide
    Arbitrary<Smoothing> problems() {
        return Problems.smoothing(Operators.finite(), between(0.05, 0.95)).map(Smoothing::boundedBelow);
    }
}
