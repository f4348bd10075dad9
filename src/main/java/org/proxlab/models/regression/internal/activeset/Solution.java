package org.proxlab.models.regression.internal.activeset;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.proxlab.linear.Vectors;
import org.proxlab.models.regression.internal.model.Equalities;
import org.proxlab.solver.Status;

/** Reads the answer and its certificate off a {@link ActiveSet} on which every coordinate has just been priced. */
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

    public double[] unknowns() {
        return active.form().design().toUnknowns(point());
    }

    public double gap() {
        return active.costs().gap(active.u());
    }

    /** Meeting the equalities exactly shows which values they force to 0; clearing those disturbs them once more. */
    private double[] point() {
        Equalities equalities = active.form().equalities();
        double[] point = equalities.restore(active.point());
        for (FreeVariable variable : active.variables()) {
            if (tolerances.isNegligible(variable, point[variable.coordinate])) {
                point[variable.coordinate] = 0;
            }
        }
        return equalities.restore(point);
    }

    /** Returns |Dβ|₁, without what is left of its zeros. */
    public double penaltyNorm() {
        StandardForm form = active.form();
        double[] point = point();
        double sum = 0;
        for (FreeVariable variable : active.variables()) {
            sum += variable.penalised ? Math.abs(point[variable.coordinate]) : 0;
        }
        for (int i = form.observations(); i < form.firstEquality(); i++) {
            sum += tolerances.isNegligible(i) ? 0 : Math.abs(active.u()[i]);
        }
        return sum;
    }

    /** Returns the size of the smallest gradient terms that λ has to balance. */
    public double gradientScale() {
        StandardForm form = active.form();
        DoubleStream norms = form.operatorRows() > 0
                ? Arrays.stream(form.sideSquares(), 0, form.operatorRows()).map(square -> 1 / Math.sqrt(square))
                : IntStream.range(0, active.model().features()).mapToDouble(form.design()::norm);
        return tolerances.slopeNorm() * norms.min().orElseThrow();
    }

    public double meanLoss() {
        double[] y = active.form().y();
        double sum = 0;
        for (int i = 0; i < y.length; i++) {
            sum += active.model().loss().value(y[i], active.u()[i]);
        }
        return sum / y.length;
    }

    public double stationarity() {
        StandardForm form = active.form();
        double[] residual = new double[form.design().size()];
        for (int j = 0; j < residual.length; j++) {
            residual[j] = pricing.violation(j);
        }
        for (FreeVariable variable : active.variables()) {
            residual[variable.coordinate] = variable.gradient;
        }
        double[] gradient = form.design().toUnknownsGradient(residual);
        return Vectors.norm(form.feasible().projectDirection(gradient));
    }

    /**
     * Returns the value of the dual problem at w, shrunk until |Mᵀw| is at most λ along the penalised coordinates. Along
     * the others Mᵀw must vanish, which the solve has seen to.
     */
    public double dualValue() {
        StandardForm form = active.form();
        double lambda = active.costs().lambda();
        double largest = lambda;
        for (int j = 0; j < form.design().size(); j++) {
            if (form.design().isPenalised(j)) {
                largest = Math.max(largest, Math.abs(pricing.correlations()[j]));
            }
        }
        double shrink = lambda > 0 ? lambda / largest : 1;
        int n = form.observations();
        double conjugates = 0;
        for (int i = 0; i < n; i++) {
            conjugates += active.model().loss().conjugate(form.y()[i], n * shrink * active.w()[i]);
        }
        return -conjugates / n - shrink * Vectors.dot(active.w(), form.offsets());
    }
}
