package org.proxlab.laws.internal.statements;

import static org.proxlab.laws.internal.quantities.Sides.atMost;
import static org.proxlab.laws.internal.quantities.Sides.equal;

import java.util.List;
import java.util.stream.Stream;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.laws.internal.quantities.Quantity;
import org.proxlab.laws.internal.quantities.Sides;

/** The laws that relate two answers of the prox. They need no values, so a large constant in g cannot hide a fault. */
record PairLaws(ProxQuantities g) {
    Law resolvent() {
        return Law.of(Law.RESOLVENT, "answers at different steps agree", input -> Stream.of(resolvent(input)));
    }

    Law monotone() {
        return Law.of(
                "monotone",
                "answers move with their inputs",
                input -> g.pairs(input).map(this::monotone));
    }

    /** Returns those that need a finite rho. */
    List<Law> laws() {
        return List.of(
                Law.of(
                        "prox-lipschitz",
                        "answers are no further apart than rho allows",
                        input -> g.pairs(input).map(this::lipschitz)),
                Law.of(
                        "cocoercive",
                        "answers move with their inputs, and firmly",
                        input -> g.pairs(input).map(this::cocoercive)));
    }

    /** With p = prox(x, mu) and a shorter step, prox(p + (step / mu) (x - p), step) = p. */
    private Sides resolvent(Input input) {
        Quantity x = Quantity.x(input);
        Quantity mu = Quantity.mu(input);
        Quantity step = g.shorterStep(input);
        Quantity p = g.prox("p", x, mu);
        Quantity y = p.plus(step.over(mu).times(x.minus(p))).named("y");
        if (g.firmness(step).value() > 0) {
            return equal(p, g.prox("q", y, step));
        }
        // Without convexity the objective at y still grows quadratically around p, which bounds the effect of an error
        // in y.
        Quantity q = g.prox("q", y.withError(0), step);
        return equal(p, q.withError(q.error() + 2 * y.error() / (1 - step.value() / mu.value())));
    }

    /** 0 ≤ ⟨p - q, x - y⟩, which needs no convexity. Rounding in x can decide a tie, so x has an error too. */
    private Sides monotone(ProxQuantities.AnswerPair at) {
        return atMost(
                Quantity.number(0),
                at.p()
                        .minus(at.q())
                        .dot(at.x()
                                .minus(at.y())
                                .withError(at.p().error() + at.q().error())));
    }

    /** (1 - mu rho) |p - q| ≤ |x - y|. */
    private Sides lipschitz(ProxQuantities.AnswerPair at) {
        return atMost(
                g.firmness(at.mu()).times(at.p().minus(at.q()).norm()),
                at.x().minus(at.y()).norm());
    }

    /** (1 - mu rho) |p - q|² ≤ ⟨p - q, x - y⟩. */
    private Sides cocoercive(ProxQuantities.AnswerPair at) {
        Quantity change = at.p().minus(at.q());
        return atMost(
                g.firmness(at.mu()).times(change.squaredNorm()),
                change.dot(at.x().minus(at.y())));
    }
}
