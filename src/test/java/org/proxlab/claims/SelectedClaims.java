package org.proxlab.claims;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.PostDiscoveryFilter;

/** Narrows the suite to the claims that {@code mvn test -Dclaim=ID,ID} names. */
public final class SelectedClaims implements PostDiscoveryFilter {
    private final String selectors = System.getProperty("claim", "");
    private final Set<String> selected = selectors.isEmpty()
            ? Set.of()
            : Paper.claims(List.of(selectors.split(","))).stream()
                    .map(claim -> claim.getClass().getName())
                    .collect(Collectors.toSet());

    @Override
    public FilterResult apply(TestDescriptor test) {
        return FilterResult.includedIf(selected.isEmpty()
                || !(test.getSource().orElse(null) instanceof MethodSource method)
                || selected.contains(method.getClassName()));
    }
}
