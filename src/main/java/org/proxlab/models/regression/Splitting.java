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

    Splitting(Model model) {
        this.model = model;
        this.v = model.equalitiesOnUnknowns().solutions();
        if (model.loss().isAbsolute()) {
            this.h = SmoothFunction.zero();
            this.a = stack(model, model.sample().size());
        } else {
            double[][] columns = new double[model.unknowns()][];
            Arrays.setAll(columns, model::column);
            this.h = new MeanLoss(
                    model.loss(),
                    LinearMap.dense(columns).adjoint(),
                    model.sample().y());
            LinearMap d = stack(model, 0);
            this.a = LinearMap.matrixFree(
                    d.rows(),
                    d.columns(),
                    d::apply,
                    d::applyAdjoint,
                    model.operator().map().normBound());
        }
    }

    /** Returns the first so many rows of the predictors above D, which has a column of zeros for the intercept. */
    private static LinearMap stack(Model model, int observations) {
        Entries entries = new Entries();
        for (int j = 0; j < model.unknowns(); j++) {
            double[] column = model.column(j);
            for (int i = 0; i < observations; i++) {
                entries.add(i, j, column[i]);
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
        int n = model.sample().size();
        ProxFunction loss = new Translated(new L1Norm(1.0 / n), model.sample().y());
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
