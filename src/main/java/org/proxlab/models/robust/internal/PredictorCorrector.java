package org.proxlab.models.robust.internal;

import java.util.Arrays;
import java.util.List;
import org.proxlab.internal.DoubleDouble;
import org.proxlab.linear.Vectors;

/** Mehrotra's method for minimising cost · y under cone constraints, from a start that need not be feasible. */
public final class PredictorCorrector {
    /** A step goes this share of the way to the boundary of the cones. */
    private static final double DAMPING = 0.99;

    /** No product of a slack and its multiplier may fall below this share of their mean. */
    private static final double NEIGHBOURHOOD = 1e-2;

    /** After a step shorter than this, the next one mainly returns to the central path. */
    private static final double SHORT_STEP = 0.1;

    private static final int MOST_SHORT_STEPS = 5;

    private static final double BACKTRACKING = 0.85;
    private static final double SHORTEST_STEP = 1e-10;

    private final DoubleDouble[] cost;
    private final List<ConeConstraint> constraints;
    private final int degree;
    private final DoubleDouble[] y;
    private DoubleDouble[] gradient;
    private NormalEquations system;
    private double primalResidual;
    private int shortSteps;

    /** Takes over the constraints, whose slacks and multipliers the steps change. */
    public PredictorCorrector(DoubleDouble[] cost, List<ConeConstraint> constraints, double[] start) {
        this.cost = cost;
        this.constraints = constraints;
        degree = constraints.stream().mapToInt(ConeConstraint::degree).sum();
        y = DoubleDouble.of(start);
        linearise();
    }

    /** Returns the current point, which the next step overwrites. */
    public DoubleDouble[] y() {
        return y;
    }

    /** Returns |My + s - d| over all the constraints. */
    public double primalResidual() {
        return primalResidual;
    }

    /** Returns |cost + Mᵀz|. */
    public double dualResidual() {
        return Vectors.norm(DoubleDouble.nearestDoubles(gradient));
    }

    /** Takes a step, or returns false if the method has stalled. */
    public boolean step() {
        double predicted = Math.min(1, direct(solve(0, 0)));
        double mu = meanProduct(0);
        double centring = Math.pow(meanProduct(predicted) / mu, 3);
        // After a short predictor its second-order term is a poor estimate, so it counts for less.
        DoubleDouble[] dy =
                solve(Math.min(1, Math.max(centring, shortSteps > 0 ? 0.5 : 0)) * mu, shortSteps > 0 ? 0 : predicted);
        double step = nearCentralPath(Math.min(1, DAMPING * direct(dy)));
        shortSteps = step < SHORT_STEP ? shortSteps + 1 : 0;
        if (!(step > 0
                && shortSteps <= MOST_SHORT_STEPS
                && mu > 0
                && Double.isFinite(Vectors.sum(DoubleDouble.nearestDoubles(dy))))) {
            return false;
        }
        DoubleDouble.addScaled(DoubleDouble.of(step), dy, y);
        constraints.forEach(constraint -> constraint.move(step));
        linearise();
        return true;
    }

    /** Shortens a step that would leave one product far below the others, from where only tiny steps are possible. */
    private double nearCentralPath(double longest) {
        for (double step = longest; step > SHORTEST_STEP; step *= BACKTRACKING) {
            double tried = step;
            double least = NEIGHBOURHOOD * meanProduct(step);
            if (constraints.stream().allMatch(constraint -> constraint.leastProduct(tried) >= least)) {
                return step;
            }
        }
        return 0;
    }

    private void linearise() {
        gradient = cost.clone();
        system = new NormalEquations(y.length);
        double squares = 0;
        for (ConeConstraint constraint : constraints) {
            squares += constraint.linearise(y, gradient, system);
        }
        primalResidual = Math.sqrt(squares);
    }

    private DoubleDouble[] solve(double target, double correction) {
        DoubleDouble[] rhs = Arrays.stream(gradient).map(DoubleDouble::negate).toArray(DoubleDouble[]::new);
        constraints.forEach(constraint -> constraint.aim(target, correction, rhs));
        return system.solve(rhs);
    }

    private double direct(DoubleDouble[] dy) {
        double step = Double.POSITIVE_INFINITY;
        for (ConeConstraint constraint : constraints) {
            step = Math.min(step, constraint.direct(dy));
        }
        return step;
    }

    private double meanProduct(double step) {
        return constraints.stream()
                        .mapToDouble(constraint -> constraint.complementarity(step))
                        .sum()
                / degree;
    }
}
