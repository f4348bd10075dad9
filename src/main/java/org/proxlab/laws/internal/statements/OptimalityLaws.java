package org.proxlab.laws.internal.statements;

import static org.proxlab.laws.internal.quantities.Sides.atMost;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.proxlab.laws.LawResult.Status;
import org.proxlab.laws.internal.calls.CallResponse;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.laws.internal.calls.Routine;
import org.proxlab.laws.internal.inputs.ProxObjective;
import org.proxlab.laws.internal.inputs.RivalSearch;
import org.proxlab.laws.internal.inputs.Values.Valued;
import org.proxlab.laws.internal.quantities.Quantity;
import org.proxlab.laws.internal.quantities.Sides;
import org.proxlab.linear.Vectors;

/** The laws that hold an answer against the definition of the prox. {@link RivalSearch} looks for the point y. */
record OptimalityLaws(ProxQuantities g, RivalSearch rivals) {
    Law minimises() {
        return new Law(
                Law.MINIMISES,
                "no point has a smaller objective than the answer",
                input -> against(input, rivals::betterPoint, this::minimises));
    }

    Law subgradient() {
        String advice = g.context().operator().routine().takesStep()
                ? "Either p is wrong, or rho is too small (declare it infinite for a function such as l0, or a set that is not convex)."
                : "Either p is wrong, or the set is not convex.";
        return new Law(
                        "subgradient",
                        "(x - p) / mu is a subgradient at the answer p",
                        input -> against(input, rivals::closestRival, this::subgradient))
                .advising(advice);
    }

    Law largeSteps() {
        Status status = g.context().options().allSteps() ? Status.FAILED : Status.WARNING;
        return new Law("large-steps", "at mu * rho >= 1 it refuses, or finds a minimiser", this::refusesOrMinimises)
                .onBreach(breach -> breach.with(status))
                .advising("Here mu * rho >= 1, where prox should either refuse the step or find a global minimiser."
                        + (g.context().isMember() ? refusal() : ""));
    }

    /** g(p) + |p - x|² / (2 mu) ≤ g(y) + |y - x|² / (2 mu), which on a set is |p - x| ≤ |y - x|. */
    private LawVerdict minimises(ProxObjective objective, Valued rival) {
        Quantity x = Quantity.x(objective.input());
        Quantity mu = Quantity.mu(objective.input());
        Quantity p = g.feasibleProx("p", x, mu);
        Quantity y = Quantity.vector("better", rival.point());
        boolean onASet = objective.answer().value() == 0
                && rival.value() == 0
                && g.context().operator().isRestricted();
        Sides law = onASet
                ? atMost(p.minus(x).norm(), y.minus(x).norm())
                : atMost(g.objective(p, x, mu), g.objective(y, x, mu));
        double excess = onASet ? law.excess() : objective.gain(rival);
        double clarity =
                Vectors.distance(p.entries(), y.entries()) / g.context().scale(objective.input());
        return LawVerdict.failure(clarity, writer -> writer.beaten(law, p, y, excess, onASet));
    }

    /** g(p) + ⟨x - p, y - p⟩ / mu - rho |y - p|² / 2 ≤ g(y), which on a convex set is ⟨x - p, y - p⟩ ≤ 0. */
    private LawVerdict subgradient(ProxObjective objective, Valued rival) {
        Quantity x = Quantity.x(objective.input());
        Quantity mu = Quantity.mu(objective.input());
        Quantity p = g.feasibleProx("p", x, mu);
        Quantity y = Quantity.vector("y", rival.point());
        Quantity slope = x.minus(p).dot(y.minus(p));
        Sides law = g.context().operator().routine().takesStep()
                ? atMost(
                        g.value(p)
                                .plus(slope.over(mu))
                                .minus(g.rho().times(0.5).times(y.minus(p).squaredNorm())),
                        g.value(y))
                : atMost(slope, Quantity.number(0));
        double clarity =
                objective.shortfall(rival) * mu.value() / Math.pow(g.context().scale(objective.input()), 2);
        return LawVerdict.breach(law, writer -> writer.broken(law)).withClarity(clarity);
    }

    private LawVerdict refusesOrMinimises(Input input) {
        CallResponse answer = g.context().operator().answer(input);
        if (g.context().isMember() ? answer.isRefusal() : answer.failed()) {
            return LawVerdict.HOLDS;
        }

        return answer.usable(input.x().length).isPresent()
                ? LawVerdict.worst(atLongSteps().map(law -> law.judge().apply(input)))
                : LawVerdict.failure(1, writer -> writer.calls().unusable(Routine.PROX, answer, input.x().length));
    }

    private Stream<Law> atLongSteps() {
        if (!g.context().operator().hasValue()) {
            PairLaws pairs = new PairLaws(g);
            return Stream.of(pairs.resolvent(), pairs.monotone());
        }
        return g.context().isMember()
                ? Stream.of(minimises(), new DomainLaws(g).inDomain().ignoringWarnings())
                : Stream.of(minimises());
    }

    private String refusal() {
        return switch (g.context().options().language()) {
            case JAVA -> " Only an IllegalArgumentException or an UnsupportedOperationException is a refusal.";
            case PYTHON -> " Only a ValueError or a NotImplementedError is a refusal.";
            case R, PROTOCOL -> "";
        };
    }

    private LawVerdict against(
            Input input,
            BiFunction<Input, ProxObjective, Optional<Valued>> search,
            BiFunction<ProxObjective, Valued, LawVerdict> breach) {
        return g.context()
                .objective(input)
                .map(objective -> search.apply(input, objective)
                        .map(rival -> breach.apply(objective, rival))
                        .orElse(LawVerdict.HOLDS))
                .orElse(LawVerdict.UNJUDGED);
    }
}
