package org.proxlab.cli;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.proxlab.claims.smoothing.Audit;
import org.proxlab.linear.Require;
import org.proxlab.report.AuditSummary;
import org.proxlab.solver.EpochSmoothing;
import org.proxlab.solver.Options;
import org.proxlab.solver.Problem;
import org.proxlab.solver.Result;
import org.proxlab.solver.Schedule;
import org.proxlab.solver.Solver;
import org.proxlab.solver.VariableSmoothing;
import picocli.CommandLine.Option;

/** The options that choose a method and say when it stops. */
final class SolverOptions {
    @Option(
            names = "--method",
            paramLabel = "NAME",
            order = 50,
            description = "auto (default), multipliers, or the paper's Algorithms 1 and 2: smoothing, epochs.")
    private Method method = Method.AUTO;

    @Option(
            names = "--tolerance",
            paramLabel = "T",
            order = 51,
            description = "Stop at this accuracy: relative, but absolute for smoothing and epochs (default 1e-8).")
    private @Nullable Double tolerance;

    @Option(names = "--max-iterations", paramLabel = "K", order = 52, description = "Stop after K steps.")
    @Limit(min = 0, max = Long.MAX_VALUE)
    private @Nullable Long maxIterations;

    @Option(names = "--time-limit", paramLabel = "SECONDS", order = 53, description = "Stop after this much solving.")
    private @Nullable Double timeLimit;

    @Option(
            names = "--alpha",
            paramLabel = "A",
            order = 54,
            description = "For smoothing and epochs: mu_k = C k^(-A), with 0 < A < 1 (default 1/3).")
    private @Nullable Double alpha;

    @Option(names = "--c", paramLabel = "C", order = 55, description = "That C (default: suited to the problem).")
    private @Nullable Double c;

    @Option(
            names = "--audit",
            order = 56,
            description = "For smoothing and epochs: hold every step against the paper's inequalities.")
    private boolean audit;

    private final AuditSummary audits = new AuditSummary();
    private double toleranceInForce = Options.defaults().tolerance();

    Method method() {
        return method;
    }

    /** Returns the name of the method that ran, given that of the one that "auto" chose. */
    String methodName(String chosenByAuto) {
        return method == Method.AUTO ? chosenByAuto : method.toString();
    }

    /** Returns the tolerance of the options last made by {@link #limit}. */
    double tolerance() {
        return toleranceInForce;
    }

    /** Returns the defaults under whatever limits the user set. */
    Options limit(Options defaults) {
        if (!method.isFromPaper() && (audit || alpha != null || c != null)) {
            throw new IllegalArgumentException("--audit, --alpha and --c need --method smoothing or --method epochs");
        }
        Options options = defaults;
        if (tolerance != null) {
            options = options.withTolerance(Require.nonNegative("--tolerance", tolerance));
        }
        if (maxIterations != null) {
            options = options.withMaxIterations(maxIterations);
        }
        if (timeLimit != null) {
            double seconds = Require.nonNegative("--time-limit", timeLimit);
            options = options.withTimeLimit(Duration.ofNanos((long) (seconds * 1e9)));
        }
        toleranceInForce = options.tolerance();
        return options;
    }

    /** Returns a schedule with the user's {@code --alpha} and {@code --c} in place of its own. */
    Schedule schedule(Schedule defaults) {
        return new Schedule(
                Objects.requireNonNullElse(alpha, defaults.alpha()), Objects.requireNonNullElse(c, defaults.c()));
    }

    /** Returns Algorithm 1 or 2, as {@code --method} says, audited if that was asked for. */
    Solver paperSolver() {
        return (problem, options) -> solveAsInPaper(problem, schedule(Schedule.suitedTo(problem)), options);
    }

    /** Runs Algorithm 1 or 2 with exactly this schedule, audited if that was asked for. */
    Result solveAsInPaper(Problem problem, Schedule schedule, Options options) {
        Solver solver = method == Method.EPOCHS ? new EpochSmoothing(schedule) : new VariableSmoothing(schedule);
        if (!audit) {
            return solver.solve(problem, options);
        }
        Audit auditor = new Audit(problem, schedule);
        Result result = solver.solve(problem, options.withListener(auditor));
        audits.add(auditor);
        return result;
    }

    /** Returns the audit of the runs so far, if one was asked for. */
    Optional<AuditSummary> audit() {
        return audit ? Optional.of(audits) : Optional.empty();
    }
}
