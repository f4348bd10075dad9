package org.proxlab.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.proxlab.FixedSeed;
import org.proxlab.check.internal.Digits;

class DigitsTest {
    @Test
    void roundingAgreesWithExactDecimals() {
        SplittableRandom random = new SplittableRandom(FixedSeed.VALUE);
        for (int k = 0; k < 20_000; k++) {
            double mantissa = k % 2 == 0 ? random.nextGaussian() : random.nextInt(-2000, 2000) / 200.0;
            double value = mantissa * Math.pow(10, random.nextInt(-30, 30));
            int digits = random.nextInt(1, 16);

            assertThat(Digits.round(value, digits))
                    .isEqualTo(
                            new BigDecimal(value).round(new MathContext(digits)).doubleValue());
        }
    }
}
