package org.proxlab.paper;

import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.proxlab.arbitraries.Reals.between;
import static org.proxlab.arbitraries.Reals.overDecades;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import org.proxlab.arbitraries.Operators;
import org.proxlab.functions.ProxFunction;
import org.proxlab.linear.Vectors;
import org.proxlab.paper.oracles.ByDefinition;

/** For a finite weakly convex g, one ℓ bounds the gradient of the envelope on a bounded set S, however small mu is. */
@Tag("paper")
@Label("Proposition A.2: the gradient of the envelope on a bounded set")
class PropositionA_2_BoundedEnvelopeGradientTest {
    @Property
    @Label("Proposition A.2: |x - prox(x)| / mu ≤ ℓ on a bounded set, for mu < mu_0")
    void theGradientStaysBoundedAsMuFalls(
            @ForAll("functions") ProxFunction g, @ForAll("pointsOfS") double[] x, @ForAll("shares") double shareOfMu0) {
        double mu = shareOfMu0 / (2 * Math.max(1, g.rho()));
        double ell = 2 * sqrt(x.length) * steepestSlopeOnS(ByDefinition.of(g));

        assertThat(Vectors.distance(x, g.prox(x, mu)) / mu).isLessThanOrEqualTo(ell);
    }

    /** The slope plus rho t rises with t, so the slopes at -1 and 1 bound all those between. */
    private static double steepestSlopeOnS(ByDefinition g) {
        return Math.max(g.steepestSlope(-1), g.steepestSlope(1)) + 2 * g.rho();
    }

    @Provide
    Arbitrary<ProxFunction> functions() {
        return Operators.finite();
    }

    /** S is the cube from -1 to 1. */
    @Provide
    Arbitrary<double[]> pointsOfS() {
        return between(-1, 1).array(double[].class).ofMinSize(1).ofMaxSize(4);
    }

    @Provide
    Arbitrary<Double> shares() {
        return overDecades(1e-9, 0.99);
    }
}
