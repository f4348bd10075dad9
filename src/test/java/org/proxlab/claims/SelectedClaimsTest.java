package org.proxlab.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;
import static org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder.request;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;
import org.junit.platform.launcher.core.LauncherFactory;

class SelectedClaimsTest {
    @Test
    void keepsOnlyTheNamedClaims() {
        assertThat(discovered("descent-step,criticality-rate"))
                .containsExactlyInAnyOrder("DescentStep", "CriticalityRate");
    }

    @Test
    void keepsEveryClaimWhenNoneIsNamed() {
        assertThat(discovered("")).hasSameSizeAs(Paper.claims());
    }

    private static List<String> discovered(String selectors) {
        TestPlan plan = LauncherFactory.create()
                .discover(request()
                        .selectors(selectClass(ClaimsSuiteTest.class))
                        .filters(new SelectedClaims(selectors))
                        .build());
        return plan.getRoots().stream()
                .flatMap(root -> plan.getDescendants(root).stream())
                .filter(TestIdentifier::isTest)
                .map(property -> plan.getParent(property).orElseThrow().getDisplayName())
                .toList();
    }
}
