package org.proxlab.paper;

import static net.jqwik.api.Combinators.combine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.proxlab.arbitraries.Reals.between;
import static org.proxlab.arbitraries.Reals.upTo;
import static org.proxlab.arbitraries.Reals.vectors;
import static org.proxlab.paper.oracles.Accuracy.searchError;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import org.proxlab.arbitraries.Maps;
import org.proxlab.arbitraries.Operators;
import org.proxlab.arbitraries.Sets;
import org.proxlab.check.Oracles;
import org.proxlab.functions.suprema.AffineSupremum;
import org.proxlab.functions.suprema.FixedPointProx;
import org.proxlab.linear.Vectors;
import org.proxlab.sets.AmbiguitySet;

/** For f(x) = sup Σ c_i (⟨a_i, x⟩ + b_i) - sigma |x|², a relaxed projected ascent in c finds the prox. */
@Tag("paper")
@Label("Proposition 5.3: the prox of a supremum of affine functions")
class Proposition5_3_FixedPointIterationTest {
    /** How near y^k must come to the prox, as a share of the distance over which the weights can move it. */
    private static final double NEAR = 1e-3;

    record Instance(double[][] a, double[] b, double sigma, AmbiguitySet set, double[] x, double mu) {
        /** Returns the factor by which a change in Aᵀc moves y. */
        double tau() {
            return mu / (1 - 2 * sigma * mu);
        }

        double proxObjective(double[] y) {
            double[] costs = IntStream.range(0, b.length)
                    .mapToDouble(i -> Vectors.dot(a[i], y) + b[i])
                    .toArray();
            return set.worstExpectation(costs)
                    - sigma * Vectors.squaredNorm(y)
                    + Vectors.squaredDistance(y, x) / (2 * mu);
        }

        double[] proxBySearch() {
            double[] corner = new double[x.length];
            Arrays.fill(corner, tau() * (Vectors.norm(x) / mu + Oracles.spectralNorm(a)));
            return Oracles.minimize(this::proxObjective, Vectors.scaled(-1, corner), corner)
                    .point();
        }
    }

    /** A limit cannot be observed. The count of steps is the one that proofs-notes/affine-suprema.md derives. */
    @Property(tries = 100)
    @Label("Proposition 5.3: y^k approaches the prox")
    void theIterationFindsTheProx(
            @ForAll("instances") Instance at,
            @ForAll("shares") double shareOfLongestStep,
            @ForAll("shares") double alpha) {
        double norm = Oracles.spectralNorm(at.a());
        double gamma = shareOfLongestStep / (at.tau() * norm * norm);
        double[] prox = at.proxBySearch();
        double near = NEAR * at.tau() * norm + searchError(Vectors.norm(prox));
        long enoughSteps = (long) (1 / (NEAR * NEAR * shareOfLongestStep * alpha));

        FixedPointProx iteration = new AffineSupremum(at.a(), at.b(), at.sigma(), at.set()).byFixedPoint(1);
        double[] c = new double[at.b().length];
        Stream<double[]> ys = Stream.generate(() -> iteration.step(at.x(), at.mu(), gamma, alpha, c));

        assertThat(ys.limit(enoughSteps).anyMatch(y -> Vectors.distance(y, prox) <= near))
                .as("some y^k is within %s of %s", near, Arrays.toString(prox))
                .isTrue();
    }

    @Provide
    Arbitrary<Instance> instances() {
        return combine(upTo(4), upTo(2), between(0.1, 2))
                .flatAs((count, n, sigma) -> combine(
                                Maps.nonZero(count, n),
                                vectors(count),
                                Sets.ofDistributions(),
                                vectors(n),
                                Operators.steps(2 * sigma))
                        .as((a, b, set, x, mu) -> new Instance(a, b, sigma, set, x, mu)));
    }

    @Provide
    Arbitrary<Double> shares() {
        return between(0.1, 0.9);
    }
}
