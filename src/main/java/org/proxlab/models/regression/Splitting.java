package org.proxlab.models.regression;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.proxlab.functions.ProxFunction;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.functions.calculus.SeparableSum;
import org.proxlab.functions.calculus.Translated;
import org.proxlab.functions.norms.L1Norm;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Subspace;
import org.proxlab.models.regression.internal.model.Model;
import org.proxlab.solver.Problem;

/**
 * A model as the paper's h(x) + g(Ax) over V, in the model's unknowns. A differentiable loss is h, with A = D. The
 * absolute loss joins the penalty in g, with A the predictors above D, and h = 0.
 */
final class Splitting {
    private final Model model;
    private final SmoothFunction h;
    private final LinearMap a;
    private final Subspace v;
    private final double residualUnit;

    /** Returns the splitting on the data as they are. */
    static Splitting plain(Model model) {
        return new Splitting(model, 1);
    }

    /** Returns the splitting with residuals in a unit that brings the two blocks of A to a like size. */
    static Splitting balanced(Model model) {
        return new Splitting(model, model.loss().isAbsolute() ? balancingUnit(model) : 1);
    }

    /** One mu serves all the rows of A, so a solver crawls where the predictors outweigh D. */
    private static double balancingUnit(Model model) {
        double typicalDeviation = Math.exp(IntStream.range(0, model.features())
                .mapToDouble(j -> model.data().deviation(j) / model.scale(j))
                .filter(deviation -> deviation > 0)
                .map(Math::log)
                .average()
                .orElse(0));
        // The norm of a matrix of independent entries of that size.
        double predictors = typicalDeviation * (Math.sqrt(model.data().size()) + Math.sqrt(model.features()));
        double operator = model.operator().map().normBound();
        return operator > 0 ? predictors / operator : 1;
    }

    private Splitting(Model model, double residualUnit) {
        this.model = model;
        this.residualUnit = residualUnit;
        this.v = model.equalitiesOnUnknowns().solutions();
        if (model.loss().isAbsolute()) {
            this.h = SmoothFunction.zero();
            this.a = stack(model, model.data().size());
        } else {
            double[][] columns = new double[model.unknowns()][];
            Arrays.setAll(columns, model::column);
            this.h = new MeanLoss(
                    model.loss(),
                    LinearMap.dense(columns).adjoint(),
                    model.data().y());
            LinearMap d = stack(model, 0);
            this.a = LinearMap.matrixFree(
                    d.rows(),
                    d.columns(),
                    d::apply,
                    d::applyAdjoint,
                    model.operator().map().normBound());
        }
    }

    /** Returns the first so many rows of the scaled predictors above D, which has a column of zeros for the intercept. */
    private LinearMap stack(Model model, int observations) {
        Entries entries = new Entries();
        for (int j = 0; j < model.unknowns(); j++) {
            double[] column = model.column(j);
            for (int i = 0; i < observations; i++) {
                entries.add(i, j, column[i] / residualUnit);
            }
        }
        int operatorRows = model.operator().map().rows();
        for (int i = 0; i < operatorRows; i++) {
            double[] row = model.operator().row(i);
            for (int j = 0; j < row.length; j++) {
                entries.add(observations + i, j, row[j]);
            }
        }
        return entries.toMap(observations + operatorRows, model.unknowns());
    }

    Problem at(double lambda) {
        ProxFunction penalty = model.penalty().at(lambda);
        if (!model.loss().isAbsolute()) {
            return new Problem(h, penalty, a, v);
        }
        int n = model.data().size();
        double[] targets =
                Arrays.stream(model.data().y()).map(y -> y / residualUnit).toArray();
        ProxFunction loss = new Translated(new L1Norm(residualUnit / n), targets);
        ProxFunction g =
                new SeparableSum(new SeparableSum.Block(loss, n), new SeparableSum.Block(penalty, a.rows() - n));
        return new Problem(h, g, a, v);
    }

    private static final class Entries {
        private final IntStream.Builder rows = IntStream.builder();
        private final IntStream.Builder columns = IntStream.builder();
        private final DoubleStream.Builder values = DoubleStream.builder();

        void add(int row, int column, double value) {
            if (value != 0) {
                rows.add(row);
                columns.add(column);
                values.add(value);
            }
        }

        LinearMap toMap(int height, int width) {
            return LinearMap.sparse(
                    height,
                    width,
                    rows.build().toArray(),
                    columns.build().toArray(),
                    values.build().toArray());
        }
    }
}
