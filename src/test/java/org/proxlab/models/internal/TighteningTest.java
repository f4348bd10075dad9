package org.proxlab.models.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A run here is only its gap, which is a multiple of the tolerance that it was made at. */
class TighteningTest {
    private final List<Double> tolerances = new ArrayList<>();

    private double lastGap(Tightening<Double> tightening, double multiple) {
        return tightening.from(multiple * 1e-8, 1e-8, (previous, tolerance) -> {
            tolerances.add(tolerance);
            return multiple * tolerance;
        });
    }

    private static Tightening<Double> toGap(double allowed) {
        return new Tightening<>(gap -> gap > allowed, gap -> allowed / gap);
    }

    @Test
    void aCertifiedRunIsNotRepeated() {
        assertThat(lastGap(toGap(1e-8), 1)).isEqualTo(1e-8);
        assertThat(tolerances).isEmpty();
    }

    @Test
    void aNearMissIsCutByLittleMoreThanItMissed() {
        assertThat(lastGap(toGap(1e-8), 10)).isCloseTo(0.8e-8, withinPercentage(1e-9));
        assertThat(tolerances).hasSize(1);
    }

    @Test
    void aHopelessRunEndsAboveRoundingError() {
        lastGap(new Tightening<>(gap -> true, gap -> Double.NaN), 1);
        assertThat(tolerances).hasSize(3).last().matches(tolerance -> tolerance > 0.9e-14 && tolerance < 1.1e-14);
    }

    @Test
    void aRunThatAlwaysJustMissesIsMadeEightTimes() {
        lastGap(new Tightening<>(gap -> true, gap -> 0.99), 1);
        assertThat(tolerances).hasSize(7).last().isEqualTo(1e-8 / 128);
    }
}
