package org.proxlab.paper;

import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.proxlab.arbitraries.Reals.between;
import static org.proxlab.paper.oracles.Accuracy.rounding;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;
import org.proxlab.solver.Schedule;

/** Lemma A.3 from step N on, for Theorem 3.2. The printed hypothesis θ &lt; 1/2 is not needed, and is not assumed here. */
@Tag("paper")
@Label("Lemma A.4: the increment of a power from N on")
class LemmaA_4_PowerIncrementFromNTest {
    @Property
    @Label("Lemma A.4: (K + 1)^(1 - alpha) - N^(1 - alpha) ≥ θ K^(1 - alpha) for K ≥ N")
    void theIncrementIsAFixedShareOfThePower(
            @ForAll("exponents") double alpha,
            @ForAll @IntRange(min = 1, max = 1_000) int n,
            @ForAll @IntRange(max = 1_000_000) int furtherSteps) {
        int k = n + furtherSteps;
        double theta = pow(1 + 1.0 / n, 1 - alpha) - 1;
        double bound = theta * pow(k, 1 - alpha);

        // With C = 1, the library's k mu_k is k^(1 - alpha).
        Schedule schedule = new Schedule(alpha, 1);
        double increment = (k + 1) * schedule.mu(k + 1) - n * schedule.mu(n);

        assertThat(increment).isGreaterThanOrEqualTo(bound - rounding(bound));
    }

    @Provide
    Arbitrary<Double> exponents() {
        return between(0.001, 0.999);
    }
}
