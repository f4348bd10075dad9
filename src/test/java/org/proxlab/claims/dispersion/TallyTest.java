package org.proxlab.claims.dispersion;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TallyTest {
    @Test
    void closeValuesAreTies() {
        assertThat(Tally.ofLower(new double[] {1, 1, 1, 1}, new double[] {2, 3, 1.05, 0}, 0.1))
                .isEqualTo(new Tally(2, 1));
    }

    @ParameterizedTest
    @CsvSource({"0,0,UNDECIDED", "5,0,UNDECIDED", "6,0,HOLDS", "60,40,UNDECIDED", "61,39,TENDENCY", "39,61,REVERSED"})
    void findingsFollowTheSignTest(int held, int reversed, Tally.Finding finding) {
        assertThat(new Tally(held, reversed).finding()).isEqualTo(finding);
    }
}
