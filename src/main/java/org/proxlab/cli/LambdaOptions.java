package org.proxlab.cli;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.proxlab.linear.Require;
import org.proxlab.models.regression.Fit;
import org.proxlab.models.regression.Regression;
import org.proxlab.report.Numbers;
import picocli.CommandLine.Option;

/** The options of {@code fit} that ask for one λ, a path of them, or a choice by cross-validation. */
final class LambdaOptions {
    private static final int DEFAULT_COUNT = 100;
    private static final double DEFAULT_MIN_RATIO = 0.01;

    @Option(names = "--lambda", paramLabel = "L", order = 10, description = "Fit this weight of the penalty.")
    private @Nullable Double lambda;

    @Option(
            names = "--path",
            paramLabel = "COUNT",
            arity = "0..1",
            fallbackValue = "" + DEFAULT_COUNT,
            order = 11,
            description = "Fit COUNT lambdas (default 100), from the one that gives the empty model downwards.")
    @Limit(max = Regression.MAX_PATH_LENGTH)
    private @Nullable Integer count;

    @Option(
            names = "--min-ratio",
            paramLabel = "R",
            order = 12,
            description = "End the path at R times its first lambda (default 0.01).")
    private @Nullable Double minRatio;

    @Option(
            names = "--cv",
            paramLabel = "FOLDS",
            order = 13,
            description = "Fit the path, and choose its lambda by cross-validation.")
    @Limit(min = 2, max = Regression.MAX_FOLDS)
    private @Nullable Integer folds;

    void check() {
        if (lambda == null && count == null && folds == null) {
            throw new IllegalArgumentException("say which lambda to fit: --lambda L, --path or --cv FOLDS");
        }
        if (lambda != null && (count != null || folds != null || minRatio != null)) {
            throw new IllegalArgumentException("--lambda fits one value, so it excludes --path, --min-ratio and --cv");
        }
        if (minRatio != null && !(minRatio > 0 && minRatio < 1)) {
            throw new IllegalArgumentException("--min-ratio must lie strictly between 0 and 1, but is " + minRatio);
        }
        Require.nonNegative("--lambda", Objects.requireNonNullElse(lambda, 0.0));
    }

    void requireEnough(int observations) {
        if (folds != null && folds > observations) {
            throw new IllegalArgumentException(
                    "--cv has " + folds + " folds, more than the " + Numbers.count(observations, "observation"));
        }
    }

    /** Returns whether the command ends with one fit, given or chosen, and not with a whole path. */
    boolean endsWithOneFit() {
        return lambda != null || folds != null;
    }

    boolean isSingle() {
        return lambda != null;
    }

    int count() {
        return isSingle() ? 1 : Objects.requireNonNullElse(count, DEFAULT_COUNT);
    }

    OptionalInt folds() {
        return folds == null ? OptionalInt.empty() : OptionalInt.of(folds);
    }

    List<Fit> fit(Regression regression) {
        return lambda != null
                ? List.of(regression.fit(lambda))
                : regression.path(count(), Objects.requireNonNullElse(minRatio, DEFAULT_MIN_RATIO));
    }
}
