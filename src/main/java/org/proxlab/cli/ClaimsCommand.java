package org.proxlab.cli;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.proxlab.check.Claim;
import org.proxlab.check.Outcome;
import org.proxlab.claims.Paper;
import org.proxlab.claims.internal.StoredProofs;
import org.proxlab.io.JavaSource;
import org.proxlab.prove.Conclusion;
import org.proxlab.report.ClaimsReport;
import org.proxlab.report.ClaimsSummary;
import org.proxlab.report.Json;
import org.proxlab.report.Numbers;
import org.proxlab.report.ResultTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "claims",
        description = "Checks the paper's statements, or your own, on random instances.",
        footer = {"", "Example:", "  proxlab claims \"Theorem 4.1\" --report claims.html"})
final class ClaimsCommand extends BaseCommand {
    @Parameters(
            paramLabel = "ID_OR_PREFIX",
            description = "A claim's id, or the start of ids or sources (default: every claim).")
    private List<String> selectors = List.of();

    @Option(names = "--list", order = 1, description = "List the claims without checking them.")
    private boolean list;

    @Option(
            names = "--tries",
            paramLabel = "N",
            order = 2,
            description = "Instances for each claim (default: its own number).")
    @Limit(max = 1_000_000)
    private @Nullable Integer tries;

    @Option(
            names = "--file",
            paramLabel = "MyClaim.java",
            order = 3,
            description = "Compile and check the claims in this file. This runs its code.")
    private @Nullable Path file;

    private final Set<String> ownIds = new HashSet<>();

    @Override
    int run() throws IOException {
        if (list && wantsReport()) {
            throw new IllegalArgumentException("--list checks nothing, so it has no --report");
        }
        List<Claim<?>> claims = selected();
        return list ? list(claims) : check(claims);
    }

    private List<Claim<?>> selected() throws IOException {
        if (file == null) {
            return selectors.isEmpty() ? Paper.claims() : Paper.claims(selectors);
        }
        protect(file);
        List<Claim<?>> claims = new ArrayList<>(claimsIn(file));
        claims.forEach(claim -> ownIds.add(claim.id()));
        if (!selectors.isEmpty()) {
            claims.addAll(Paper.claims(selectors));
        }
        return claims;
    }

    private static List<Claim<?>> claimsIn(Path source) {
        List<Claim<?>> claims = JavaSource.compile(source).stream()
                .filter(type -> Claim.class.isAssignableFrom(type) && !Modifier.isAbstract(type.getModifiers()))
                .<Claim<?>>map(type -> (Claim<?>) JavaSource.instantiate(type))
                .toList();
        if (claims.isEmpty()) {
            throw new IllegalArgumentException(source + " has no class that extends " + Claim.class.getName());
        }
        return claims;
    }

    private int list(List<Claim<?>> claims) throws IOException {
        if (wantsJson()) {
            List<Json> rows = claims.stream()
                    .map(claim -> new Json()
                            .put("id", claim.id())
                            .put("source", claim.source())
                            .put("expected", claim.expected()))
                    .toList();
            print(new Json().put("claims", rows));
        } else {
            ResultTable table = new ResultTable("claim", "source", "expected");
            claims.forEach(claim ->
                    table.row(claim.id(), claim.source(), claim.expected().label()));
            out().print(table.text());
        }
        return ExitCode.DONE;
    }

    private int check(List<Claim<?>> claims) throws IOException {
        // A user's claim has no proof, even if it has the id of one of the paper's.
        List<String> ofPaper = claims.stream()
                .map(Claim::id)
                .filter(id -> !ownIds.contains(id))
                .toList();
        CompletableFuture<Map<String, Conclusion>> verifying =
                CompletableFuture.supplyAsync(() -> StoredProofs.verify(ofPaper));
        List<Outcome> outcomes = new ArrayList<>();
        for (Claim<?> claim : claims) {
            String stage = "claim " + (outcomes.size() + 1) + " of " + claims.size() + ": " + claim.id();
            outcomes.add(claim.examine(
                    seed(),
                    tries == null ? OptionalInt.empty() : OptionalInt.of(tries),
                    done -> progress().show(() -> stage + ", instance " + Numbers.count(done))));
        }
        Map<String, Conclusion> proofs = verifying.join();
        if (wantsJson()) {
            print(ClaimsSummary.json(outcomes, proofs));
        } else {
            out().print(ClaimsSummary.text(outcomes, proofs));
        }
        writeReport(() -> ClaimsReport.page(outcomes, proofs, this::reproduction));
        return outcomes.stream().allMatch(Outcome::asExpected) ? ExitCode.DONE : ExitCode.FAILED;
    }

    private String reproduction(Outcome outcome) {
        List<String> words = new ArrayList<>(List.of("claims"));
        words.addAll(ownIds.contains(outcome.id()) ? List.of("--file", String.valueOf(file)) : List.of(outcome.id()));
        words.addAll(List.of("--seed", Long.toString(seed())));
        if (tries != null) {
            words.addAll(List.of("--tries", tries.toString()));
        }
        return Main.commandLine(words);
    }
}
