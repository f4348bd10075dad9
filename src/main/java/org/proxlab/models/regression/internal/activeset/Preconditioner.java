package org.proxlab.models.regression.internal.activeset;

import java.util.Arrays;
import java.util.List;

/** A factor of the Hessian in the free variables, without its concave parts, which is renewed when that pays. */
final class Preconditioner {
    private final RowCosts costs;
    private GramFactor factor;
    private int stepsWithStaleFactor;

    Preconditioner(RowCosts costs, int rows) {
        this(costs, new GramFactor(new double[rows]));
    }

    private Preconditioner(RowCosts costs, GramFactor factor) {
        this.costs = costs;
        this.factor = factor;
    }

    Preconditioner continuedFor(RowCosts related) {
        return new Preconditioner(related, factor.copy());
    }

    /** Adds a last variable, and returns whether the Hessian tells it apart from the others. */
    boolean append(Variable variable) {
        return factor.append(variable.column, costs.observationCurvature() * variable.norm * variable.norm);
    }

    void remove(int position) {
        factor.remove(position);
    }

    /** Returns the inverse of the factored Hessian times a vector. */
    double[] solve(double[] gradient) {
        return factor.solve(gradient);
    }

    /**
     * Factors the Hessian at u if that is worth it, and returns whether rows have come to or left their kinks. While only
     * the loss's curvature drifts an old factor still preconditions well, so it serves until its steps have cost about as
     * much as a new one.
     */
    boolean refresh(double[] u, List<Variable> variables) {
        double[] curvatures = costs.curvatures(u);
        double[] factored = factor.weights();
        if (Arrays.equals(curvatures, factored)) {
            return false;
        }
        int kinks = costs.firstKink();
        boolean sameKinks = Arrays.equals(curvatures, kinks, u.length, factored, kinks, u.length);
        if (sameKinks && ++stepsWithStaleFactor < variables.size() / 8) {
            return false;
        }
        refactor(curvatures, variables);
        return !sameKinks;
    }

    /** Makes the factor that of these curvatures of the rows. */
    void refactor(double[] curvatures, List<Variable> variables) {
        if (!Arrays.equals(curvatures, factor.weights())) {
            stepsWithStaleFactor = 0;
            factor = new GramFactor(curvatures);
            variables.forEach(this::append);
        }
    }
}
