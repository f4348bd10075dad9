package org.proxlab.models.regression.internal.activeset;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.proxlab.linear.Vectors;
import org.proxlab.models.regression.internal.model.Estimate;
import org.proxlab.models.regression.internal.model.LinearTerm;
import org.proxlab.models.regression.internal.model.Model;
import org.proxlab.models.regression.internal.model.SparseRow;
import org.proxlab.models.regression.internal.simplex.FeasiblePoint;
import org.proxlab.solver.Status;

/** The answer of one solve. It is a view of the solver, and is valid until that moves on. */
public final class Solution {
    private final ActiveSet active;
    private final Tolerances tolerances;
    private final Pricing pricing;
    private final Status status;
    private final long steps;

    Solution(ActiveSet active, Tolerances tolerances, Pricing pricing, Status status, long steps) {
        this.active = active;
        this.tolerances = tolerances;
        this.pricing = pricing;
        this.status = status;
        this.steps = steps;
    }

    public Status status() {
        return status;
    }

    public long steps() {
        return steps;
    }

    /** Returns the answer, with exact zeros, and moved onto the constraints. */
    public Estimate estimate() {
        StandardForm form = active.form();
        // Meeting the constraints shows which values they force to a kink, and snapping those disturbs them again.
        double[] features = FeasiblePoint.near(active.point(), form.constraints(), form.design()::norm);
        boolean moved = false;
        for (Variable variable : active.variables()) {
            int j = variable.coordinate;
            if (j < features.length && snapped(variable, features[j]) != features[j]) {
                features[j] = snapped(variable, features[j]);
                moved = true;
            }
        }
        features = moved ? FeasiblePoint.near(features, form.constraints(), form.design()::norm) : features;
        Model model = active.model();
        double[] coefficients = model.coefficients(form.design().toUnknowns(features));
        snapToBoundRows(coefficients);
        // A change of coordinates adds rounding of its own.
        boolean converted = model.standardized() || !model.operator().isIdentity();
        return active.estimate(
                converted ? FeasiblePoint.near(coefficients, model.constraints(), model::spread) : coefficients);
    }

    private void snapToBoundRows(double[] coefficients) {
        StandardForm form = active.form();
        List<LinearTerm> rows = form.constraintRows();
        for (int k = form.constraints().rows().size(); k < rows.size(); k++) {
            if (tolerances.isNegligible(form.firstConstraint() + k)) {
                SparseRow unit = rows.get(k).row();
                // Adding 0 turns -0 into 0.
                coefficients[unit.columns()[0]] = rows.get(k).level() * unit.entries()[0] + 0.0;
            }
        }
    }

    private double snapped(Variable variable, double value) {
        StandardForm form = active.form();
        for (double kink : new double[] {form.low(variable.coordinate), form.high(variable.coordinate), 0}) {
            if (Double.isFinite(kink) && tolerances.isNegligible(variable, value - kink)) {
                return kink;
            }
        }
        return value;
    }

    public Multipliers multipliers() {
        return new Multipliers(active);
    }

    public double gap() {
        return active.costs().gap(active.u());
    }

    /** Returns the range of sizes of the gradient terms that λ has to balance: one for each entry of D. */
    public DoubleSummaryStatistics gradientScales() {
        DoubleSummaryStatistics scales = new DoubleSummaryStatistics();
        for (SparseRow row : active.model().operator().rows()) {
            for (int k = 0; k < row.columns().length; k++) {
                scales.accept(tolerances.slopeNorm()
                        * active.form().design().norm(row.columns()[k])
                        / Math.abs(row.entries()[k]));
            }
        }
        return scales;
    }

    public double stationarity() {
        StandardForm form = active.form();
        double[] gradient = form.design().toUnknownsGradient(pricing.residual());
        return Vectors.norm(form.directions().projectDirection(gradient));
    }
}
