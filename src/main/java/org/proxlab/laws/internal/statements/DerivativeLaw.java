package org.proxlab.laws.internal.statements;

import static org.proxlab.laws.internal.quantities.Sides.equal;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.proxlab.check.internal.Digits;
import org.proxlab.laws.internal.calls.CallResponse;
import org.proxlab.laws.internal.calls.GuardedOperator;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.laws.internal.calls.Routine;
import org.proxlab.laws.internal.inputs.Points;
import org.proxlab.laws.internal.inputs.ProxContext;
import org.proxlab.laws.internal.operator.Declarations.Feature;
import org.proxlab.laws.internal.quantities.Quantity;
import org.proxlab.laws.internal.quantities.Sides;
import org.proxlab.laws.internal.statements.LawVerdict.Breach;
import org.proxlab.linear.Vectors;

/** Automatic differentiation of ⟨w, prox(x, mu)⟩ in x gives finite numbers, and away from kinks the right ones. */
record DerivativeLaw(ProxQuantities g, ProxContext context, GuardedOperator operator) {
    private static final double[] WEIGHTS = {1, 2, -1, 3};

    /** The segments grow with x, and beyond this even the short one could span many jumps. */
    private static final double LARGEST_ENTRY_WITH_JUMPS = 30;

    private static final double SHORTENING = 300;

    private static final String NOT_FINITE =
            "That is the gradient of sum(w * prox(x, mu)) by automatic differentiation."
                    + " Look for a root, norm or quotient at 0, even in a branch that is not taken, or for equal singular values.";

    private static final String WRONG =
            "Automatic differentiation of sum(w * prox(x, mu)) gives the left side, and differences give the right."
                    + " Look for a detached term, a threshold found by bisection, or a backward pass written by hand.";

    DerivativeLaw(ProxQuantities g) {
        this(g, g.context(), g.context().operator());
    }

    Law law() {
        return new Law("derivative", "autodiff of the prox is finite, and right away from kinks", this::judge)
                .onlyOn(input -> context.isModerate(input, 1e4)
                        && context.modulus().admits(1.1 * input.mu())
                        && operator.tryProx(input.x(), input.mu()).isPresent())
                .skippedIf(!operator.declarations().has(Feature.DIFFERENTIABLE), "it is not declared differentiable")
                .explainedBy(Law.STATELESS);
    }

    private LawVerdict judge(Input input) {
        double[] x = input.x();
        SplittableRandom random = input.random("derivative");
        Quantity w = Quantity.vector(
                "w",
                random.ints(x.length, 0, WEIGHTS.length)
                        .mapToDouble(k -> WEIGHTS[k])
                        .toArray());
        CallResponse response = operator.proxBackward(input, w.entries());
        if (response.usable(x.length).isEmpty()) {
            return isConvex(input) || context.isContinuousAt(input, 0.01 * Points.size(x))
                    ? LawVerdict.failure(1, writer -> writer.calls().unusable(slope(input, w, x), response))
                            .followedBy(NOT_FINITE)
                    : LawVerdict.UNJUDGED;
        }
        if (!isConvex(input) && !context.isModerate(input, LARGEST_ENTRY_WITH_JUMPS)) {
            return LawVerdict.HOLDS;
        }
        double[] direction = Points.direction(random, x.length);
        // A formula can have a kink where the prox has none, as sign(x) |x| has at 0. A point nearby has no such entry.
        Input nearby =
                new Input(Points.along(x, 3 * reach(x), Points.unit(Points.gaussian(random, x.length, 1))), input.mu());
        return agrees(input, w, direction, response.numbers())
                .ifBreach(breach -> backward(nearby, w)
                                        .map(other -> agrees(nearby, w, direction, other))
                                        .orElse(LawVerdict.UNJUDGED)
                                instanceof Breach
                        ? breach.followedBy(WRONG)
                        : LawVerdict.UNJUDGED);
    }

    /** ⟨slope, b - a⟩ = ⟨w, prox(b) - prox(a)⟩ on a short segment around x, but for any bend that either side shows. */
    private LawVerdict agrees(Input input, Quantity w, double[] direction, double[] gradient) {
        Quantity mu = Quantity.mu(input);
        double reach = reach(input.x());
        Quantity a = Quantity.vector("a", Points.along(input.x(), -reach, direction));
        Quantity b = Quantity.vector("b", Points.along(input.x(), reach, direction));
        Quantity p = g.prox("p", a, mu);
        Quantity q = g.prox("q", b, mu);
        Quantity span = b.minus(a).norm();
        double weight = Vectors.norm(w.entries());
        Quantity bend = p.plus(q).minus(g.prox("middle", Quantity.x(input), mu).times(2));
        Sides law = equal(
                slope(input, w, gradient).dot(b.minus(a)).over(span),
                w.dot(q.minus(p)).over(span));
        return LawVerdict.of(law.allowing(List.of(
                () -> precision() * (weight + Vectors.norm(gradient)),
                () -> weight * bend.norm().value() / reach,
                () -> isConvex(input)
                        ? 0
                        : weight
                                * unevenness(
                                        input, direction, q.minus(p).over(span).entries()),
                () -> Stream.of(p, q)
                        .mapToDouble(end -> backward(end.arguments(), w)
                                .map(other -> Vectors.distance(other, gradient))
                                .orElse(Double.MAX_VALUE / 4))
                        .sum())));
    }

    /** Returns how far the slope is from that on a much shorter segment. Many small jumps, as in rounding, show only so. */
    private double unevenness(Input input, double[] direction, double[] slope) {
        double move = reach(input.x()) / SHORTENING;
        Quantity mu = Quantity.mu(input);
        Quantity near = Quantity.vector("y", Points.along(input.x(), move, direction));
        return Vectors.distance(
                g.prox("q", near, mu)
                        .minus(g.prox("p", Quantity.x(input), mu))
                        .times(1 / move)
                        .entries(),
                slope);
    }

    private boolean isConvex(Input input) {
        return context.modulus().convexity(input.mu()) > 0;
    }

    private Optional<double[]> backward(Input input, Quantity w) {
        return operator.proxBackward(input, w.entries()).usable(input.x().length);
    }

    private static Quantity slope(Input input, Quantity w, double[] gradient) {
        return Quantity.call("slope", Routine.PROX_BACKWARD, gradient, Quantity.x(input), Quantity.mu(input), w);
    }

    /** A difference quotient keeps about half of the digits of the answers. */
    private double precision() {
        return 3 * Math.sqrt(context.accuracy().relativeError());
    }

    private double reach(double[] x) {
        return Digits.round(precision() * Points.size(x), 1);
    }
}
