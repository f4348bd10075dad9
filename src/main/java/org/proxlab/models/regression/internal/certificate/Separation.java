package org.proxlab.models.regression.internal.certificate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.proxlab.linear.Vectors;
import org.proxlab.models.regression.internal.model.Estimate;
import org.proxlab.models.regression.internal.model.LinearConstraints;
import org.proxlab.models.regression.internal.model.Model;
import org.proxlab.models.regression.internal.model.RowEchelon;
import org.proxlab.models.regression.internal.model.SparseRow;
import org.proxlab.models.regression.internal.simplex.FeasiblePoint;

/**
 * Detects a logistic fit that has no minimum. Its gradient fades as the coefficients grow, so a solver sees convergence.
 * The mark is a direction within the support that keeps the constraints however far one goes, costs no penalty, and only
 * makes sure predictions surer. Elimination finds the directions that leave all else as it is, and the simplex method
 * looks among them for one with the right signs.
 */
public final class Separation {
    /** A fitted probability this near to the observed class is sure. */
    private static final double SURE = 1e-7;

    private final Model model;
    private final Estimate estimate;
    private final int[] support;
    private final double[][] columns;

    /** Directions are in these units, so that the pivots are the entries that matter most. */
    private final double[] units;

    /** The rows that a direction must not change. Their last entry is for the intercept. */
    private final RowEchelon held = new RowEchelon();

    /** The rows that it must not raise. */
    private final List<double[]> capped = new ArrayList<>();

    private Separation(Model model, double lambda, Estimate estimate) {
        double[] beta = estimate.coefficients();
        LinearConstraints constraints = model.constraints();
        this.model = model;
        this.estimate = estimate;
        this.support = IntStream.range(0, beta.length).filter(j -> beta[j] != 0).toArray();
        this.columns = Arrays.stream(support).mapToObj(model.data()::column).toArray(double[][]::new);
        this.units = Arrays.stream(support)
                .mapToDouble(j -> model.spread(j) > 0 ? model.spread(j) : 1)
                .toArray();
        for (SparseRow row : model.operator().rows()) {
            SparseRow onCoefficients = row.times(model::scale);
            if (onCoefficients.termSizes(beta) > 0
                    && model.penalty().slope(lambda, onCoefficients.residual(beta, 0)) > 0) {
                held.add(onSupport(onCoefficients), 0);
            }
        }
        constraints.equalities().forEach(term -> held.add(onSupport(term.row()), 0));
        constraints.inequalities().forEach(term -> capped.add(onSupport(term.row())));
        for (int j : support) {
            if (Double.isFinite(constraints.high()[j])) {
                capped.add(onSupport(SparseRow.unit(j)));
            }
            if (Double.isFinite(constraints.low()[j])) {
                capped.add(Vectors.scaled(-1, onSupport(SparseRow.unit(j))));
            }
        }
    }

    public static boolean holds(Model model, double lambda, Estimate estimate) {
        boolean coercive = lambda > 0
                && model.penalty().isConvex()
                && model.operator().isIdentity()
                && model.operator().rows().size() == model.features();
        if (!model.loss().isLogistic() || coercive) {
            return false;
        }
        double[] y = model.data().y();
        double[] eta = model.residuals(estimate);
        IntPredicate isSure =
                i -> (y[i] == 0 || y[i] == 1) && Math.abs(model.loss().slope(y[i], eta[i])) <= SURE;
        return IntStream.range(0, y.length).anyMatch(isSure) && new Separation(model, lambda, estimate).exists(isSure);
    }

    private boolean exists(IntPredicate isSure) {
        double[] y = model.data().y();
        int length = support.length + 1;
        for (int i = 0; i < y.length; i++) {
            if (!isSure.test(i)) {
                held.add(prediction(i), 0);
            }
            if (held.equations().size() == support.length + (model.hasIntercept() ? 1 : 0)) {
                return false;
            }
        }
        List<double[]> rows = new ArrayList<>(capped.stream().map(held::reduce).toList());
        double[] total = new double[length];
        for (int i : IntStream.range(0, y.length).filter(isSure).toArray()) {
            double[] towardsWrongClass = Vectors.scaled(1 - 2 * y[i], held.reduce(prediction(i)));
            rows.add(towardsWrongClass);
            Vectors.addScaled(1, towardsWrongClass, total);
        }
        rows.removeIf(row -> Vectors.maxNorm(row) == 0);
        LinearConstraints cone = LinearConstraints.none(length)
                .andInequalities(rows.toArray(double[][]::new), new double[rows.size()])
                .andInequalities(new double[][] {total}, new double[] {-1});
        return cone.areMetBy(FeasiblePoint.near(estimateAsDirection(), cone, j -> 1));
    }

    /** Where all the classes are separated, the estimate is itself the direction. */
    private double[] estimateAsDirection() {
        double[] direction = new double[support.length + 1];
        direction[support.length] = estimate.intercept();
        for (int k = 0; k < support.length; k++) {
            direction[k] = estimate.coefficients()[support[k]] * units[k];
            direction[support.length] +=
                    estimate.coefficients()[support[k]] * model.data().origin(support[k]);
        }
        return direction;
    }

    private double[] onSupport(SparseRow row) {
        double[] dense = row.dense(model.features());
        return inUnits(k -> dense[support[k]], 0);
    }

    private double[] prediction(int i) {
        return model.hasIntercept()
                ? inUnits(k -> columns[k][i], 1)
                : inUnits(k -> columns[k][i] + model.data().origin(support[k]), 0);
    }

    private double[] inUnits(IntToDoubleFunction entry, double interceptEntry) {
        double[] row = new double[support.length + 1];
        Arrays.setAll(row, k -> k < support.length ? entry.applyAsDouble(k) / units[k] : interceptEntry);
        return row;
    }
}
