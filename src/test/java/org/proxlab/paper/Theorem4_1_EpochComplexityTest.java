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
import org.proxlab.arbitraries.Operators;
import org.proxlab.arbitraries.Problems;
import org.proxlab.arbitraries.Problems.Smoothing;
import org.proxlab.paper.oracles.Trace;
import org.proxlab.solver.EpochSmoothing;
import org.proxlab.solver.Options;
import org.proxlab.solver.Result;
import org.proxlab.solver.Status;

/**
 * Within O(ε^(-2 / (1 - alpha))) steps, Algorithm 2 stops at one iterate that is nearly critical and has a small gap.
 *
 * <p>The library's Algorithm 2 tests the projected gradient, and the count of steps is twice the one in the proof. As
 * printed, both are false: see proofs-notes/errata.md.
 */
@Tag("paper")
@Label("Theorem 4.1: the complexity of Algorithm 2")
class Theorem4_1_EpochComplexityTest {
    @Property
    @Label("Theorem 4.1: with the projected test, Algorithm 2 stops in time at an iterate that meets both bounds")
    void oneIterateMeetsBothBounds(@ForAll("problems") Smoothing problem, @ForAll("tolerances") double epsilon) {
        double alpha = problem.schedule().alpha();
        Options options = Options.defaults()
                .withStart(problem.guess())
                .withTolerance(epsilon)
                .withMaxIterations((long) Math.max(2, constant(problem) * pow(epsilon, -2 / (1 - alpha))));

        Result result = new EpochSmoothing(problem.schedule()).solve(problem.problem(), options);

        Trace.Point last = Trace.Point.of(problem, result.iterations() + 1, result.x());
        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        assertThat(last.criticality()).isLessThanOrEqualTo(epsilon + last.criticalityError(problem));
        assertThat(last.gap()).isLessThanOrEqualTo(pow(epsilon, 2 * alpha / (1 - alpha)) + last.gapError());
    }

    /** Returns the constant of the O. Neither h nor g is ever negative, so F* = 0 will do. */
    private static double constant(Smoothing problem) {
        double alpha = problem.schedule().alpha();
        double c = problem.schedule().c();
        double lipschitz = problem.g().lipschitz(problem.a().length).orElseThrow();
        double budget = Trace.ofAlgorithm1(problem, 0).at(1).value() + c * lipschitz * lipschitz;
        double cTilde = sqrt(2 * (1 - alpha) * Trace.firstSmoothness(problem) * budget / (pow(2, 1 - alpha) - 1));
        return 4 * Math.max(pow(cTilde, 2 / (1 - alpha)), pow(c * lipschitz, 1 / alpha));
    }

    /** Outside this range of alpha, the promised count is too large to wait for. */
    @Provide
    Arbitrary<Smoothing> problems() {
        return Problems.smoothing(Operators.lipschitz(), between(0.25, 0.5));
    }

    @Provide
    Arbitrary<Double> tolerances() {
        return between(0.1, 1);
    }
}
