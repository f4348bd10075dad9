package org.proxlab.models.regression;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.proxlab.linear.Vectors;
import org.proxlab.solver.Status;

/** Reads the answer and its certificate off a {@link Face} on which every coordinate has just been priced. */
record Solution(Face face, Tolerances tolerances, Pricing pricing, Status status, long steps) {
    Fit toFit(double seconds) {
        Model model = face.model();
        Layout layout = face.layout();
        double lambda = face.costs().lambda();
        double[] unknowns = layout.design().toUnknowns(point());
        double objective = model.objective(lambda, unknowns);
        Status outcome = Separation.holds(model, lambda, unknowns) ? Status.DIVERGED : status;
        OptionalDouble dualityGap = outcome == Status.CONVERGED && model.isConvex()
                ? OptionalDouble.of(Math.max(0, objective - dualValue()))
                : OptionalDouble.empty();
        return new Fit(
                lambda,
                model.intercept(unknowns),
                model.unscaled(unknowns),
                objective,
                outcome,
                stationarity(),
                face.costs().gap(face.u()),
                dualityGap,
                steps,
                seconds);
    }

    /** Meeting the equalities exactly shows which values they force to 0; clearing those disturbs them once more. */
    private double[] point() {
        Equalities equalities = face.layout().equalities();
        double[] point = equalities.restore(face.point());
        for (Member member : face.members()) {
            if (tolerances.isNegligible(member, point[member.coordinate])) {
                point[member.coordinate] = 0;
            }
        }
        return equalities.restore(point);
    }

    /** Returns |Dβ|₁, without what is left of its zeros. */
    double penaltyNorm() {
        Layout layout = face.layout();
        double[] point = point();
        double sum = 0;
        for (Member member : face.members()) {
            sum += member.penalised ? Math.abs(point[member.coordinate]) : 0;
        }
        for (int i = layout.observations(); i < layout.firstEquality(); i++) {
            sum += tolerances.isNegligible(i) ? 0 : Math.abs(face.u()[i]);
        }
        return sum;
    }

    /** Returns the size of the smallest gradient terms that λ has to balance. */
    double gradientScale() {
        Layout layout = face.layout();
        DoubleStream norms = layout.operatorRows() > 0
                ? Arrays.stream(layout.sideSquares(), 0, layout.operatorRows()).map(square -> 1 / Math.sqrt(square))
                : IntStream.range(0, face.model().features()).mapToDouble(layout.design()::norm);
        return tolerances.slopeNorm() * norms.min().orElseThrow();
    }

    double meanLoss() {
        double[] y = face.layout().y();
        double sum = 0;
        for (int i = 0; i < y.length; i++) {
            sum += face.model().loss().value(y[i], face.u()[i]);
        }
        return sum / y.length;
    }

    private double stationarity() {
        Layout layout = face.layout();
        double[] residual = new double[layout.design().size()];
        for (int j = 0; j < residual.length; j++) {
            residual[j] = pricing.violation(j);
        }
        for (Member member : face.members()) {
            residual[member.coordinate] = member.gradient;
        }
        double[] gradient = layout.design().toUnknownsGradient(residual);
        return Vectors.norm(layout.feasible().projectDirection(gradient));
    }

    /**
     * Returns the value of the dual problem at w, shrunk until |Mᵀw| is at most λ along the penalised coordinates. Along
     * the others Mᵀw must vanish, which the solve has seen to.
     */
    private double dualValue() {
        Layout layout = face.layout();
        double lambda = face.costs().lambda();
        double largest = lambda;
        for (int j = 0; j < layout.design().size(); j++) {
            if (layout.design().isPenalised(j)) {
                largest = Math.max(largest, Math.abs(pricing.correlations()[j]));
            }
        }
        double shrink = lambda > 0 ? lambda / largest : 1;
        int n = layout.observations();
        double conjugates = 0;
        for (int i = 0; i < n; i++) {
            conjugates += face.model().loss().conjugate(layout.y()[i], n * shrink * face.w()[i]);
        }
        return -conjugates / n - shrink * Vectors.dot(face.w(), layout.offsets());
    }
}
