package org.proxlab.models.regression.internal.certificate;

import org.proxlab.models.regression.internal.model.LinearConstraints;
import org.proxlab.models.regression.internal.model.LinearTerm;
import org.proxlab.models.regression.internal.model.Model;
import org.proxlab.models.regression.internal.model.RowEchelon;

/**
 * What it may cost to meet the constraints exactly. Each row can be met to rounding while their difference is missed in a
 * way that matters: a + b + c = 0 and b + c = 0 hide a = 1e-8 behind b = 1e6, although a's column may be of size 1e8.
 */
final class Infeasibility {
    /** A constant column's unit is this small, so that it moves first. One on a bound gets the inverse, and moves last. */
    private static final double FIRST_CHOICE = 1e-60;

    private Infeasibility() {}

    /** Returns a bound on the change of the loss when the coefficients of least effect move onto the constraints. */
    static double cost(Model model, double[] beta, double[] residuals) {
        double change = changeOfPredictions(model, beta);
        if (change == 0) {
            return 0;
        }
        return model.loss().isPiecewiseLinear()
                ? change
                : change
                        * (RoundingAllowance.slopeSize(model, residuals)
                                + model.loss().smoothness() * change / 2);
    }

    /** Eliminates in units of the predictions, so that each pivot is the coefficient that is cheapest to move. */
    private static double changeOfPredictions(Model model, double[] beta) {
        LinearConstraints constraints = model.constraints();
        if (constraints.rows().size() < (constraints.hasBounds() ? 1 : 2)) {
            return 0;
        }
        double[] units = new double[beta.length];
        for (int j = 0; j < beta.length; j++) {
            boolean onBound =
                    beta[j] == constraints.low()[j] || beta[j] == constraints.high()[j];
            units[j] = (model.spread(j) > 0 ? model.spread(j) : FIRST_CHOICE) / (onBound ? FIRST_CHOICE : 1);
        }
        RowEchelon echelon = new RowEchelon();
        for (LinearTerm term : constraints.activeAt(beta)) {
            echelon.add(term.row().times(j -> 1 / units[j]).dense(beta.length), term.residual(beta));
        }
        double change = 0;
        for (RowEchelon.Equation equation : echelon.equations()) {
            int j = equation.pivot();
            change += Math.abs(equation.rhs() / equation.row()[j]) / units[j] * model.spread(j);
        }
        return change;
    }
}
