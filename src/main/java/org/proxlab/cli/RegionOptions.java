package org.proxlab.cli;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.proxlab.linear.Require;
import org.proxlab.linear.Subspace;
import org.proxlab.models.PenalisedForm;
import org.proxlab.models.Region;
import picocli.CommandLine.Option;

/** The ball or box of disperse and dro, and how it is searched: from many starts, or with the paper's penalty. */
final class RegionOptions {
    @Option(names = "--radius", paramLabel = "R", order = 30, description = "Stay within R of the origin.")
    private @Nullable Double radius;

    @Option(names = "--box", paramLabel = "LOW,HIGH", order = 31, description = "Or keep each unknown in this range.")
    private @Nullable String box;

    @Option(
            names = {"--penalty-weight", "--lambda"},
            paramLabel = "L",
            order = 57,
            description =
                    "For smoothing and epochs: hold the weight of d(x, B)^2 / 2 at L (default: raised as needed).")
    private @Nullable Double weight;

    @Option(
            names = "--starts",
            paramLabel = "N",
            order = 58,
            description = "For auto on a non-convex problem: try N starts (default: suited to its size).")
    @Limit(max = 10_000_000)
    private @Nullable Integer starts;

    /** Refuses options that do not go together; call it before reading any file. */
    void validate(SolverOptions solving) {
        if ((radius == null) == (box == null)) {
            throw new IllegalArgumentException("give exactly one of --radius R and --box LOW,HIGH");
        }
        if (weight != null && !solving.method().isFromPaper()) {
            throw new IllegalArgumentException("--penalty-weight needs --method smoothing or --method epochs");
        }
        if (starts != null && solving.method() != Method.AUTO) {
            throw new IllegalArgumentException("--starts needs --method auto: the other methods make one run");
        }
    }

    Optional<Integer> starts() {
        return Optional.ofNullable(starts);
    }

    /** Returns the part of the ball or box that lies in V. */
    Region within(Subspace v) {
        if (radius != null) {
            return Region.ball(Require.nonNegative("--radius", radius), v);
        }
        String[] ends = String.valueOf(box).split(",", -1);
        try {
            if (ends.length == 2) {
                return Region.box(end(ends[0]), end(ends[1]), v);
            }
        } catch (NumberFormatException notANumber) {
            throw malformedBox();
        }
        throw malformedBox();
    }

    private static double end(String text) {
        return Require.finite("each end of --box", Double.parseDouble(text));
    }

    private IllegalArgumentException malformedBox() {
        return new IllegalArgumentException("--box needs two numbers, as in --box 0,1, but is '" + box + "'");
    }

    /** Returns the penalised form, solved as {@code --method}, {@code --alpha}, {@code --c} and {@code --audit} say. */
    PenalisedForm penalisedForm(SolverOptions solving) {
        PenalisedForm form = PenalisedForm.solvedBy(
                        schedule -> (problem, options) -> solving.solveAsInPaper(problem, schedule, options))
                .withSchedule(solving::schedule);
        return weight == null ? form : form.withWeight(weight);
    }
}
