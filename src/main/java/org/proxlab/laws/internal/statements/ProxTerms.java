package org.proxlab.laws.internal.statements;

import java.util.Optional;
import java.util.stream.Stream;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.laws.internal.inputs.Points;
import org.proxlab.laws.internal.inputs.ProxContext;
import org.proxlab.laws.internal.inputs.ProxObjective;
import org.proxlab.laws.internal.terms.Term;

/** The value and the prox of the function under test, as terms for the laws. */
record ProxTerms(ProxContext context) {
    /** Two inputs with one step, and their answers p and q. */
    record Pair(Term x, Term y, Term mu, Term p, Term q) {}

    Term value(Term point) {
        return Term.valueAt(point, context.operator().value(point.entries()));
    }

    Term rho() {
        return Term.number("rho", context.modulus().rho());
    }

    /** Returns 1 - mu rho. */
    Term firmness(Term mu) {
        return Term.number(1).minus(mu.times(rho()));
    }

    /** Returns the answer, with the error that a sound operator may have, and that it inherits from x. */
    Term prox(String name, Term x, Term mu) {
        Optional<double[]> answer =
                Points.isFinite(x.entries()) ? context.operator().prox(x.entries(), mu.value()) : Optional.empty();
        double inherited = x.error() == 0 ? 0 : x.error() / firmness(mu).value();
        return call(name, answer, x, mu)
                .withError(inherited
                        + answer.map(p -> context.accuracy().error(x.entries(), mu.value(), p))
                                .orElse(0.0));
    }

    /** Returns the answer or, if rounding has put it outside the domain, a point inside that is next to it. */
    Term feasibleProx(String name, Term x, Term mu) {
        return call(name, context.objective(new Input(x.entries(), mu.value())).map(ProxObjective::p), x, mu);
    }

    /** Returns g(y) + |y - x|² / (2 mu). */
    Term objective(Term y, Term x, Term mu) {
        return value(y).plus(y.minus(x).squaredNorm().over(mu.times(2)));
    }

    Term shorterStep(Input input) {
        return Term.number("step", context.shorterStep(input).mu());
    }

    Stream<Term> neighbours(Input input) {
        return context.neighbours(input).stream().map(other -> Term.vector("y", other.x()));
    }

    Stream<Pair> pairs(Input input) {
        Term x = Term.x(input);
        Term mu = Term.mu(input);
        return neighbours(input).map(y -> new Pair(x, y, mu, prox("p", x, mu), prox("q", y, mu)));
    }

    private Term call(String name, Optional<double[]> answer, Term x, Term mu) {
        return Term.call(
                name, context.operator().routine(), answer.orElseGet(() -> Points.unknown(x.entries().length)), x, mu);
    }
}
