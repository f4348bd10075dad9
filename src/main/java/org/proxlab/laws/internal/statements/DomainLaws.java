package org.proxlab.laws.internal.statements;

import java.util.Optional;
import org.proxlab.laws.LawResult.Status;
import org.proxlab.laws.internal.calls.CallResponse;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.laws.internal.inputs.Points;
import org.proxlab.laws.internal.inputs.ProxContext;
import org.proxlab.laws.internal.quantities.Quantity;
import org.proxlab.laws.internal.statements.LawVerdict.Breach;
import org.proxlab.linear.Vectors;

/** The laws on where the value is defined. */
record DomainLaws(ProxQuantities g) {
    Law inDomain() {
        return new Law(Law.IN_DOMAIN, "the answer has a finite value", this::inDomain);
    }

    /** Outside the domain a value of NaN harms no prox, so it earns only a warning. */
    Law valueDefined() {
        return new Law("value-defined", "the value is a number, or infinite", this::valueDefined)
                .onBreach(breach -> breach.with(Status.WARNING));
    }

    /** g(p) is finite. A value that overflows, or a miss by no more than the error of p, earns a warning. */
    private LawVerdict inDomain(Input input) {
        ProxContext context = g.context();
        Quantity p = g.prox("p", Quantity.x(input), Quantity.mu(input));
        if (!Points.isFinite(p.entries())) {
            return LawVerdict.UNJUDGED;
        }
        if (Double.isFinite(g.value(p).value())) {
            return LawVerdict.HOLDS;
        }
        CallResponse value = context.operator().valueResponse(p.entries());
        if (context.infiniteValues().overflowsAt(p.entries())) {
            return LawVerdict.failure(1, writer -> writer.overflowing(p, value)).with(Status.WARNING);
        }
        if (value.scalar() != Double.POSITIVE_INFINITY || context.domain().isAtPole(p.entries())) {
            String explanation = "where the value is infinite."
                    + (context.domain().isBestNear(input, p.entries())
                            ? " The right answer is small but not 0: look for a difference of nearly equal numbers."
                            : "");
            return LawVerdict.failure(1, writer -> writer.outsideTheDomain(p, value, explanation));
        }
        Optional<Double> miss = context.objective(input).map(inside -> Vectors.distance(inside.p(), p.entries()));
        if (miss.isPresent() || context.domain().isTooThinToTell(input.x(), input.mu(), p.entries())) {
            return LawVerdict.failure(1, writer -> writer.narrowlyOutside(p, value, miss))
                    .with(Status.WARNING);
        }
        if (!context.operator().routine().takesStep()) {
            Quantity again = g.prox("q", p, Quantity.mu(input));
            return LawVerdict.failure(clarity(input, p.entries()), writer -> writer.notIdempotent(p, again));
        }
        return LawVerdict.failure(
                clarity(input, p.entries()),
                writer -> writer.outsideTheDomain(p, value, "which is outside the domain: its value is infinite."));
    }

    /** g(x) > -∞. */
    private LawVerdict valueDefined(Input input) {
        CallResponse value = g.context().operator().valueResponse(input.x());
        return g.value(Quantity.x(input)).value() > Double.NEGATIVE_INFINITY
                ? LawVerdict.HOLDS
                : LawVerdict.failure(1, writer -> writer.calls().undefinedValue(value));
    }

    /** An answer that is still outside after a fair move towards the centre is clearly so. */
    private double clarity(Input input, double[] p) {
        double[] moved = Points.between(p, Breach.CLEAR, g.context().scales().centre(p.length));
        boolean far = !Double.isFinite(g.context().operator().value(moved));
        return far && Vectors.norm(p) > Breach.CLEAR * g.context().scale(input) ? 1 : Breach.CLEAR / 10;
    }
}
