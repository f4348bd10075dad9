package org.proxlab.models.regression.internal.activeset;

import java.util.List;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.proxlab.functions.SeparableFunction;
import org.proxlab.linear.Vectors;

/** The objective along one direction within an {@link ActiveSet}, up to where the first free variable must stop. */
final class ExactLineSearch {
    /** A slope below this share of the first one counts as level. */
    private static final double LEVEL = 1e-3;

    /** A value that rose by less than this share rose by rounding. */
    private static final double ROUNDING = 1e-12;

    /** Only a loss without a minimum leads this far. */
    private static final double LONGEST = 1e20;

    private final ActiveSet active;
    private final List<Variable> variables;
    private final double[] direction;
    private final double[] image;
    private final double[] trial;
    private final double[] slopes;
    private final double firstSlope;

    ExactLineSearch(ActiveSet active, double[] direction) {
        this.active = active;
        this.variables = active.variables();
        this.direction = direction;
        this.image = active.image(direction);
        this.trial = new double[image.length];
        this.slopes = new double[image.length];
        this.firstSlope = Vectors.dot(active.w(), image) + penaltySlopeAt(0);
    }

    /** Moves the point to a minimum on the ray, and returns whether the objective fell by more than rounding. */
    boolean descend() {
        double value = valueAt(0);
        // Along a flat direction rounding can hide the slope, and Newton's step is then taken without a search.
        boolean visible = firstSlope < 0;
        double t = visible ? stationaryStep(end()) : Math.min(1, end());
        while (!(visible && active.model().isConvex()) && valueAt(t) > value + ROUNDING * Math.abs(value)) {
            t /= 2;
        }
        Vectors.addScaled(t, image, active.u());
        for (int k = 0; k < direction.length; k++) {
            Variable variable = variables.get(k);
            variable.value =
                    t >= stepToStop(k) ? active.stop(variable, direction[k]) : variable.value + t * direction[k];
        }
        return -firstSlope * t > Math.ulp(value);
    }

    private double end() {
        double end = Math.min(LONGEST, active.costs().longestStep(active.u(), image));
        for (int k = 0; k < direction.length; k++) {
            end = Math.min(end, stepToStop(k));
        }
        return end;
    }

    /** Tries Newton's step of 1 first, which is exact for the squared loss. */
    private double stationaryStep(double end) {
        double low = 0;
        double t = Math.min(1, end);
        double slope = slopeAt(t);
        while (slope < 0 && t < end) {
            low = t;
            t = Math.min(4 * t, end);
            slope = slopeAt(t);
        }
        return slope > 0 ? new BrentSolver(1e-15, 0, 0).solve(Integer.MAX_VALUE, this::slopeAt, low, t) : t;
    }

    private double stepToStop(int k) {
        Variable variable = variables.get(k);
        return direction[k] != 0
                ? Math.abs((active.stop(variable, direction[k]) - variable.value) / direction[k])
                : Double.POSITIVE_INFINITY;
    }

    /** Returns exactly 0 where the ray is level, which is what ends the root finder. */
    private double slopeAt(double t) {
        active.costs().slopes(rowsAt(t), slopes);
        double slope = Vectors.dot(slopes, image) + penaltySlopeAt(t);
        return Math.abs(slope) <= -LEVEL * firstSlope ? 0 : slope;
    }

    private double penaltySlopeAt(double t) {
        double sum = 0;
        for (int k = 0; k < direction.length; k++) {
            Variable variable = variables.get(k);
            sum += variable.sign * active.penaltySlope(variable, variable.value + t * direction[k]) * direction[k];
        }
        return sum;
    }

    private double valueAt(double t) {
        SeparableFunction penalty = active.penalty();
        double sum = active.costs().value(rowsAt(t));
        for (int k = 0; k < direction.length; k++) {
            Variable variable = variables.get(k);
            sum += variable.penalised ? penalty.valueAt(variable.value + t * direction[k]) : 0;
        }
        return sum;
    }

    private double[] rowsAt(double t) {
        Vectors.copy(active.u(), trial);
        Vectors.addScaled(t, image, trial);
        return trial;
    }
}
