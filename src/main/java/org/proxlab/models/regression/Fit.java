package org.proxlab.models.regression;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.proxlab.internal.Records;
import org.proxlab.linear.Require;
import org.proxlab.linear.Vectors;
import org.proxlab.solver.Result;
import org.proxlab.solver.Status;

/**
 * The answer at one λ. For a model that is not convex it is a stationary point, which need not be an optimum.
 *
 * @param intercept 0 if the model has none
 * @param coefficients β, in the units of the given columns
 * @param objective the mean loss plus the penalty at this answer
 * @param status why the run ended; {@link Status#DIVERGED} under the logistic loss means that the classes are separable
 * @param stationarity as in {@link Result}, for the splitting of {@link Regression#problem}
 * @param gap likewise
 * @param dualityGap a bound on how far the objective is above the optimum. A convex model has one unless a limit or
 *     divergence ended the run, and its status is {@link Status#CONVERGED} exactly if this meets the tolerance.
 * @param iterations the steps taken at this λ
 * @param seconds the time spent at this λ
 */
public record Fit(
        double lambda,
        double intercept,
        double[] coefficients,
        double objective,
        Status status,
        double stationarity,
        double gap,
        OptionalDouble dualityGap,
        long iterations,
        double seconds) {
    /** Returns whether the certificate met the tolerance. */
    public boolean converged() {
        return status == Status.CONVERGED;
    }

    /** Returns how many coefficients are not zero. */
    public int nonZeros() {
        return (int) Arrays.stream(coefficients).filter(value -> value != 0).count();
    }

    /** Returns η = intercept + row · β, which under the logistic loss is the log-odds. */
    public double predict(double[] row) {
        return intercept + Vectors.dot(Require.length("row", row, coefficients.length), coefficients);
    }

    @Override
    public String toString() {
        return Records.toString(this);
    }
}
