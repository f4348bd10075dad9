package org.proxlab.sets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.proxlab.FixedSeed;
import org.proxlab.linear.Vectors;

class AmbiguitySetTest {
    private final Random random = new Random(FixedSeed.VALUE);

    private List<AmbiguitySet> someSets() {
        double parameter = random.nextBoolean() ? random.nextDouble() : random.nextInt(4) / 4.0;
        return List.of(
                AmbiguitySet.simplex(), AmbiguitySet.cvar(parameter), AmbiguitySet.totalVariation(1.5 * parameter));
    }

    private double[] someCosts() {
        double scale = Math.pow(10, random.nextInt(5) - 2);
        return random.doubles(1 + random.nextInt(12), -2, 2)
                .map(t -> scale * (random.nextBoolean() ? t : Math.rint(t)))
                .toArray();
    }

    @Test
    void worstCasesOfAWorkedExample() {
        double[] costs = {4, 1, 3, 2};
        assertThat(AmbiguitySet.simplex().worstCase(costs)).containsExactly(1, 0, 0, 0);
        assertThat(AmbiguitySet.cvar(0.375).worstCase(costs))
                .containsExactly(new double[] {0.4, 0, 0.4, 0.2}, within(1e-15));
        assertThat(AmbiguitySet.totalVariation(0.375).worstCase(costs)).containsExactly(0.625, 0, 0.25, 0.125);
        assertThat(AmbiguitySet.cvar(0).worstExpectation(costs)).isEqualTo(2.5);
    }

    @Test
    void tiedScenariosShareEqually() {
        assertThat(AmbiguitySet.simplex().worstCase(new double[] {2, 1, 2})).containsExactly(0.5, 0, 0.5);
    }

    @Test
    void noDistributionMakesAnAcuteAngleWithTheProjection() {
        for (int trial = 0; trial < 300; trial++) {
            for (AmbiguitySet set : someSets()) {
                double[] x = someCosts();
                double[] p = x.clone();
                set.project(p, p);
                assertMember(set, p);
                double[] normal = Vectors.minus(x, p);
                assertThat(set.worstExpectation(normal))
                        .isCloseTo(Vectors.dot(normal, p), within(1e-13 * (1 + Vectors.norm(x))));
            }
        }
    }

    @Test
    void projectionAloneFindsTheExactWorstCase() {
        for (int trial = 0; trial < 300; trial++) {
            for (AmbiguitySet set : someSets()) {
                double[] costs = someCosts();
                costs[0] += 1e-9 * random.nextInt(2);
                double[] worst = costs.clone();
                set.worstCase(worst, worst);
                assertMember(set, worst);
                assertThat(AmbiguitySet.of((x, out) -> set.project(x, out)).worstExpectation(costs))
                        .isCloseTo(Vectors.dot(worst, costs), within(2e-11 * Vectors.maxNorm(costs)));
            }
        }
    }

    private static void assertMember(AmbiguitySet set, double[] p) {
        assertThat(Arrays.stream(p).sum()).isCloseTo(1, within(1e-14));
        assertThat(Arrays.stream(p).min().orElseThrow()).isNotNegative();
        if (set instanceof Cvar cvar) {
            assertThat(Vectors.maxNorm(p) * (1 - cvar.level()) * p.length).isLessThan(1 + 1e-14);
        } else if (set instanceof TotalVariationBall ball) {
            assertThat(Arrays.stream(p).map(t -> Math.abs(t - 1.0 / p.length)).sum() / 2)
                    .isLessThan(ball.radius() + 1e-14);
        }
    }

    @Test
    void aChiSquaredBallGivesMeanPlusDeviation() {
        ConvexSet ball = new Ball(new double[] {0.25, 0.25, 0.25, 0.25}, 0.1);
        AmbiguitySet set = AmbiguitySet.of(Dykstra.intersection(ball, new Simplex()));
        assertThat(set.dimension()).hasValue(4);
        assertThat(set.worstExpectation(new double[] {4, 1, 3, 2})).isCloseTo(2.5 + 0.1 * Math.sqrt(5), within(1e-10));
    }

    @Test
    void aSetThatIsAlreadyAnAmbiguitySetKeepsItsExactWorstCase() {
        AmbiguitySet set = AmbiguitySet.cvar(0.5);
        assertThat(AmbiguitySet.of(set)).isSameAs(set);
    }

    @Test
    void refusesASetOutsideTheSimplex() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> AmbiguitySet.of(new Simplex(2)).worstCase(new double[] {1, 2}))
                .withMessageContaining("must lie in the probability simplex");
    }

    @Test
    void reportsAProjectionThatNeverSettles() {
        ConvexSet erratic = (x, out) -> {
            out[0] = Vectors.maxNorm(x) < 10 ? random.nextDouble() : 0;
            out[1] = 1 - out[0];
        };
        assertThatExceptionOfType(NotConvergedException.class)
                .isThrownBy(() -> AmbiguitySet.of(erratic).worstCase(new double[] {1, 1}));
    }

    @Test
    void refusesParametersOutOfRange() {
        assertThatIllegalArgumentException().isThrownBy(() -> AmbiguitySet.cvar(1));
        assertThatIllegalArgumentException().isThrownBy(() -> AmbiguitySet.cvar(-0.1));
        assertThatIllegalArgumentException().isThrownBy(() -> AmbiguitySet.totalVariation(Double.NaN));
    }
}
