package org.proxlab.models.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.proxlab.models.regression.internal.model.Estimate;
import org.proxlab.models.regression.internal.model.Model;
import org.proxlab.solver.Budget;
import org.proxlab.solver.Status;

/** A seeded split of a model's observations into folds of nearly equal size, and the cross-validation over it. */
final class Folds {
    private record FoldResult(double weight, double[] losses, List<Status> statuses) {
        boolean isCutShort() {
            return statuses.stream().anyMatch(FitSettings::endsAll);
        }
    }

    /** A standard error needs two folds, so two are started even if no time is left. */
    private static final int FEWEST_SCORED = 2;

    private final Model model;
    private final int count;
    private final int[] foldOf;

    Folds(Model model, int count, long seed) {
        double[] y = model.data().y();
        Regression.requireAtMost("the number of folds", count, Regression.MAX_FOLDS);
        if (count < 2 || count > y.length) {
            throw new IllegalArgumentException(
                    "the number of folds must lie from 2 to the " + y.length + " observations, but is " + count);
        }
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, y.length).boxed().toList());
        Collections.shuffle(order, new Random(seed));
        if (model.loss().isLogistic()) {
            // Dealing out one class after the other gives every fold its share of a rare one.
            order.sort(Comparator.comparingDouble(i -> y[i]));
        }
        this.model = model;
        this.count = count;
        this.foldOf = new int[y.length];
        for (int position = 0; position < y.length; position++) {
            foldOf[order.get(position)] = position % count;
        }
    }

    CrossValidation validate(List<Fit> path, FitSettings settings) {
        double[] lambdas = path.stream().mapToDouble(Fit::lambda).toArray();
        Budget budget = new Budget(settings.options());
        if (model.loss().isLogistic()) {
            // Only a fold with the least or the largest response can take a whole class with it.
            Comparator<Integer> byResponse =
                    Comparator.comparingDouble(i -> model.data().y()[i]);
            Stream.of(byResponse, byResponse.reversed())
                    .map(order -> foldOf[
                            IntStream.range(0, foldOf.length).boxed().min(order).orElseThrow()])
                    .sorted()
                    .forEach(this::without);
        }
        AtomicBoolean stopped = new AtomicBoolean();
        List<FoldResult> started = IntStream.range(0, count)
                .parallel()
                .filter(fold -> fold < FEWEST_SCORED || !stopped.get())
                .mapToObj(fold -> {
                    FoldResult result = score(fold, settings.path(without(fold), lambdas, budget));
                    stopped.compareAndSet(false, result.isCutShort());
                    return result;
                })
                .toList();
        List<FoldResult> finished =
                started.stream().filter(fold -> !fold.isCutShort()).toList();
        List<FoldResult> outcomes = finished.size() >= FEWEST_SCORED ? finished : started;
        int reached = outcomes.stream()
                .mapToInt(outcome -> outcome.losses().length)
                .min()
                .orElseThrow();
        Status status = started.stream()
                .flatMap(fold -> fold.statuses().stream())
                .min(FitSettings.GRAVEST_FIRST)
                .orElseThrow();
        return new CrossValidation(
                IntStream.range(0, reached)
                        .mapToObj(k -> pool(outcomes, k, path.get(k)))
                        .toList(),
                status);
    }

    private Model without(int fold) {
        Model training = model.with(model.data().subset(positions(fold, false)));
        try {
            return training.checked();
        } catch (IllegalArgumentException unfit) {
            throw new IllegalArgumentException("without fold " + (fold + 1) + ", " + unfit.getMessage(), unfit);
        }
    }

    private int[] positions(int fold, boolean within) {
        return IntStream.range(0, foldOf.length)
                .filter(i -> (foldOf[i] == fold) == within)
                .toArray();
    }

    private FoldResult score(int fold, List<Fit> fits) {
        int[] positions = positions(fold, true);
        Model heldOut = model.with(model.data().subset(positions)).condensedFor(fits.size());
        double[] losses = fits.stream()
                .mapToDouble(
                        fit -> heldOut.meanLoss(heldOut.residuals(new Estimate(fit.intercept(), fit.coefficients()))))
                .toArray();
        double weight = Arrays.stream(positions)
                .mapToDouble(i -> model.data().weights()[i])
                .sum();
        return new FoldResult(weight, losses, fits.stream().map(Fit::status).toList());
    }

    private CrossValidation.Score pool(List<FoldResult> outcomes, int k, Fit fit) {
        double total = outcomes.stream().mapToDouble(FoldResult::weight).sum();
        double mean = 0;
        for (FoldResult outcome : outcomes) {
            mean += outcome.losses()[k] * outcome.weight() / total;
        }
        double variance = 0;
        for (FoldResult outcome : outcomes) {
            variance += Math.pow(outcome.losses()[k] - mean, 2) * outcome.weight() / total;
        }
        return new CrossValidation.Score(fit, mean, Math.sqrt(variance / (outcomes.size() - 1)));
    }
}
