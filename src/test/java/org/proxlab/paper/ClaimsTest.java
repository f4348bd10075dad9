package org.proxlab.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.net.URI;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.proxlab.FixedSeed;
import org.proxlab.check.Claim;
import org.proxlab.check.Outcome;
import org.proxlab.claims.Paper;
import org.proxlab.claims.internal.ClaimProofs;
import org.proxlab.claims.internal.Standing;
import org.proxlab.claims.internal.StoredProofs;

/**
 * Runs each claim of the main sources as the jqwik property that it is, and checks its certificates if it has any.
 * {@code -Dclaim=ID,ID} chooses some.
 */
@Tag("paper")
class ClaimsTest {
    @TestFactory
    Stream<DynamicTest> claims() {
        return chosen(System.getProperty("claim", "")).stream()
                .map(claim -> dynamicTest(name(claim), sourceCode(claim), () -> comesOutAsNamed(claim)));
    }

    static List<Claim<?>> chosen(String selectors) {
        return selectors.isEmpty() ? Paper.claims() : Paper.claims(List.of(selectors.split(",")));
    }

    /** Returns a name such as "Algorithm 2: printed-stopping-rule: false as printed". */
    static String name(Claim<?> claim) {
        return claim.source() + ": " + claim.id() + ": "
                + Standing.expectedOf(claim).label();
    }

    /** Lets an IDE open the claim from its test. */
    private static URI sourceCode(Claim<?> claim) {
        return URI.create("class:" + claim.getClass().getName());
    }

    private static void comesOutAsNamed(Claim<?> claim) {
        Outcome outcome = claim.examine(FixedSeed.VALUE);
        ClaimProofs proofs = ClaimProofs.of(claim.id(), StoredProofs.verify(List.of(claim.id())));

        assertThat(Standing.of(outcome, proofs))
                .as("%s with seed %d: %s", claim.id(), outcome.seed(), String.join("; ", outcome.surprises()))
                .isEqualTo(Standing.expectedOf(claim));
    }
}
