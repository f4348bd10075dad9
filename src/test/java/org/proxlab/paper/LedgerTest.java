package org.proxlab.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectPackage;
import static org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder.request;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.platform.launcher.TagFilter;
import org.junit.platform.launcher.TestPlan;
import org.junit.platform.launcher.core.LauncherFactory;
import org.proxlab.claims.Paper;
import org.proxlab.claims.internal.Parts;
import org.proxlab.claims.internal.Standing;

class LedgerTest {
    @Test
    void followsThePaperAndHidesNoFailureOrOmission() {
        Ledger ledger = new Ledger();
        ledger.add(new Ledger.Entry("Lemma A.3", "aBound", false, Standing.UNEXPECTED));
        ledger.add(new Ledger.Entry("Theorem 4.1, proof", "count", true, Standing.ERRATUM));
        ledger.add(new Ledger.Entry("Theorem 4.1, (14)", "rate", true, Standing.PROVED_AT_ONE_CHOICE));
        ledger.setTitle("Theorem 4.1", "Theorem 4.1: epochs");

        assertThat(ledger.text(9, 7))
                .containsSubsequence(
                        "seed 7",
                        """
                        Theorem 4.1: epochs
                          proved at one choice  rate
                          FALSE AS PRINTED      count
                        Lemma A.3
                          NOT AS EXPECTED       aBound()
                        """,
                        "Ran 1 of the properties",
                        "1  NOT as expected",
                        "Ran 2 of the 9 claims",
                        "1  proved at one choice",
                        "FALSE AS PRINTED: Theorem 4.1, proof.",
                        "NOT AS EXPECTED: Lemma A.3.");
    }

    @Test
    void aClaimsTestIsNamedForItsPlaceAndStanding() {
        assertThat(ClaimsTest.chosen("printed-stopping-rule,descent-step,bounded-run-rate,penalty-limit-solves"))
                .extracting(ClaimsTest::name)
                .containsExactly(
                        "Theorem 3.1, (5): descent-step: proved for all",
                        "Theorem 3.2: bounded-run-rate: proved in part",
                        "Algorithm 2: printed-stopping-rule: false as printed",
                        "Theorem A.1: penalty-limit-solves: holds");
    }

    @Test
    void eachOfTheSixteenNumberedResultsHasItsProperties() {
        List<String> results = Paper.claims().stream()
                .map(claim -> Parts.of(claim.source()))
                .filter(part -> part.matches("(Lemma|Proposition|Theorem) .*"))
                .distinct()
                .toList();
        TestPlan plan = LauncherFactory.create()
                .discover(request()
                        .selectors(selectPackage(getClass().getPackageName()))
                        .filters(TagFilter.includeTags("paper"))
                        .build());

        assertThat(plan.getRoots().stream()
                        .flatMap(root -> plan.getDescendants(root).stream())
                        .filter(test -> test.isTest())
                        .map(test -> test.getDisplayName().split(":", 2)[0])
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(results)
                .hasSize(16);
    }
}
