package org.proxlab.laws.internal.statements;

import java.util.Optional;
import java.util.stream.Stream;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.laws.internal.inputs.Points;
import org.proxlab.laws.internal.inputs.ProxContext;
import org.proxlab.laws.internal.inputs.ProxObjective;
import org.proxlab.laws.internal.quantities.Quantity;

/** The value and the prox of the function under test, as quantities for the laws. */
record ProxQuantities(ProxContext context) {
    /** Two inputs with one step, and their answers p and q. */
    record AnswerPair(Quantity x, Quantity y, Quantity mu, Quantity p, Quantity q) {}

    Quantity value(Quantity point) {
        return Quantity.valueAt(point, context.operator().value(point.entries()));
    }

    Quantity rho() {
        return Quantity.number("rho", context.modulus().rho());
    }

    /** Returns 1 - mu rho. */
    Quantity firmness(Quantity mu) {
        return Quantity.number(1).minus(mu.times(rho()));
    }

    /** Returns the answer, with the error that a sound operator may have, and that it inherits from x. */
    Quantity prox(String name, Quantity x, Quantity mu) {
        Optional<double[]> answer =
                Points.isFinite(x.entries()) ? context.operator().prox(x.entries(), mu.value()) : Optional.empty();
        double inherited = x.error() == 0 ? 0 : x.error() / firmness(mu).value();
        return call(name, answer, x, mu)
                .withError(inherited
                        + answer.map(p -> context.accuracy().error(x.entries(), mu.value(), p))
                                .orElse(0.0));
    }

    /** Returns the answer or, if rounding has put it outside the domain, a point inside that is next to it. */
    Quantity feasibleProx(String name, Quantity x, Quantity mu) {
        return call(name, context.objective(new Input(x.entries(), mu.value())).map(ProxObjective::p), x, mu);
    }

    /** Returns g(y) + |y - x|² / (2 mu). */
    Quantity objective(Quantity y, Quantity x, Quantity mu) {
        return value(y).plus(y.minus(x).squaredNorm().over(mu.times(2)));
    }

    Quantity shorterStep(Input input) {
        return Quantity.number("step", context.shorterStep(input).mu());
    }

    Stream<Quantity> neighbours(Input input) {
        return context.neighbours(input).stream().map(other -> Quantity.vector("y", other.x()));
    }

    Stream<AnswerPair> pairs(Input input) {
        Quantity x = Quantity.x(input);
        Quantity mu = Quantity.mu(input);
        return neighbours(input).map(y -> new AnswerPair(x, y, mu, prox("p", x, mu), prox("q", y, mu)));
    }

    private Quantity call(String name, Optional<double[]> answer, Quantity x, Quantity mu) {
        return Quantity.call(
                name, context.operator().routine(), answer.orElseGet(() -> Points.unknown(x.entries().length)), x, mu);
    }
}
