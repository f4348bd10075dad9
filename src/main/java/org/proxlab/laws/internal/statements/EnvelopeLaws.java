package org.proxlab.laws.internal.statements;

import static org.proxlab.laws.internal.quantities.Sides.atMost;

import java.util.List;
import java.util.stream.Stream;
import org.proxlab.laws.internal.quantities.Quantity;
import org.proxlab.laws.internal.quantities.Sides;

/** The laws of the Moreau envelope e(x, mu), which is the objective that the answer reaches. */
record EnvelopeLaws(ProxQuantities g) {
    List<Law> laws() {
        return List.of(
                Law.of(
                        "envelope-gradient",
                        "the envelope has the gradient (x - p) / mu",
                        input -> g.neighbours(input).flatMap(y -> gradient(Quantity.x(input), y, Quantity.mu(input)))),
                Law.of(
                        "envelope-monotone",
                        "the envelope falls as the step grows",
                        input -> Stream.of(monotone(Quantity.x(input), Quantity.mu(input), g.shorterStep(input)))));
    }

    /** e(y) - e(x) - ⟨x - p, y - x⟩ / mu lies between -rho / (1 - mu rho) and 1 / mu times |y - x|² / 2. */
    private Stream<Sides> gradient(Quantity x, Quantity y, Quantity mu) {
        Quantity p = g.feasibleProx("p", x, mu);
        Quantity q = g.feasibleProx("q", y, mu);
        Quantity remainder = g.objective(q, y, mu)
                .minus(g.objective(p, x, mu))
                .minus(x.minus(p).dot(y.minus(x)).over(mu));
        Quantity square = y.minus(x).squaredNorm().times(0.5);
        return Stream.of(
                        atMost(remainder, square.over(mu)),
                        atMost(g.rho().times(-1).over(g.firmness(mu)).times(square), remainder))
                .map(law -> law.allowing(g.context().errors().inEnvelopes(p.arguments(), q.arguments())));
    }

    /** e(x, mu) ≤ e(x, step) for a shorter step. */
    private Sides monotone(Quantity x, Quantity mu, Quantity step) {
        Quantity p = g.feasibleProx("p", x, mu);
        Quantity q = g.feasibleProx("q", x, step);
        return atMost(g.objective(p, x, mu), g.objective(q, x, step))
                .allowing(g.context().errors().inEnvelopes(p.arguments(), q.arguments()));
    }
}
