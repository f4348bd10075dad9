package org.proxlab.models.regression;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.proxlab.linear.Vectors;

/** Second opinions from ojAlgo's simplex method. */
final class LinearPrograms {
    /** A residual or an entry of Dβ this small is at its kink. */
    private static final double KINK = 1e-8;

    static {
        System.setProperty("shut.up.ojAlgo", "true");
    }

    private LinearPrograms() {}

    /** Returns the least l1 norm of a subgradient of the Lagrangian at the fit, over all choices of multipliers. */
    static double optimalityResidual(Instance instance, Fit fit) {
        int n = instance.y().length;
        int p = fit.coefficients().length;
        int unknowns = instance.intercept() ? p + 1 : p;
        double[] fixed = new double[unknowns];
        List<double[]> spans = new ArrayList<>();
        for (int i = 0; i < n; i++) {
            double[] row = predictors(instance, i);
            double eta = fit.predict(instance.x()[i]);
            if (instance.loss().hasKink() && Math.abs(eta - instance.y()[i]) < KINK) {
                double below = instance.loss().slope(1, 0);
                double above = instance.loss().slope(0, 1);
                Vectors.addScaled(instance.share(i) * (above + below) / 2, row, fixed);
                spans.add(Vectors.scaled(instance.share(i) * (above - below) / 2, row));
            } else {
                Vectors.addScaled(instance.loss().slope(instance.y()[i], eta) * instance.share(i), row, fixed);
            }
        }
        for (double[] row : instance.penaltyRows()) {
            double entry = Vectors.dot(row, fit.coefficients());
            if (instance.operator() == Instance.OperatorKind.IDENTITY ? entry == 0 : Math.abs(entry) < KINK) {
                spans.add(Arrays.copyOf(Vectors.scaled(fit.lambda(), row), unknowns));
            } else {
                Vectors.addScaled(instance.penalty().slope(fit.lambda(), entry), row, fixed);
            }
        }
        List<double[]> normals = instance.extras().halfSpaces().stream()
                .filter(half ->
                        half.isBound() ? half.excess(fit.coefficients()) == 0 : half.excess(fit.coefficients()) > -KINK)
                .map(Extras.HalfSpace::row)
                .toList();
        return distance(fixed, spans, instance.constraints(), normals);
    }

    /** Minimises |fixed + Σ s·span + Σ t·free + Σ r·normal|₁ over s in [-1, 1], all t and r ≥ 0. */
    private static double distance(double[] fixed, List<double[]> spans, double[][] free, List<double[]> normals) {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        List<Expression> sums = Arrays.stream(fixed)
                .mapToObj(entry -> absoluteValue(model, 1, -entry))
                .toList();
        spans.forEach(span -> addColumn(sums, model.addVariable().lower(-1).upper(1), span));
        normals.forEach(row -> addColumn(sums, model.addVariable().lower(0), row));
        Arrays.stream(free).forEach(row -> addColumn(sums, model.addVariable(), row));
        return minimum(model);
    }

    /** Returns the optimum under the absolute or the quantile loss and the l1 penalty. */
    static double optimum(Instance instance) {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        int n = instance.y().length;
        List<Variable> unknowns = Stream.generate(model::addVariable)
                .limit(predictors(instance, 0).length)
                .toList();
        for (int i = 0; i < n; i++) {
            Expression prediction = model.addExpression()
                    .level(instance.y()[i])
                    .set(
                            model.addVariable()
                                    .lower(0)
                                    .weight(instance.share(i) * instance.loss().value(1, 0)),
                            1)
                    .set(
                            model.addVariable()
                                    .lower(0)
                                    .weight(instance.share(i) * instance.loss().value(0, 1)),
                            -1);
            setRow(prediction, unknowns, predictors(instance, i));
        }
        for (double[] row : instance.penaltyRows()) {
            setRow(absoluteValue(model, instance.lambda(), 0), unknowns, row);
        }
        for (int i = 0; i < instance.rhs().length; i++) {
            setRow(model.addExpression().level(instance.rhs()[i]), unknowns, instance.constraints()[i]);
        }
        instance.extras()
                .halfSpaces()
                .forEach(half -> setRow(model.addExpression().upper(half.upper()), unknowns, half.row()));
        return minimum(model);
    }

    private static double[] predictors(Instance instance, int i) {
        double[] x = instance.x()[i];
        double[] row = Arrays.copyOf(x, instance.intercept() ? x.length + 1 : x.length);
        Arrays.fill(row, x.length, row.length, 1);
        return row;
    }

    /** Adds weight · |expression - level| to the objective, and returns the expression for its terms to be set. */
    private static Expression absoluteValue(ExpressionsBasedModel model, double weight, double level) {
        return model.addExpression()
                .level(level)
                .set(model.addVariable().lower(0).weight(weight), 1)
                .set(model.addVariable().lower(0).weight(weight), -1);
    }

    private static void addColumn(List<Expression> sums, Variable variable, double[] column) {
        for (int j = 0; j < column.length; j++) {
            sums.get(j).set(variable, column[j]);
        }
    }

    private static void setRow(Expression expression, List<Variable> unknowns, double[] row) {
        for (int j = 0; j < row.length; j++) {
            expression.set(unknowns.get(j), row[j]);
        }
    }

    private static double minimum(ExpressionsBasedModel model) {
        Optimisation.Result result = model.minimise();
        assertThat(result.getState().isOptimal())
                .as("ojAlgo's state %s", result.getState())
                .isTrue();
        return result.getValue();
    }
}
