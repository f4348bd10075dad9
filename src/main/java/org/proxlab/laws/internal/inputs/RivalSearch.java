package org.proxlab.laws.internal.inputs;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.proxlab.laws.internal.calls.GuardedOperator;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.laws.internal.inputs.Values.Valued;
import org.proxlab.linear.Vectors;

/** Looks for a point that shows an answer to be wrong by more than any inaccuracy of a sound operator explains. */
public final class RivalSearch {
    private static final int QUICK_SEARCH = 40;
    private static final int RETRIES_FOR_JUMPS = 6;

    private final ProxContext context;
    private final Values values;
    private final Map<Input, Optional<Valued>> closest = GuardedOperator.recent();

    public RivalSearch(ProxContext context) {
        this.context = context;
        this.values = context.values();
    }

    /** Returns a point with a smaller objective than the answer, and if it can the right answer. */
    public Optional<Valued> betterPoint(Input input, ProxObjective objective) {
        return closestRival(input, objective).flatMap(rival -> improved(input, objective, rival));
    }

    /** Returns the rival that falls shortest of its margin, if no inaccuracy of a sound operator explains that. */
    public Optional<Valued> closestRival(Input input, ProxObjective objective) {
        return closest.computeIfAbsent(
                input,
                unused -> Rivals.of(context, input, objective).stream()
                        .map(values::at)
                        .filter(rival -> objective.shortfall(rival) > objective.roughAllowance(rival))
                        .max(Comparator.comparingDouble(
                                rival -> objective.shortfall(rival) / objective.roughAllowance(rival)))
                        .filter(rival -> isBeyondDoubt(objective, rival, true)));
    }

    private Optional<Valued> improved(Input input, ProxObjective objective, Valued rival) {
        int budget = input.isQuick() || objective.x().length > 8 ? QUICK_SEARCH : 5 * QUICK_SEARCH;
        Valued best = PatternSearch.from(objective, rival, values, budget);
        return Optional.of(best)
                .filter(point -> objective.gain(point) > 0)
                .map(point -> PatternSearch.rounded(objective, point, values))
                .filter(point -> isBeyondDoubt(objective, point, false));
    }

    /** Tests the cheap excuses first: rounding, the error in p, slack in the domain, and then measured noise. */
    private boolean isBeyondDoubt(ProxObjective objective, Valued rival, boolean withMargin) {
        Optional<Valued> proper = context.domain().withoutSlack(rival, objective.x(), objective.mu());
        if (proper.isEmpty()) {
            return false;
        }
        Valued y = proper.get();
        double distance = Vectors.distance(y.point(), objective.p());
        double excess = objective.gain(y) - values.rounding(objective.answer(), y);
        if (withMargin) {
            excess += objective.convexity() * distance * (distance / 2 - objective.error());
        }
        if (excess <= 0 || distance <= objective.error()) {
            return false;
        }
        // A rival that came from the operator may itself lie outside the domain by its own error.
        double rivalError =
                context.operator().isRestricted() ? context.accuracy().error(y.point(), objective.mu(), y.point()) : 0;
        excess -= objective.slack() * (1 + rivalError / objective.error());
        return excess > 0 && excess > values.noise(objective.answer(), y) + jump(objective);
    }

    /** Returns what rounding can add to a value that jumps, as it can add 1 to the rank of a matrix. */
    private double jump(ProxObjective objective) {
        if (objective.convexity() > 0 && !context.modulus().isFound()) {
            return 0;
        }
        SplittableRandom random = objective.input().random("jump");
        double jump = Vectors.distance(objective.x(), objective.p()) <= objective.error()
                ? objective.gain(values.at(objective.x()))
                : 0;
        for (int k = 0; k < RETRIES_FOR_JUMPS; k++) {
            double[] shaken = Vectors.scaled(1 + 1e-13 * random.nextGaussian(), objective.x());
            jump = Math.max(
                    jump,
                    context.operator()
                            .tryProx(shaken, objective.mu())
                            .filter(q -> Vectors.distance(q, objective.p()) <= objective.error())
                            .map(q -> objective.gain(values.at(q)))
                            .orElse(0.0));
        }
        return Math.max(0, jump);
    }
}
