package org.proxlab.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proxlab.arbitraries.Reals.between;
import static org.proxlab.paper.oracles.Accuracy.withinRounding;

import java.util.Arrays;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import org.proxlab.arbitraries.Operators;
import org.proxlab.check.Oracles;
import org.proxlab.functions.suprema.SortedWeights;
import org.proxlab.linear.Vectors;

/** Formula (24) maximises φ(p) = Σ alpha_i p_i / (2 mu p_i - 1) over the simplex. */
@Tag("paper")
@Label("Proposition 5.2: the weights by sorting")
class Proposition5_2_SortedWeightsTest {
    /** φ is a concave sum over entries, so p is its maximiser if no move of weight between two entries raises it. */
    @Property
    @Label("Proposition 5.2: the weights (24) solve problem (21)")
    void noMoveOfWeightDoesBetter(@ForAll("squaredDistances") double[] alpha, @ForAll("steps") double mu) {
        double[] p = SortedWeights.weights(alpha, mu);

        assertThat(Arrays.stream(p).min().orElseThrow()).isNotNegative();
        assertThat(Vectors.sum(p)).isCloseTo(1, withinRounding(1));
        for (int i = 0; i < p.length; i++) {
            for (int j = 0; j < i; j++) {
                double best = bestSplit(alpha[i], alpha[j], p[i] + p[j], mu);
                assertThat(term(alpha[i], p[i], mu) + term(alpha[j], p[j], mu)).isCloseTo(best, withinRounding(best));
            }
        }
    }

    private static double term(double alpha, double weight, double mu) {
        return alpha * weight / (2 * mu * weight - 1);
    }

    private static double bestSplit(double one, double other, double weight, double mu) {
        return -Oracles.minimize(t -> -term(one, t, mu) - term(other, weight - t, mu), 0, weight)
                .value();
    }

    @Provide
    Arbitrary<double[]> squaredDistances() {
        return between(0.01, 10).array(double[].class).ofMinSize(1).ofMaxSize(8);
    }

    @Provide
    Arbitrary<Double> steps() {
        return Operators.steps(2);
    }
}
