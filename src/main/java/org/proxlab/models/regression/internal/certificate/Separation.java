package org.proxlab.models.regression.internal.certificate;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.proxlab.models.regression.internal.model.Constraints;
import org.proxlab.models.regression.internal.model.Estimate;
import org.proxlab.models.regression.internal.model.LinearTerm;
import org.proxlab.models.regression.internal.model.Model;
import org.proxlab.models.regression.internal.model.RowEchelon;
import org.proxlab.models.regression.internal.model.SparseRow;

/**
 * Detects a logistic fit that has no minimum. Its gradient fades as the coefficients grow, so a solver sees convergence.
 * The mark is a direction that keeps the constraints, costs no penalty, and moves only predictions that are already sure.
 */
public final class Separation {
    /** A fitted probability this near to the observed class is sure. */
    private static final double SURE = 1e-7;

    /** An inequality with less slack than this share of its terms is active. */
    private static final double ACTIVE = 1e-9;

    private final Model model;

    /** The coefficients that are not 0 and have no bound to stop their growth. */
    private final int[] growing;

    private final double[][] columns;
    private final RowEchelon held = new RowEchelon();

    private Separation(Model model, double lambda, double[] beta) {
        Constraints constraints = model.constraints();
        this.model = model;
        this.growing = IntStream.range(0, beta.length)
                .filter(j ->
                        beta[j] != 0 && Double.isInfinite((beta[j] > 0 ? constraints.high() : constraints.low())[j]))
                .filter(j -> beta[j] != constraints.low()[j]
                        && beta[j] != constraints.high()[j])
                .toArray();
        this.columns = Arrays.stream(growing).mapToObj(model.data()::column).toArray(double[][]::new);
        for (SparseRow row : model.operator().rows()) {
            SparseRow onCoefficients = row.times(model::scale);
            if (model.penalty().slope(lambda, onCoefficients.residual(beta, 0)) > 0) {
                hold(onCoefficients);
            }
        }
        constraints.equalities().forEach(term -> hold(term.row()));
        for (LinearTerm term : constraints.inequalities()) {
            if (term.row().residual(beta, Math.min(0, term.level()))
                    >= -ACTIVE * term.row().termSizes(beta)) {
                hold(term.row());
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
        if (IntStream.range(0, y.length).noneMatch(isSure)) {
            return false;
        }
        Separation separation = new Separation(model, lambda, estimate.coefficients());
        IntStream.range(0, y.length).filter(isSure.negate()).forEach(separation::holdPrediction);
        return IntStream.range(0, y.length).filter(isSure).anyMatch(separation::holdPrediction);
    }

    private void hold(SparseRow row) {
        double[] dense = row.dense(model.features());
        hold(k -> dense[growing[k]], 0);
    }

    /** Returns whether some direction that keeps all that is held so far would have moved this prediction. */
    private boolean holdPrediction(int i) {
        return hold(
                k -> columns[k][i] + (model.hasIntercept() ? 0 : model.data().origin(growing[k])),
                model.hasIntercept() ? 1 : 0);
    }

    private boolean hold(IntToDoubleFunction entry, double interceptEntry) {
        double[] row = new double[growing.length + 1];
        for (int k = 0; k < growing.length; k++) {
            // In units of the columns' spreads, so that the pivots are the entries that matter most.
            double spread = model.spread(growing[k]);
            row[k] = entry.applyAsDouble(k) / (spread > 0 ? spread : 1);
        }
        row[growing.length] = interceptEntry;
        return held.equations().size() < row.length && held.add(row, 0) == RowEchelon.Relation.INDEPENDENT;
    }
}
