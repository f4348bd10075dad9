package org.proxlab.report;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource({
        "-0.0, 0",
        "100, 100",
        "0.00012345, 0.000123",
        "1.2345e-5, 1.23e-5",
        "999.9, 1000",
        "-2.5e9, -2.5e9",
        "123456, 123000",
        "6.7e8, 6.7e8",
        "-Infinity, -inf",
        "NaN, nan"
    })
    void roundsToThreeDigits(double value, String text) {
        assertThat(Numbers.brief(value)).isEqualTo(text);
    }

    @Property(tries = 300)
    void exactTextReadsBack(@ForAll long bits) {
        double value = Double.longBitsToDouble(Long.reverse(bits) ^ bits);
        Assume.that(Double.isFinite(value));
        assertThat(Double.parseDouble(Numbers.exact(value))).isEqualTo(value);
    }
}
