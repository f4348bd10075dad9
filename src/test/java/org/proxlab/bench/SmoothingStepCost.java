package org.proxlab.bench;

import java.util.Arrays;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.proxlab.functions.losses.LeastSquares;
import org.proxlab.functions.norms.L1Norm;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Subspace;
import org.proxlab.report.Numbers;
import org.proxlab.report.ResultTable;
import org.proxlab.solver.Options;
import org.proxlab.solver.Problem;
import org.proxlab.solver.VariableSmoothing;

/**
 * A step of Algorithm 1 on the 1000 × 5000 zero-sum lasso, beside the two matrix products that it needs. They take turns
 * on one matrix in one JVM, since the speed of memory varies between copies and forks by more than the two differ.
 */
final class SmoothingStepCost {
    private static final int STEPS = 100;
    private static final int ROUNDS = 21;

    private final Problem problem;
    private final LinearMap predictors;
    private final double[] x;

    private SmoothingStepCost(GaussianData data) {
        // Stored by column, as a regression stores them.
        predictors = LinearMap.dense(new Array2DRowRealMatrix(data.x(), false).transpose())
                .adjoint();
        problem = new Problem(
                new LeastSquares(predictors, data.y(), 1.0 / predictors.rows()),
                new L1Norm(0.1),
                Subspace.sumTo(predictors.columns(), 0));
        x = data.x()[0];
    }

    public static void main(String[] arguments) {
        SmoothingStepCost cost = new SmoothingStepCost(GaussianData.of(1000, 5000));
        double[] steps = new double[ROUNDS];
        double[] products = new double[ROUNDS];
        double[] ratios = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            steps[round] = millisecondsPerStep(cost::steps);
            products[round] = millisecondsPerStep(cost::products);
            ratios[round] = steps[round] / products[round];
        }
        ResultTable table = new ResultTable("step ms", "products ms", "ratio");
        table.row(median(steps), median(products), median(ratios));
        System.out.print("A step of Algorithm 1 on 1000 x 5000: medians of " + ROUNDS + " rounds\n" + table.text());
    }

    private void steps() {
        new VariableSmoothing().solve(problem, Options.defaults().withMaxIterations(STEPS));
    }

    private void products() {
        double[] eta = new double[predictors.rows()];
        double[] gradient = new double[predictors.columns()];
        for (int step = 0; step < STEPS; step++) {
            predictors.apply(x, eta);
            predictors.applyAdjoint(eta, gradient);
        }
    }

    private static double millisecondsPerStep(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e6 / STEPS;
    }

    private static String median(double[] values) {
        return Numbers.brief(Arrays.stream(values).sorted().toArray()[values.length / 2]);
    }
}
