package org.proxlab.models.regression.internal.activeset;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proxlab.linear.Vectors;

/**
 * Steps within an {@link ActiveSet}: conjugate gradients, preconditioned by its factor. With a fresh factor and a convex model
 * these are Newton steps; the conjugation makes up for a stale factor and for the concave parts that it leaves out.
 */
final class NewtonCg {
    private record Step(double[] gradient, double[] preconditioned, double[] direction) {}

    private final ActiveSet active;
    private final List<Variable> variables;
    private @Nullable Step previous;

    NewtonCg(ActiveSet active) {
        this.active = active;
        this.variables = active.variables();
    }

    /** Takes one step, drops the free variables that it brings to 0 or a bound, and returns whether the objective fell. */
    boolean step() {
        if (active.preconditioner().refresh(active.u(), variables)) {
            previous = null;
        }
        Step step = nextStep();
        while (dropBlocked(step.direction())) {
            step = nextStep();
        }
        previous = step;
        boolean fell = new ExactLineSearch(active, step.direction()).descend();
        dropBlocked(step.direction());
        active.evaluate();
        return fell;
    }

    private Step nextStep() {
        double[] gradient = active.gradient();
        double[] preconditioned = active.preconditioner().solve(gradient);
        double[] direction = new double[gradient.length];
        Vectors.scale(-1, preconditioned, direction);
        if (previous != null) {
            double polakRibiere = Vectors.dot(preconditioned, Vectors.minus(gradient, previous.gradient()))
                    / Vectors.dot(previous.preconditioned(), previous.gradient());
            double[] conjugate = Vectors.combine(1, direction, polakRibiere, previous.direction());
            if (polakRibiere > 0 && Vectors.dot(conjugate, gradient) < 0) {
                direction = conjugate;
            }
        }
        return new Step(gradient, preconditioned, direction);
    }

    /** Removes the free variables that are at 0 or a bound, and headed past it. */
    private boolean dropBlocked(double[] direction) {
        for (int k = direction.length - 1; k >= 0; k--) {
            Variable variable = variables.get(k);
            double stop = active.stop(variable, direction[k]);
            if (direction[k] > 0 ? variable.value >= stop : direction[k] < 0 && variable.value <= stop) {
                variable.value = stop;
                active.remove(k);
                previous = null;
            }
        }
        return variables.size() < direction.length;
    }
}
