package org.proxlab.prove;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.proxlab.FixedSeed;

/** Holds the prover to the known worst cases of the theorems that ship. -Dproxlab.draws=N sweeps more. */
class ShippedTheoremsTest {
    private static final int DRAWS = Integer.getInteger("proxlab.draws", 3);

    /** Every other true theorem has the exact worst case as its right side. */
    private static final Set<String> LOOSE = Set.of(
            "smoothing-drift",
            "gradient-sum",
            "gradient-rate",
            "gradient-rate-for-identity",
            "criticality-rate",
            "epoch-rate",
            "conditional-gradient");

    static Stream<Theorem> sharp() {
        return Theorem.shipped().stream()
                .filter(theorem -> theorem.expectedToHold() && !LOOSE.contains(theorem.id()))
                .filter(theorem -> Set.of("paper", "classics").contains(theorem.group()));
    }

    static Stream<Theorem> paper() {
        return Theorem.shipped().stream().filter(theorem -> theorem.group().equals("paper"));
    }

    static Stream<Theorem> sharpClassics() {
        return sharp().filter(theorem -> theorem.group().equals("classics"));
    }

    @ParameterizedTest
    @MethodSource("paper")
    @Tag("long")
    void thePaperHoldsOverItsRanges(Theorem theorem) {
        assertThat(theorem.sweep(DRAWS, FixedSeed.VALUE))
                .isNotEmpty()
                .allMatch(conclusion -> conclusion.verdict().holds());
    }

    @ParameterizedTest
    @MethodSource("sharpClassics")
    @Tag("long")
    void aClassicIsAttainedOverItsRanges(Theorem theorem) {
        assertThat(theorem.sweep(DRAWS, FixedSeed.VALUE)).isNotEmpty().allSatisfy(ShippedTheoremsTest::assertAttained);
    }

    @ParameterizedTest
    @MethodSource("sharp")
    void aSharpBoundIsAttainedAndCannotBeCut(Theorem theorem) {
        assertAttained(theorem.prove());
        assertThat(theorem.withRightSideTimes("0.99").prove().verdict()).isEqualTo(ProofVerdict.REFUTED);
        assertThat(theorem.withRightSideTimes("1 - 1e-10").prove().verdict()).isEqualTo(ProofVerdict.REFUTED);
    }

    private static void assertAttained(Conclusion conclusion) {
        assertThat(conclusion.verdict().holds()).as("%s", conclusion).isTrue();
        assertThat(conclusion.tightness()).as("%s", conclusion).hasValueCloseTo(1.0, within(1e-5));
    }

    @Test
    void theLawsThatNeedNoValueAreProved() {
        assertThat(Theorem.shipped())
                .filteredOn(theorem -> theorem.group().equals("laws"))
                .hasSize(5)
                .allSatisfy(Theorem::assertProved);
    }

    @Test
    void theSilverStepsAreProvedWithTheExactRoot() {
        assertThat(Theorem.shipped("silver-steps").assertProved().explanation()).doesNotContain("rounded");
    }

    @Test
    void theLooseClassicHolds() {
        Theorem.shipped("conditional-gradient").assertProved();
    }

    @Test
    void theFalseOnesAreRefuted() {
        assertThat(Theorem.shipped())
                .filteredOn(theorem -> !theorem.expectedToHold())
                .isNotEmpty()
                .allMatch(theorem -> theorem.prove().verdict() == ProofVerdict.REFUTED);
    }

    /** A reflection keeps the residual at twice the distance, and a rotation lengthens x by sqrt(1 + step²). */
    @Test
    void theFalseOnesAboutOperatorsFailByTheKnownFactor() {
        assertThat(Theorem.shipped("picard").with("N", 3).prove().tightness())
                .hasValueCloseTo(Math.pow(3 + 1, 2), within(1e-5));
        assertThat(Theorem.shipped("gradient-descent-ascent")
                        .with("step", 0.5)
                        .prove()
                        .tightness())
                .hasValueCloseTo(1 + 0.5 * 0.5, within(1e-5));
    }

    /** The worst case of Zamani and Glineur for a constant step h, with s_1 = 1 and s_(k+1) = s_k + 1 / s_k. */
    @Test
    void theLastSubgradientIterateFailsByTheKnownFactor() {
        int steps = 3;
        double h = 1 / Math.sqrt(steps + 1);
        double s = 1;
        for (int k = 1; k <= steps; k++) {
            s += 1 / s;
        }
        double worst = (s * s / 2 - steps) * h + 1 / (2 * s * s * h);
        assertThat(Theorem.shipped("subgradient-last-iterate")
                        .with("N", steps)
                        .prove()
                        .tightness())
                .hasValueCloseTo(worst / h, within(1e-5));
    }
}
