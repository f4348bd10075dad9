package org.proxlab.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.proxlab.io.Constraints;
import org.proxlab.io.Table;
import org.proxlab.io.internal.frame.FrameTable.Dates;
import org.proxlab.linear.Require;
import org.proxlab.models.Region;
import org.proxlab.models.robust.RobustDecision;
import org.proxlab.models.robust.RobustModel;
import org.proxlab.report.internal.solving.PenalisedRuns;
import org.proxlab.report.internal.solving.RobustOutput;
import org.proxlab.report.internal.solving.RunSummary;
import org.proxlab.sets.AmbiguitySet;
import org.proxlab.solver.MethodOfMultipliers;
import org.proxlab.solver.Options;
import org.proxlab.solver.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "dro",
        description = "Minimises the worst expectation of <a_i, x> + b_i - S|x|^2 over a ball or box.",
        footer = {
            "",
            "Example:",
            "  proxlab dro src/main/resources/samples/index-losses.csv --ambiguity cvar:0.95 --sum-to 1 --box 0,1"
        })
final class DroCommand extends SolvingCommand {
    private static final String OFFSET = "offset";

    @Parameters(
            paramLabel = "SCENARIOS.csv",
            description = "One scenario a row: a_i, and b_i in an optional column 'offset'; - is standard input.")
    private Path file;

    @Option(
            names = "--ambiguity",
            paramLabel = "SET",
            order = 10,
            description = "The distributions to guard against: simplex (all; the default), cvar:LEVEL or tv:RADIUS.")
    private String ambiguity = "simplex";

    @Option(
            names = "--sigma",
            paramLabel = "S",
            order = 11,
            description = "The weight of -|x|^2 (default 0). Above 0 the problem is not convex.")
    private double sigma;

    @Mixin
    private RegionOptions regionOptions;

    @Override
    int run() throws IOException {
        validate();
        AmbiguitySet set = ambiguitySet();
        Options options =
                plotted(options(solving().method().isFromPaper() ? Options.defaults() : RobustModel.defaultOptions()));
        Table table = tables().readData(file, Dates.LEFT_OUT);
        Table slopes = table.has(OFFSET) ? table.without(OFFSET) : table;
        Constraints constraints = constraints(slopes.names());
        if (solving().method().isFromPaper() && constraints.upperBounds().length > 0) {
            throw new IllegalArgumentException("--method " + solving().method() + " cannot take inequalities, which the"
                    + " paper's problem (31) does not have; use --method auto or multipliers");
        }
        Region region = regionOptions.within(constraints.equalities().subspace());
        RobustModel model = RobustModel.of(slopes.rows(), set, region)
                .withInequalities(constraints.inequalityRows(), constraints.upperBounds())
                .withSigma(sigma)
                .withSeed(seed());
        RobustDecision decision = solve(table.has(OFFSET) ? model.withOffsets(table.column(OFFSET)) : model, options);
        decision.penalised().flatMap(PenalisedRuns::warning).ifPresent(this::warn);
        return publish(summary(decision), new RobustOutput(slopes, ambiguity, decision));
    }

    private void validate() {
        regionOptions.validate(solving());
        Require.nonNegative("--sigma", sigma);
    }

    private AmbiguitySet ambiguitySet() {
        String[] parts = ambiguity.toLowerCase(Locale.ROOT).split(":", 2);
        try {
            return switch (parts[0] + (parts.length == 2 ? ":" : "")) {
                case "simplex" -> AmbiguitySet.simplex();
                case "cvar:" -> AmbiguitySet.cvar(Double.parseDouble(parts[1]));
                case "tv:" -> AmbiguitySet.totalVariation(Double.parseDouble(parts[1]));
                default -> throw malformedAmbiguity();
            };
        } catch (NumberFormatException notANumber) {
            throw malformedAmbiguity();
        }
    }

    private IllegalArgumentException malformedAmbiguity() {
        return new IllegalArgumentException(
                "--ambiguity must be simplex, cvar:LEVEL or tv:RADIUS, as in cvar:0.95, but is '" + ambiguity + "'");
    }

    private RobustDecision solve(RobustModel model, Options options) {
        return switch (solving().method()) {
            case AUTO ->
                regionOptions.starts().map(model::withStarts).orElse(model).solve(options);
            case MULTIPLIERS -> model.solve(new MethodOfMultipliers(), options);
            case SMOOTHING, EPOCHS -> model.solve(regionOptions.penalisedForm(solving()), options);
        };
    }

    private RunSummary summary(RobustDecision decision) {
        Result run = decision.run();
        return new RunSummary(
                solving().methodName(decision.method()),
                run.status(),
                decision.objective(),
                run.stationarity(),
                run.gap(),
                run.iterations(),
                run.seconds());
    }
}
