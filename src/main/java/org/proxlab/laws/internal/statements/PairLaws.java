package org.proxlab.laws.internal.statements;

import static org.proxlab.laws.internal.terms.Inequality.atMost;
import static org.proxlab.laws.internal.terms.Inequality.equal;

import java.util.List;
import java.util.stream.Stream;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.laws.internal.terms.Inequality;
import org.proxlab.laws.internal.terms.Term;

/** The laws that relate two answers of the prox. They need no values, so a large constant in g cannot hide a fault. */
record PairLaws(ProxTerms g) {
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
    private Inequality resolvent(Input input) {
        Term x = Term.x(input);
        Term mu = Term.mu(input);
        Term step = g.shorterStep(input);
        Term p = g.prox("p", x, mu);
        Term y = p.plus(step.over(mu).times(x.minus(p))).named("y");
        return equal(p, g.prox("q", y, step));
    }

    /** (1 - mu rho) |p - q| ≤ |x - y|. */
    private Inequality lipschitz(ProxTerms.Pair at) {
        return atMost(
                g.firmness(at.mu()).times(at.p().minus(at.q()).norm()),
                at.x().minus(at.y()).norm());
    }

    /** (1 - mu rho) |p - q|² ≤ ⟨p - q, x - y⟩. */
    private Inequality cocoercive(ProxTerms.Pair at) {
        Term change = at.p().minus(at.q());
        return atMost(
                g.firmness(at.mu()).times(change.squaredNorm()),
                change.dot(at.x().minus(at.y())));
    }
}
