package org.proxlab.cli;

import java.io.IOException;
import org.proxlab.claims.dispersion.Experiment;
import org.proxlab.report.ExperimentReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "experiment",
        description = "Runs the paper's Section 7, Algorithm 3 against Algorithm 4, on many instances.",
        footer = {"", "Example:", "  proxlab experiment --instances 30 --report experiment.html"})
final class ExperimentCommand extends BaseCommand {
    @Option(names = "--instances", paramLabel = "N", order = 1, description = "Random instances (default 50).")
    @Limit(max = 100_000)
    private int instances = 50;

    @Override
    int run() throws IOException {
        ExperimentReport report = new ExperimentReport(Experiment.run(
                instances, seed(), done -> progress().show(() -> "instance " + done + " of " + instances)));
        if (wantsJson()) {
            print(report.json());
        } else {
            out().print(report.text() + "\nseed " + seed() + "\n");
        }
        writeReport(report::page);
        return ExitCode.DONE;
    }
}
