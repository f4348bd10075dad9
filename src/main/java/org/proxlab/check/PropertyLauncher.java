package org.proxlab.check;

import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/** Runs a claim's property on jqwik outside a test run. One runs at a time, since jqwik keeps global state. */
final class PropertyLauncher {
    /** Held so that its level survives: jqwik announces at every start that its database is off. */
    private static final Logger JQWIK_LOG = Logger.getLogger("net.jqwik");

    private static final Launcher LAUNCHER = LauncherFactory.create(LauncherConfig.builder()
            .enableTestExecutionListenerAutoRegistration(false)
            .enablePostDiscoveryFilterAutoRegistration(false)
            .enableLauncherSessionListenerAutoRegistration(false)
            .build());

    // jqwik makes the property's object itself, so the request and its answer pass through these.
    private static @Nullable Examination<?> requested;
    private static @Nullable Outcome reported;

    private PropertyLauncher() {}

    static synchronized Outcome run(Examination<?> examination) {
        JQWIK_LOG.setLevel(Level.WARNING);
        requested = examination;
        reported = null;
        SummaryGeneratingListener listener = new SummaryGeneratingListener();
        LAUNCHER.execute(
                LauncherDiscoveryRequestBuilder.request()
                        .selectors(DiscoverySelectors.selectClass(Requested.class))
                        .filters(EngineFilter.includeEngines("jqwik"))
                        .enableImplicitConfigurationParameters(false)
                        .configurationParameter("jqwik.database", "")
                        .configurationParameter("jqwik.reporting.usejunitplatform", "true")
                        .configurationParameter("jqwik.reporting.onlyfailures", "true")
                        .build(),
                listener);
        if (reported == null) {
            Throwable cause = listener.getSummary().getFailures().get(0).getException();
            throw new IllegalArgumentException("the claim could not be examined: " + cause, cause);
        }
        return reported;
    }

    static final class Requested extends ClaimProperty {
        @Override
        Examination<?> examination() {
            return Objects.requireNonNull(requested);
        }

        @Override
        void report(Outcome outcome) {
            reported = outcome;
        }
    }
}
