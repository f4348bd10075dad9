package org.proxlab.claims;

import java.util.List;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.launcher.PostDiscoveryFilter;

/** Narrows the suite to the claims that {@code mvn test -Dclaim=ID,ID} names. */
public final class SelectedClaims implements PostDiscoveryFilter {
    private final String selectors;
    private List<TestSource> selected;

    public SelectedClaims() {
        this(System.getProperty("claim", ""));
    }

    SelectedClaims(String selectors) {
        this.selectors = selectors;
    }

    /** Goes by a property's parent, since its own source is the class that all claims inherit it from. */
    @Override
    public FilterResult apply(TestDescriptor test) {
        return FilterResult.includedIf(selectors.isEmpty()
                || test.isContainer()
                || test.getParent()
                        .flatMap(TestDescriptor::getSource)
                        .filter(selected()::contains)
                        .isPresent());
    }

    // Not in the constructor, where the service loader would hide the message about an unknown id.
    private List<TestSource> selected() {
        if (selected == null) {
            selected = Paper.claims(List.of(selectors.split(","))).stream()
                    .<TestSource>map(claim -> ClassSource.from(claim.getClass()))
                    .toList();
        }
        return selected;
    }
}
