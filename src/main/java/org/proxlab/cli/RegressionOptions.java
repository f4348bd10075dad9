package org.proxlab.cli;

import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.proxlab.models.regression.Loss;
import org.proxlab.models.regression.Penalty;
import org.proxlab.models.regression.Regression;
import org.proxlab.report.Numbers;
import picocli.CommandLine.Option;

/** The options of {@code fit} that choose its loss, its penalty and the treatment of the columns. */
final class RegressionOptions {
    enum LossName {
        SQUARED,
        ABSOLUTE,
        HUBER,
        GEMAN_MCCLURE,
        LOGISTIC;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    enum PenaltyName {
        L1,
        MCP,
        SCAD;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Option(
            names = "--loss",
            paramLabel = "NAME",
            order = 20,
            description = "squared (default), absolute, huber, geman-mcclure or logistic.")
    private LossName loss = LossName.SQUARED;

    @Option(names = "--delta", paramLabel = "D", order = 21, description = "Where huber turns linear (default 1.345).")
    private @Nullable Double delta;

    @Option(
            names = "--scale",
            paramLabel = "S",
            order = 22,
            description = "Residuals' unit for geman-mcclure (default 1).")
    private @Nullable Double scale;

    @Option(names = "--penalty", paramLabel = "NAME", order = 23, description = "l1 (default), mcp or scad.")
    private PenaltyName penalty = PenaltyName.L1;

    @Option(
            names = "--theta",
            paramLabel = "T",
            order = 24,
            description = "The penalty is flat beyond T lambda (default 3 for mcp, 3.7 for scad).")
    private @Nullable Double theta;

    @Option(names = "--no-intercept", order = 26, description = "Fit no intercept.")
    private boolean noIntercept;

    @Option(
            names = "--standardize",
            order = 27,
            description = "Penalise each coefficient times the standard deviation of its column.")
    private boolean standardize;

    /** Refuses a parameter that the chosen loss or penalty would ignore. */
    void check() {
        refuseUnless(delta == null || loss == LossName.HUBER, "--delta needs --loss huber");
        refuseUnless(scale == null || loss == LossName.GEMAN_MCCLURE, "--scale needs --loss geman-mcclure");
        refuseUnless(theta == null || penalty != PenaltyName.L1, "--theta needs --penalty mcp or --penalty scad");
    }

    private static void refuseUnless(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }

    Regression applyTo(Regression regression) {
        return regression
                .withLoss(loss())
                .withPenalty(penalty())
                .withIntercept(!noIntercept)
                .withStandardization(standardize);
    }

    boolean isLogistic() {
        return loss == LossName.LOGISTIC;
    }

    boolean hasIntercept() {
        return !noIntercept;
    }

    /** Returns words such as "huber loss (delta 1.345), l1 penalty". */
    String description() {
        String lossParameter = switch (loss) {
            case HUBER -> " (delta " + Numbers.precise(delta()) + ")";
            case GEMAN_MCCLURE -> " (scale " + Numbers.precise(scale()) + ")";
            default -> "";
        };
        String penaltyParameter = penalty == PenaltyName.L1 ? "" : " (theta " + Numbers.precise(theta()) + ")";
        return loss + " loss" + lossParameter + ", " + (standardize ? "standardized " : "") + penalty + " penalty"
                + penaltyParameter;
    }

    private Loss loss() {
        return switch (loss) {
            case SQUARED -> Loss.squared();
            case ABSOLUTE -> Loss.absolute();
            case HUBER -> Loss.huber(delta());
            case GEMAN_MCCLURE -> Loss.gemanMcClure(scale());
            case LOGISTIC -> Loss.logistic();
        };
    }

    private Penalty penalty() {
        return switch (penalty) {
            case L1 -> Penalty.l1();
            case MCP -> Penalty.mcp(theta());
            case SCAD -> Penalty.scad(theta());
        };
    }

    private double delta() {
        return Objects.requireNonNullElse(delta, 1.345);
    }

    private double scale() {
        return Objects.requireNonNullElse(scale, 1.0);
    }

    private double theta() {
        return Objects.requireNonNullElse(theta, penalty == PenaltyName.MCP ? 3 : 3.7);
    }
}
