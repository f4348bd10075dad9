package org.proxlab.models.regression;

import java.util.Comparator;
import java.util.List;
import org.proxlab.solver.Status;

/**
 * How well each λ of a path predicts observations that its fit has not seen.
 *
 * @param scores one for each λ that every fold reached, in the path's order. If a time limit or a cancellation
 *     came first, they rest on the folds that were finished, or on those that were begun if fewer than two were.
 * @param status {@link Status#CONVERGED} if every fit of every fold was, and otherwise what ended them all, or why the first was not
 */
public record CrossValidation(List<Score> scores, Status status) {
    /**
     * The held-out loss at one λ.
     *
     * @param fit the fit to all the observations
     * @param meanLoss the weighted mean of the model's own loss over all observations, each predicted by the fit without its fold
     * @param standardError of that mean, from the spread between folds
     */
    public record Score(Fit fit, double meanLoss, double standardError) {}

    /** Returns the score with the least loss. */
    public Score best() {
        return scores.stream().min(Comparator.comparingDouble(Score::meanLoss)).orElseThrow();
    }

    /** Returns the score with the largest λ among those within one standard error of the best. */
    public Score withinOneStandardError() {
        Score best = best();
        return scores.stream()
                .filter(score -> score.meanLoss() <= best.meanLoss() + best.standardError())
                .max(Comparator.comparingDouble(score -> score.fit().lambda()))
                .orElseThrow();
    }
}
