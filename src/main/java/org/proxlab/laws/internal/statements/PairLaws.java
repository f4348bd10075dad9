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
    List<Law> laws() {
        return List.of(
                Law.of("resolvent", "answers at different steps agree", input -> Stream.of(resolvent(input))),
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
        return equal(p, g.prox("q", y, step));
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
