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

/** The bound that turns a sum of step sizes into the rate of Theorem 3.1. */
@Tag("paper")
@Label("Lemma A.3: the increment of a power")
class LemmaA_3_PowerIncrementTest {
    @Property
    @Label("Lemma A.3: (K + 1)^(1 - alpha) - 1 ≥ (2^(1 - alpha) - 1) K^(1 - alpha)")
    void theIncrementIsAFixedShareOfThePower(
            @ForAll("exponents") double alpha, @ForAll @IntRange(min = 1, max = 1_000_000) int k) {
        double bound = (pow(2, 1 - alpha) - 1) * pow(k, 1 - alpha);

        // With C = 1, the library's k mu_k is k^(1 - alpha).
        double increment = (k + 1) * new Schedule(alpha, 1).mu(k + 1) - 1;

        assertThat(increment).isGreaterThanOrEqualTo(bound - rounding(bound));
    }

    @Provide
    Arbitrary<Double> exponents() {
        return between(0.001, 0.999);
    }
}
