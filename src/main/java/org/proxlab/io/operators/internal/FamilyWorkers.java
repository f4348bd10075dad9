package org.proxlab.io.operators.internal;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.proxlab.laws.CheckOptions;
import org.proxlab.laws.internal.family.FamilyCheck;
import org.proxlab.laws.internal.family.FamilyReport;
import org.proxlab.laws.internal.family.FamilyReport.Verdict;

/** Checks families side by side. Each worker keeps one server, and replaces it only after a crash or a hang. */
final class FamilyWorkers {
    /** Each worker holds its own copy of the library in memory. */
    private static final int MOST_WORKERS = 8;

    private final Launcher launcher;
    private final List<FamilyListing> families;
    private final CheckOptions options;
    private final FailureCache cache;
    private final Consumer<FamilyReport> onVerdict;
    private final List<CompletableFuture<FamilyReport>> reports = new ArrayList<>();
    private final AtomicInteger next = new AtomicInteger();

    /** Takes a listener that is told each report as soon as it is ready, on any thread. */
    FamilyWorkers(
            Launcher launcher,
            List<FamilyListing> families,
            CheckOptions options,
            FailureCache cache,
            Consumer<FamilyReport> onVerdict) {
        this.cache = cache;
        this.onVerdict = onVerdict;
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
                try {
                    FamilyReport report = checkUnlessInterrupted(families.get(k));
                    onVerdict.accept(report);
                    reports.get(k).complete(report);
                } catch (RuntimeException | Error e) {
                    reports.get(k).completeExceptionally(e);
                }
            }
            return true;
        }

        /** Ctrl-C kills the servers, which ends the check under way and lets no other start. */
        private FamilyReport checkUnlessInterrupted(FamilyListing family) {
            try {
                if (!Background.isShuttingDown()) {
                    return check(family);
                }
            } catch (RuntimeException e) {
                if (!Background.isShuttingDown()) {
                    throw e;
                }
            }
            return FamilyReport.unfinished(family.name(), options.seed());
        }

        private FamilyReport check(FamilyListing family) {
            server.printed().forgetLastLines();
            RemoteFamily remote = new RemoteFamily(family, this);
            FailureCache.Entry past = cache.open(family.name());
            FamilyReport report = FamilyCheck.of(remote, options, past.failures());
            boolean isInterrupted = Background.isShuttingDown();
            report = isInterrupted ? report.interrupted() : report;
            report = report.with(past.save(report.report(), !isInterrupted && report.verdict() != Verdict.SKIPPED));
            return new FamilyFindings(family, remote.memberCode(), options.language()).complete(report);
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
