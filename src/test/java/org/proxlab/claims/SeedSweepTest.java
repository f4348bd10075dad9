package org.proxlab.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Shows that no verdict depends on a lucky seed. It takes minutes, so it runs only when asked. */
@EnabledIfSystemProperty(named = "seeds", matches = "\\d+", disabledReason = "run it with -Dseeds=50")
class SeedSweepTest {
    @TestFactory
    Stream<DynamicTest> everyClaimComesOutAsExpectedOnEverySeed() {
        return Paper.claims().stream()
                .map(claim -> dynamicTest(
                        claim.id(),
                        () -> assertThat(LongStream.rangeClosed(1, Long.getLong("seeds"))
                                        .mapToObj(claim::examine)
                                        .filter(outcome -> !outcome.asExpected())
                                        .map(outcome ->
                                                claim.id() + ", seed " + outcome.seed() + ": " + outcome.surprises()))
                                .isEmpty()));
    }
}
