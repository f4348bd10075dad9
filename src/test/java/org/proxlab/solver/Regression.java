package org.proxlab.solver;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import net.jqwik.api.Arbitrary;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;
import org.proxlab.arbitraries.Drawn;
import org.proxlab.arbitraries.Maps;
import org.proxlab.functions.ProxFunction;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.functions.calculus.Translated;
import org.proxlab.functions.losses.LeastSquares;
import org.proxlab.functions.norms.L1Norm;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;

/** Random data for the solver's tests: a design, a response, and equalities that some point satisfies. */
record Regression(double[][] design, double[] response, double[][] equalities, double[] levels) {
    /** Of up to 8 unknowns, with more rows than that. */
    static Arbitrary<Regression> tall() {
        return ofFullRank(Drawn.by(Regression::drawTall));
    }

    static Arbitrary<Regression> ofSize(int rows, int n, int constraints) {
        return ofFullRank(Drawn.by(random -> draw(random, rows, n, constraints)));
    }

    /** Gaussian data have full rank, and this keeps it while they shrink. */
    private static Arbitrary<Regression> ofFullRank(Arbitrary<Regression> regressions) {
        return regressions.filter(data -> Maps.hasFullRank(data.design) && Maps.hasFullRank(data.equalities));
    }

    private static Regression drawTall(RandomGenerator random) {
        int n = 2 + random.nextInt(7);
        return draw(random, n + 2 + random.nextInt(20), n, random.nextInt(Math.min(n, 3)));
    }

    static Regression draw(RandomGenerator random, int rows, int n, int constraints) {
        return new Regression(
                gaussian(random, rows, n),
                gaussian(random, 1, rows)[0],
                gaussian(random, constraints, n),
                gaussian(random, 1, constraints)[0]);
    }

    static double[][] gaussian(RandomGenerator random, int rows, int columns) {
        double[][] entries = new double[rows][columns];
        for (double[] row : entries) {
            Arrays.setAll(row, j -> random.nextGaussian());
        }
        return entries;
    }

    int size() {
        return design[0].length;
    }

    Subspace subspace() {
        return levels.length == 0 ? Subspace.whole(size()) : Subspace.affine(equalities, levels);
    }

    /** Returns the same data with unknown j measured in units that are scale(j) times as large. */
    Regression withColumns(IntToDoubleFunction scale) {
        return new Regression(scaled(design, scale), response, scaled(equalities, scale), levels);
    }

    /** Returns the data whose answers are this many times as large. */
    Regression withResponse(double scale) {
        return new Regression(design, Vectors.scaled(scale, response), equalities, Vectors.scaled(scale, levels));
    }

    private static double[][] scaled(double[][] rows, IntToDoubleFunction scale) {
        double[][] scaled = new double[rows.length][];
        for (int i = 0; i < rows.length; i++) {
            double[] row = rows[i];
            scaled[i] = new double[row.length];
            Arrays.setAll(scaled[i], j -> row[j] * scale.applyAsDouble(j));
        }
        return scaled;
    }

    Problem leastSquares(ProxFunction penalty) {
        return new Problem(new LeastSquares(LinearMap.dense(design), response), penalty, subspace());
    }

    Problem leastAbsolute() {
        return new Problem(
                SmoothFunction.zero(), new Translated(new L1Norm(1), response), LinearMap.dense(design), subspace());
    }

    /** Returns the optimum of {@link #leastAbsolute} by ojAlgo's simplex method. */
    double leastAbsoluteByLp() {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        Variable[] x = unknowns(model, Double.NEGATIVE_INFINITY);
        for (int i = 0; i < design.length; i++) {
            linear(model, design[i], x)
                    .set(model.addVariable().lower(0).weight(1), 1)
                    .set(model.addVariable().lower(0).weight(1), -1)
                    .level(response[i]);
        }
        return model.minimise().getValue();
    }

    /** Returns the least squares point with x ≥ low by ojAlgo's active-set method, or null if there is none. */
    double[] boundedByQp(double low) {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        Variable[] x = unknowns(model, low);
        Expression objective = model.addExpression().weight(1);
        for (int i = 0; i < design.length; i++) {
            for (int j = 0; j < x.length; j++) {
                objective.add(x[j], -design[i][j] * response[i]);
                for (int k = 0; k < x.length; k++) {
                    objective.add(x[j], x[k], design[i][j] * design[i][k] / 2);
                }
            }
        }
        var answer = model.minimise();
        return answer.getState().isFeasible() ? answer.toRawCopy1D() : null;
    }

    private Variable[] unknowns(ExpressionsBasedModel model, double low) {
        Variable[] x = new Variable[size()];
        Arrays.setAll(x, j -> Double.isFinite(low) ? model.addVariable().lower(low) : model.addVariable());
        for (int i = 0; i < levels.length; i++) {
            linear(model, equalities[i], x).level(levels[i]);
        }
        return x;
    }

    private static Expression linear(ExpressionsBasedModel model, double[] row, Variable[] x) {
        Expression expression = model.addExpression();
        for (int j = 0; j < x.length; j++) {
            expression.set(x[j], row[j]);
        }
        return expression;
    }
}
