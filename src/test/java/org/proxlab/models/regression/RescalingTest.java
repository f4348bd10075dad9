package org.proxlab.models.regression;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.proxlab.FixedSeed;
import org.proxlab.linear.Vectors;
import org.proxlab.models.regression.Instance.LossKind;
import org.proxlab.models.regression.Instance.OperatorKind;
import org.proxlab.models.regression.Instance.PenaltyKind;
import org.proxlab.solver.EpochSmoothing;
import org.proxlab.solver.MethodOfMultipliers;
import org.proxlab.solver.Options;
import org.proxlab.solver.Status;
import org.proxlab.solver.VariableSmoothing;

/**
 * No method says "converged" of a wrong answer, whatever the units and origins of the columns. For a long run, set
 * {@code -Dproxlab.rescalings=20000}, and {@code -Dproxlab.firstRescaling} to go on from an earlier one.
 */
class RescalingTest {
    private static final int CASES = Integer.getInteger("proxlab.rescalings", 120);
    private static final int FIRST = Integer.getInteger("proxlab.firstRescaling", 0);

    /** What a converged answer may exceed the optimum by: the tolerance, and the most that rounding may excuse. */
    private static final double OF_OBJECTIVE = 1e-8 + 1e-7;

    private static final double OF_NULL_LOSS = 1e-9;

    private enum Method {
        DEFAULT,
        MULTIPLIERS,
        SMOOTHING,
        EPOCHS;

        Regression on(Regression regression) {
            Regression limited = regression.withOptions(Options.defaults().withMaxIterations(3000));
            return switch (this) {
                case DEFAULT -> regression;
                case MULTIPLIERS -> limited.withSolver(new MethodOfMultipliers());
                case SMOOTHING -> limited.withPlainSolver(new VariableSmoothing());
                case EPOCHS -> limited.withPlainSolver(new EpochSmoothing());
            };
        }
    }

    @Test
    void aConvergedAnswerIsOptimalInExactArithmetic() {
        Map<String, Integer> counts = new TreeMap<>();
        List<String> wrong = new ArrayList<>();
        List<String> unsolved = new ArrayList<>();
        for (int k = FIRST; k < FIRST + CASES; k++) {
            Random random = randomFor(FixedSeed.VALUE, k);
            Instance instance = draw(random);
            Method other = instance.extras().halfSpaces().isEmpty()
                    ? any(random, Method.MULTIPLIERS, Method.SMOOTHING, Method.EPOCHS)
                    : Method.MULTIPLIERS;
            for (Method method : k % 4 == 0 ? List.of(Method.DEFAULT, other) : List.of(Method.DEFAULT)) {
                Fit fit = method.on(instance.regression()).fit(instance.lambda());
                counts.merge(method + " " + fit.status(), 1, Integer::sum);
                String name = "case " + k + ", " + method + ", " + instance.loss() + ", " + instance.operator() + ": ";
                fault(instance, fit).ifPresent(fault -> wrong.add(name + fault + "; " + fit));
                if (method == Method.DEFAULT && !fit.converged()) {
                    unsolved.add(name + fit);
                }
            }
        }
        if (CASES >= 500) {
            System.out.println(counts + "\nwrong: " + wrong.size() + "\n" + String.join("\n", unsolved));
        }
        assertThat(wrong).isEmpty();
        assertThat(unsolved)
                .as("cases that the default method left unsolved")
                .hasSizeLessThanOrEqualTo(1 + CASES / 200);
    }

    /** In each, two constraints are met to rounding by a point that misses their difference by enough to matter. */
    @ParameterizedTest
    @ValueSource(ints = {2729, 5286, 5808, 9222, 11548, 12662, 14254, 16673, 17836})
    void aMissThatHidesBehindLargeCoefficientsIsMended(int index) {
        Instance instance = draw(randomFor(1, index));
        Fit fit = instance.regression().fit(instance.lambda());
        assertThat(fit.status()).isEqualTo(Status.CONVERGED);
        assertThat(fault(instance, fit)).isEmpty();
    }

    /** Rounded standard deviations, a gradient hidden in a far larger column, cancelling residuals, and an overflow. */
    @ParameterizedTest
    @ValueSource(ints = {6736, 7817, 18803, 18609})
    void whatDoublesCannotResolveIsNotVouchedFor(int index) {
        Instance instance = draw(randomFor(1, index));
        Fit fit = instance.regression().fit(instance.lambda());
        assertThat(fit.objective()).isFinite();
        assertThat(fault(instance, fit)).isEmpty();
    }

    private static Random randomFor(long seed, int index) {
        return new Random(new SplittableRandom(seed * 1_000_003 + index).nextLong());
    }

    static Instance draw(Random random) {
        LossKind loss = any(random, LossKind.values()).convex();
        OperatorKind operator = any(random, OperatorKind.values());
        // The cost of the oracle grows with the fifth power of the number of columns.
        int widest = random.nextInt(20) == 0 ? 10 : 5;
        return Instance.draw(
                        new Random(random.nextLong()), loss, PenaltyKind.L1, operator, Extras.anyKinds(random), widest)
                .rescaled(random);
    }

    @SafeVarargs
    private static <T> T any(Random random, T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    /** Returns what is wrong with the claims of a fit, if anything is. */
    static Optional<String> fault(Instance instance, Fit fit) {
        if (!fit.converged()) {
            boolean contradicted = fit.dualityGap().orElse(Double.NaN) <= 1e-8 * fit.objective();
            return contradicted ? Optional.of("its gap meets the tolerance") : Optional.empty();
        }
        ExactOracle oracle = new ExactOracle(instance, fit);
        double allowed = OF_OBJECTIVE * fit.objective() + OF_NULL_LOSS * nullLoss(instance);
        double excess = oracle.excess();
        if (!(Math.abs(excess) <= allowed && fit.dualityGap().orElseThrow() <= allowed)) {
            return Optional.of("it is " + excess + " above the optimum");
        }
        if (instance.loss() != LossKind.LOGISTIC && !(Math.abs(oracle.objective() - fit.objective()) <= allowed)) {
            return Optional.of("its objective is " + oracle.objective());
        }
        return oracle.violation() <= 1e-12 ? Optional.empty() : Optional.of("it misses by " + oracle.violation());
    }

    /** Returns the loss without predictors, or a loss that is as small as the smallest response's if that is 0. */
    private static double nullLoss(Instance instance) {
        double[] y = instance.y();
        boolean centred = instance.intercept() && instance.loss() != LossKind.LOGISTIC;
        double mean = centred
                ? IntStream.range(0, y.length)
                        .mapToDouble(i -> instance.share(i) * y[i])
                        .sum()
                : 0;
        double loss = IntStream.range(0, y.length)
                .mapToDouble(i -> instance.share(i) * instance.loss().value(y[i], mean))
                .sum();
        return Math.max(loss, 1e-6 * instance.loss().value(Vectors.maxNorm(y), 0));
    }

    @Test
    void theOracleSeesAnAnswerThatIsSlightlyWrong() {
        for (LossKind loss : LossKind.values()) {
            Instance instance = Instance.draw(1, loss.convex(), PenaltyKind.L1, OperatorKind.IDENTITY);
            Fit right = instance.regression().fit(0.1);
            Fit posing = new Fit(
                    0.1,
                    right.intercept() + 0.01,
                    right.coefficients(),
                    right.objective(),
                    Status.CONVERGED,
                    0,
                    0,
                    OptionalDouble.of(0),
                    0,
                    0);
            assertThat(fault(instance, right)).isEmpty();
            assertThat(fault(instance, posing)).get().asString().contains("above the optimum");
        }
    }
}
