package org.proxlab.cli;

import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.proxlab.io.Names;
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
        QUANTILE,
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
            description = "squared (default), absolute, quantile, huber, geman-mcclure or logistic.")
    private LossName loss = LossName.SQUARED;

    @Option(names = "--tau", paramLabel = "T", order = 21, description = "The quantile to predict (default 0.5).")
    private @Nullable Double tau;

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

    @Option(
            names = "--bounds",
            paramLabel = "LOW,HIGH",
            order = 39,
            description = "Keep every coefficient but the intercept in this range; inf and -inf are allowed.")
    private @Nullable String bounds;

    /** Refuses a parameter that the chosen loss or penalty would ignore. */
    void check() {
        refuseUnless(delta == null || loss == LossName.HUBER, "--delta needs --loss huber");
        refuseUnless(scale == null || loss == LossName.GEMAN_MCCLURE, "--scale needs --loss geman-mcclure");
        refuseUnless(theta == null || penalty != PenaltyName.L1, "--theta needs --penalty mcp or --penalty scad");
        refuseUnless(tau == null || loss == LossName.QUANTILE, "--tau needs --loss quantile");
        refuseUnless(tau() > 0 && tau() < 1, "--tau must lie strictly between 0 and 1, but is " + tau);
        double[] range = range();
        refuseUnless(
                range[0] <= range[1] && range[0] < Double.POSITIVE_INFINITY && range[1] > Double.NEGATIVE_INFINITY,
                "--bounds leaves no finite value between its ends: " + bounds);
    }

    private static void refuseUnless(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }

    /** Sets all but the loss, which the preparation of the data has set. */
    Regression applyTo(Regression regression) {
        Regression model =
                regression.withPenalty(penalty()).withIntercept(!noIntercept).withStandardization(standardize);
        return bounds == null ? model : model.withBounds(range()[0], range()[1]);
    }

    private double[] range() {
        String text = Objects.requireNonNullElse(bounds, "-inf,inf");
        String end = " *[-+]?(inf(inity)?|(\\d+\\.?\\d*|\\.\\d+)(e[-+]?\\d+)?) *";
        refuseUnless(
                text.matches("(?i)" + end + "," + end),
                "--bounds needs two numbers, as in --bounds 0,inf, but is " + Names.quoted(text));
        return Arrays.stream(text.split(",", 0))
                .mapToDouble(number -> Double.parseDouble(number.replaceFirst("(?i)inf(inity)?", "Infinity")))
                .toArray();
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
            case QUANTILE -> " (tau " + Numbers.precise(tau()) + ")";
            case HUBER -> " (delta " + Numbers.precise(delta()) + ")";
            case GEMAN_MCCLURE -> " (scale " + Numbers.precise(scale()) + ")";
            default -> "";
        };
        String penaltyParameter = penalty == PenaltyName.L1 ? "" : " (theta " + Numbers.precise(theta()) + ")";
        return loss + " loss" + lossParameter + ", " + (standardize ? "standardized " : "") + penalty + " penalty"
                + penaltyParameter;
    }

    /** Returns the end of the model's description, such as ", coefficients from 0 to inf". */
    String boundsDescription() {
        return bounds == null
                ? ""
                : ", coefficients from " + Numbers.precise(range()[0]) + " to " + Numbers.precise(range()[1]);
    }

    Loss loss() {
        return switch (loss) {
            case SQUARED -> Loss.squared();
            case ABSOLUTE -> Loss.absolute();
            case QUANTILE -> Loss.quantile(tau());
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

    private double tau() {
        return Objects.requireNonNullElse(tau, 0.5);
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
