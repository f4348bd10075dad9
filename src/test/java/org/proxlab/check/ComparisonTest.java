package org.proxlab.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proxlab.check.PreciseComparison.precise;

import org.junit.jupiter.api.Test;

class ComparisonTest {
    @Test
    void roundingIsAllowedInProportionToWhatWasSummed() {
        assertThat(Comparison.equal(0.1 + 0.2, 0.3).holds()).isTrue();
        assertThat(Comparison.equal(1 + 1e-12, 1).holds()).isFalse();
        assertThat(Comparison.atMost(2e-20, 1e-20).holds()).isFalse();
        assertThat(Comparison.atMost(2e-20, 1e-20).summedFrom(1).holds()).isTrue();
    }

    @Test
    void infinitiesCompareButNaNNeverHolds() {
        double infinity = Double.POSITIVE_INFINITY;
        assertThat(Comparison.equal(infinity, infinity).holds()).isTrue();
        assertThat(Comparison.atMost(1, infinity).holds()).isTrue();
        assertThat(Comparison.atMost(infinity, 1).violation()).isEqualTo(1);
        assertThat(Comparison.atMost(Double.NaN, 1).holds()).isFalse();
        assertThat(Comparison.equal(new double[] {5, Double.NaN}, new double[2]).isUndefined())
                .isTrue();
    }

    @Test
    void manyComparisonsKeepAFailureOrElseTheTightest() {
        assertThat(Comparison.forAll("k", 1, 5, k -> Comparison.atMost(k == 3 ? 9 : 1, 10)))
                .hasToString("9.0 <= 10.0 at k = 3");
        assertThat(Comparison.all(Comparison.atMost(1, 1), Comparison.atMost(-1, -2))
                        .holds())
                .isFalse();
    }

    @Test
    void aRatioOfRoundingErrorsIsNotReported() {
        assertThat(Comparison.atMost(1e-16, 2e-16).ratio()).hasValue(0.5);
        assertThat(Comparison.atMost(1e-16, 2e-16).summedFrom(1).ratio()).isEmpty();
    }

    @Test
    void preciseArithmeticSeesBelowADouble() {
        assertThat(PreciseComparison.atMost(precise(1).add(precise(1e-30)), precise(1))
                        .fails())
                .isTrue();
        assertThat(PreciseComparison.equal(precise(2).sqrt().square(), precise(2))
                        .fails())
                .isFalse();
    }
}
