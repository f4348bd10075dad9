package org.proxlab.laws.internal.statements;

import java.util.Optional;
import org.proxlab.laws.LawResult.Status;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.laws.internal.calls.Response;
import org.proxlab.laws.internal.inputs.Points;
import org.proxlab.laws.internal.inputs.ProxContext;
import org.proxlab.laws.internal.statements.Judgement.Breach;
import org.proxlab.laws.internal.terms.Term;
import org.proxlab.linear.Vectors;

/** The laws on where the value is defined. */
record DomainLaws(ProxTerms g) {
    Law inDomain() {
        return new Law(Law.IN_DOMAIN, "the answer has a finite value", this::inDomain);
    }

    /** Outside the domain a value of NaN harms no prox, so it earns only a warning. */
    Law valueDefined() {
        return new Law("value-defined", "the value is a number, or infinite", this::valueDefined)
                .onBreach(breach -> breach.with(Status.WARNING));
    }

    /** g(p) is finite. To miss the domain by no more than the error of p earns a warning. */
    private Judgement inDomain(Input input) {
        ProxContext context = g.context();
        Term p = g.prox("p", Term.x(input), Term.mu(input));
        if (!Points.isFinite(p.entries())) {
            return Judgement.UNJUDGED;
        }
        if (Double.isFinite(g.value(p).value())) {
            return Judgement.HOLDS;
        }
        Response value = context.operator().valueResponse(p.entries());
        if (value.scalar() != Double.POSITIVE_INFINITY || context.domain().isAtPole(p.entries())) {
            return Judgement.failure(
                    1,
                    writer -> writer.outsideTheDomain(
                            p,
                            value,
                            "where the value is infinite. The right answer is small but not 0: look for a difference of nearly equal numbers."));
        }
        Optional<Double> miss = context.objective(input).map(inside -> Vectors.distance(inside.p(), p.entries()));
        if (miss.isPresent() || context.domain().isTooThinToTell(input.x(), input.mu(), p.entries())) {
            return Judgement.failure(1, writer -> writer.narrowlyOutside(p, value, miss))
                    .with(Status.WARNING);
        }
        if (!context.operator().routine().takesStep()) {
            Term again = g.prox("q", p, Term.mu(input));
            return Judgement.failure(clarity(input, p.entries()), writer -> writer.notIdempotent(p, again));
        }
        return Judgement.failure(
                clarity(input, p.entries()),
                writer -> writer.outsideTheDomain(p, value, "which is outside the domain: its value is infinite."));
    }

    /** g(x) > -∞. */
    private Judgement valueDefined(Input input) {
        Response value = g.context().operator().valueResponse(input.x());
        return g.value(Term.x(input)).value() > Double.NEGATIVE_INFINITY
                ? Judgement.HOLDS
                : Judgement.failure(1, writer -> writer.undefinedValue(value));
    }

    /** An answer that is still outside after a fair move towards the centre is clearly so. */
    private double clarity(Input input, double[] p) {
        double[] moved = Points.between(p, Breach.CLEAR, g.context().scales().centre(p.length));
        boolean far = !Double.isFinite(g.context().operator().value(moved));
        return far && Vectors.norm(p) > Breach.CLEAR * g.context().scale(input) ? 1 : Breach.CLEAR / 10;
    }
}
