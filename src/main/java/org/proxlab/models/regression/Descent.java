package org.proxlab.models.regression;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proxlab.linear.Vectors;

/**
 * Steps within a {@link Face}: conjugate gradients, preconditioned by its factor. With a fresh factor and a convex model
 * these are Newton steps; the conjugation makes up for a stale factor and for the concave parts that it leaves out.
 */
final class Descent {
    private record Step(double[] gradient, double[] preconditioned, double[] direction) {}

    private final Face face;
    private final List<Member> members;
    private @Nullable Step previous;

    Descent(Face face) {
        this.face = face;
        this.members = face.members();
    }

    /** Takes one step, drops the members that it brings to 0, and returns whether the objective fell. */
    boolean step() {
        if (face.refreshFactor()) {
            previous = null;
        }
        Step step = nextStep();
        while (dropBlocked(step.direction())) {
            step = nextStep();
        }
        previous = step;
        boolean fell = new Ray(face, step.direction()).descend();
        dropBlocked(step.direction());
        face.evaluate();
        return fell;
    }

    private Step nextStep() {
        double[] gradient = face.gradient();
        double[] preconditioned = face.precondition(gradient);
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

    /** Removes the members that are at 0 and headed for the wrong side of it. */
    private boolean dropBlocked(double[] direction) {
        for (int k = direction.length - 1; k >= 0; k--) {
            Member member = members.get(k);
            if (face.hasKink(member) && member.sign * member.value <= 0 && member.sign * direction[k] < 0) {
                face.remove(k);
                previous = null;
            }
        }
        return members.size() < direction.length;
    }
}
