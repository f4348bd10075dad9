package org.proxlab.cli;

import java.io.IOException;
import java.util.List;
import org.proxlab.claims.internal.Looseness;
import org.proxlab.report.internal.LoosenessReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "looseness",
        description = "Proves by how much the first bound of the paper's Theorem 3.1 can be improved.",
        footer = {"", "Example:", "  proxlab looseness --steps 4 --report looseness.html"})
final class LoosenessCommand extends BaseCommand {
    @Option(names = "--steps", paramLabel = "K", order = 1, description = "The most steps in the table (default 8).")
    @Limit(max = 20)
    private int steps = 8;

    @Override
    int run() throws IOException {
        int count = steps * Looseness.ALPHAS.size();
        List<Looseness> cells =
                Looseness.table(steps, done -> progress().show(() -> done + " of " + count + " bounds done"));
        long unproved =
                cells.stream().filter(cell -> cell.provedDivisor().isEmpty()).count();
        if (unproved > 0) {
            warn("no better bound was proved for " + unproved + " of the " + count + " entries");
        }
        LoosenessReport report = new LoosenessReport(cells);
        if (wantsJson()) {
            print(report.json());
        } else {
            out().print(report.text());
        }
        writeReport(report::page);
        return unproved == 0 ? ExitCode.DONE : ExitCode.STOPPED_SHORT;
    }
}
