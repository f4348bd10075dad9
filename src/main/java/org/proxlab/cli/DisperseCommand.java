package org.proxlab.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.proxlab.io.Table;
import org.proxlab.io.internal.frame.FrameTable.Dates;
import org.proxlab.models.Region;
import org.proxlab.models.dispersion.Dispersion;
import org.proxlab.models.dispersion.DispersionResult;
import org.proxlab.models.dispersion.Formulation;
import org.proxlab.models.dispersion.MultiStart;
import org.proxlab.report.internal.solving.DispersionOutput;
import org.proxlab.report.internal.solving.PenalisedRuns;
import org.proxlab.report.internal.solving.RunSummary;
import org.proxlab.solver.MethodOfMultipliers;
import org.proxlab.solver.Options;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "disperse",
        description = "Finds the point of a ball or box that is furthest from its nearest row.",
        footer = {
            "",
            "Example:",
            "  proxlab disperse src/main/resources/samples/wells.csv --box 0,10 --report wells.html"
        })
final class DisperseCommand extends SolvingCommand {
    @Parameters(paramLabel = "POINTS.csv", description = "One point a row; - is standard input.")
    private Path file;

    @Mixin
    private RegionOptions regionOptions;

    @Option(
            names = "--formulation",
            paramLabel = "NAME",
            order = 59,
            description = "For the other methods: affine (default; the paper's Algorithm 3) or copies (Algorithm 4).")
    private @Nullable Formulation formulation;

    @Override
    int run() throws IOException {
        validate();
        Options options = options(Options.defaults());
        Table table = tables().readData(file, Dates.KEPT);
        Region region = regionOptions.within(constraints(table.names()).subspace());
        DispersionResult result = solve(new Dispersion(table.rows(), region), options);
        result.penalised().flatMap(PenalisedRuns::warning).ifPresent(this::warn);
        RunSummary summary = new RunSummary(
                solving().methodName("multistart"),
                result.status(),
                result.objective(),
                result.stationarity(),
                result.gap(),
                result.iterations(),
                result.seconds());
        return publish(summary, new DispersionOutput(table, region, result));
    }

    private void validate() {
        regionOptions.validate(solving());
        if (solving().method() == Method.AUTO && formulation != null) {
            throw new IllegalArgumentException("--formulation needs --method smoothing, epochs or multipliers");
        }
    }

    private DispersionResult solve(Dispersion problem, Options options) {
        Formulation chosen = Objects.requireNonNullElse(formulation, Formulation.AFFINE);
        return switch (solving().method()) {
            case AUTO -> problem.solve(multiStart(), options);
            case MULTIPLIERS -> problem.solve(chosen, new MethodOfMultipliers(), plotted(options));
            case SMOOTHING, EPOCHS -> problem.solve(chosen, regionOptions.penalisedForm(solving()), plotted(options));
        };
    }

    private MultiStart multiStart() {
        MultiStart seeded = MultiStart.defaults().withSeed(seed());
        return regionOptions.starts().map(seeded::withStarts).orElse(seeded);
    }
}
