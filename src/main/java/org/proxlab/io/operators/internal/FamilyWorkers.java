package org.proxlab.io.operators.internal;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.proxlab.laws.CheckOptions;
import org.proxlab.laws.internal.family.FamilyCheck;
import org.proxlab.laws.internal.family.FamilyReport;

/** Checks families side by side. Each worker keeps one server, and replaces it only after a crash or a hang. */
final class FamilyWorkers {
    /** Each worker holds its own copy of the library in memory. */
    private static final int MOST_WORKERS = 8;

    private final Launcher launcher;
    private final List<FamilyListing> families;
    private final CheckOptions options;
    private final List<CompletableFuture<FamilyReport>> reports = new ArrayList<>();
    private final AtomicInteger next = new AtomicInteger();

    FamilyWorkers(Launcher launcher, List<FamilyListing> families, CheckOptions options) {
        this.launcher = launcher;
        this.families = families;
        this.options = options;
        families.forEach(family -> reports.add(new CompletableFuture<>()));
    }

    /** Starts the workers, and returns the reports in the order of the families. Taking one waits for it. */
    Iterator<FamilyReport> start(Server first) {
        int workers = Math.min(Math.min(Runtime.getRuntime().availableProcessors(), MOST_WORKERS), families.size());
        Background.attempt(() -> new Worker(first).work());
        for (int k = 1; k < workers; k++) {
            // A worker takes no family before it is ready, so one that loads slowly or not at all delays nothing.
            Background.attempt(() -> new Worker(launcher.start()).work());
        }
        return reports.stream().map(FamilyWorkers::await).iterator();
    }

    private static FamilyReport await(CompletableFuture<FamilyReport> report) {
        try {
            return report.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private final class Worker implements Supplier<Server> {
        private Server server;

        Worker(Server server) {
            this.server = server;
        }

        boolean work() {
            for (int k = next.getAndIncrement(); k < families.size(); k = next.getAndIncrement()) {
                FamilyListing family = families.get(k);
                server.printed().forgetLastLines();
                try {
                    RemoteFamily remote = new RemoteFamily(family, this);
                    FamilyReport report = FamilyCheck.ofFamily(remote, options);
                    reports.get(k)
                            .complete(new FamilyFindings(family, remote.memberCode(), options.language())
                                    .complete(report));
                } catch (RuntimeException | Error e) {
                    reports.get(k).completeExceptionally(e);
                }
            }
            return true;
        }

        @Override
        public Server get() {
            if (server.isLost()) {
                server.close();
                server = launcher.start();
                server.printed().forgetLastLines();
            }
            return server;
        }
    }
}
