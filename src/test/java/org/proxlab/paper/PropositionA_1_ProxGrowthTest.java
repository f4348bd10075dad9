package org.proxlab.paper;

import static net.jqwik.api.Combinators.combine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.proxlab.arbitraries.Reals.between;
import static org.proxlab.arbitraries.Reals.overDecades;
import static org.proxlab.arbitraries.Reals.vectors;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import org.proxlab.arbitraries.Operators;
import org.proxlab.arbitraries.Sets;
import org.proxlab.functions.ProxFunction;
import org.proxlab.functions.calculus.Indicator;
import org.proxlab.functions.calculus.PlusLinear;
import org.proxlab.linear.Vectors;

/** For short steps, the prox of a weakly convex function grows at most linearly with x. */
@Tag("paper")
@Label("Proposition A.1: the growth of the prox")
class PropositionA_1_ProxGrowthTest {
    @Property
    @Label("Proposition A.1: |prox(x)|² ≤ 4 (M + 5 |x|²) for mu < mu_0")
    void theProxGrowsAtMostLinearly(
            @ForAll("functions") ProxFunction untilted,
            @ForAll("points") double[] tilt,
            @ForAll("points") double[] x,
            @ForAll("points") double[] anywhere,
            @ForAll("shares") double shareOfMu0) {
        ProxFunction g = new PlusLinear(untilted, tilt);
        // The proof's θ and mu_0, from the minorant ⟨tilt, ·⟩ of g + rho |·|² / 2.
        double theta = Math.max(Vectors.squaredNorm(tilt), 1 + g.rho());
        double mu = shareOfMu0 / (2 * theta);
        double[] x0 = untilted.prox(anywhere, mu);
        double m = Math.max(0, g.value(x0)) + 2 * Vectors.squaredNorm(x0) + 0.5;

        assertThat(m).as("x_0 lies in the domain of g").isFinite();
        assertThat(Vectors.squaredNorm(g.prox(x, mu))).isLessThanOrEqualTo(4 * (m + 5 * Vectors.squaredNorm(x)));
    }

    @Provide
    Arbitrary<ProxFunction> functions() {
        return Arbitraries.oneOf(Operators.finite(), Sets.aroundZero(2).map(Indicator::new));
    }

    /** Short vectors too, since the bound is loose unless x and x_0 are near 0. */
    @Provide
    Arbitrary<double[]> points() {
        return combine(overDecades(0.001, 10), vectors(2)).as(Vectors::scaled);
    }

    @Provide
    Arbitrary<Double> shares() {
        return between(0.01, 0.99);
    }
}
