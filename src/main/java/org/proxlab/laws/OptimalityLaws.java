package org.proxlab.laws;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.proxlab.laws.LawResult.Status;
import org.proxlab.laws.Values.Valued;
import org.proxlab.laws.Verdict.Breach;
import org.proxlab.linear.Vectors;

/** The laws that hold an answer against the definition of the prox. */
final class OptimalityLaws {
    private static final int QUICK_DESCENT = 40;
    private static final int RETRIES_FOR_JUMPS = 6;

    private final Bench bench;
    private final Values values;
    private final Routine routine;
    private final Map<Input, Optional<Valued>> challengers = Operator.recent();

    OptimalityLaws(Bench bench) {
        this.bench = bench;
        this.values = bench.values();
        this.routine = bench.operator().routine();
    }

    /** No point has a smaller objective than the answer. */
    Verdict minimises(Input input) {
        return bench.probe(input)
                .map(probe -> challenger(input, probe)
                        .flatMap(rival -> winner(input, probe, rival))
                        .map(better -> beaten(probe, better))
                        .orElse(Verdict.HOLDS))
                .orElse(Verdict.UNJUDGED);
    }

    /** (x - p) / mu is a subgradient at p, which is to say that every rival loses by the margin of strong convexity. */
    Verdict subgradient(Input input) {
        return bench.probe(input)
                .map(probe -> challenger(input, probe)
                        .map(rival -> notASubgradient(probe, rival))
                        .orElse(Verdict.HOLDS))
                .orElse(Verdict.UNJUDGED);
    }

    /** At mu · rho ≥ 1 the operator may refuse, but an answer should still be a global minimiser. */
    Verdict largeStep(Input input) {
        Answer answer = bench.operator().answer(input.x(), input.mu());
        Verdict verdict = answer.isRefusal()
                ? Verdict.HOLDS
                : answer.usable(input.x().length).isPresent()
                        ? minimises(input)
                        : CallLaws.unusable(bench.snippet(input), routine, input, answer, input.x().length);
        if (!(verdict instanceof Breach breach)) {
            return verdict;
        }
        Finding finding = breach.finding()
                .followedBy("Here mu * rho >= 1, where prox should either refuse the step or find a global minimiser.");
        return new Breach(
                bench.options().allSteps() ? Status.FAILED : Status.WARNING,
                breach.clarity(),
                finding,
                breach.suspects());
    }

    /** Returns the rival that falls shortest of its margin, if no inaccuracy of a sound operator explains that. */
    private Optional<Valued> challenger(Input input, Probe probe) {
        return challengers.computeIfAbsent(
                input,
                unused -> Rivals.of(bench, input, probe).stream()
                        .map(values::at)
                        .filter(rival -> probe.shortfall(rival) > probe.roughAllowance(rival))
                        .max(Comparator.comparingDouble(rival -> probe.shortfall(rival) / probe.roughAllowance(rival)))
                        .filter(rival -> isBeyondDoubt(probe, rival, true)));
    }

    private Optional<Valued> winner(Input input, Probe probe, Valued rival) {
        int budget = input.isQuick() || probe.x().length > 8 ? QUICK_DESCENT : 5 * QUICK_DESCENT;
        Valued best = Descent.from(probe, rival, values, budget);
        return Optional.of(best)
                .filter(point -> probe.gain(point) > 0)
                .map(point -> Descent.rounded(probe, point, values))
                .filter(point -> isBeyondDoubt(probe, point, false));
    }

    /** Tests the cheap excuses first: rounding, the error in p, slack in the domain, and then measured noise. */
    private boolean isBeyondDoubt(Probe probe, Valued rival, boolean withMargin) {
        Optional<Valued> proper = bench.domain().withoutSlack(rival, probe.x(), probe.mu());
        if (proper.isEmpty()) {
            return false;
        }
        Valued y = proper.get();
        double distance = Vectors.distance(y.point(), probe.p());
        double excess = probe.gain(y) - values.rounding(probe.answer(), y);
        if (withMargin) {
            excess += probe.convexity() * distance * (distance / 2 - probe.error());
        }
        if (excess <= 0 || distance <= probe.error()) {
            return false;
        }
        // A rival that came from the operator may itself lie outside the domain by its own error.
        double rivalError =
                bench.operator().isRestricted() ? bench.accuracy().error(y.point(), probe.mu(), y.point()) : 0;
        excess -= probe.slack() * (1 + rivalError / probe.error());
        return excess > 0 && excess > values.noise(probe.answer(), y) + jump(probe);
    }

    /** Returns what rounding can add to a value that jumps, as it can add 1 to the rank of a matrix. */
    private double jump(Probe probe) {
        if (probe.convexity() > 0) {
            return 0;
        }
        SplittableRandom random = probe.input().random("jump");
        double jump = Vectors.distance(probe.x(), probe.p()) <= probe.error() ? probe.gain(values.at(probe.x())) : 0;
        for (int k = 0; k < RETRIES_FOR_JUMPS; k++) {
            double[] shaken = Vectors.scaled(1 + 1e-13 * random.nextGaussian(), probe.x());
            jump = Math.max(
                    jump,
                    bench.operator()
                            .peek(shaken, probe.mu())
                            .filter(q -> Vectors.distance(q, probe.p()) <= probe.error())
                            .map(q -> probe.gain(values.at(q)))
                            .orElse(0.0));
        }
        return Math.max(0, jump);
    }

    private Verdict beaten(Probe probe, Valued better) {
        double[] p = probe.p();
        double[] y = better.point();
        Snippet snippet = bench.snippet(probe.input())
                .let("better", y)
                .noting("returned", p)
                .call("p", routine, "x")
                .squaredDistance("dp", "p", "x")
                .squaredDistance("db", "better", "x");
        String opening = bench.call(probe.input()) + " returned " + Words.beside(p, y);
        String message;
        if (probe.answer().value() == 0
                && better.value() == 0
                && bench.operator().isRestricted()) {
            double own = Vectors.distance(p, probe.x());
            double other = Vectors.distance(y, probe.x());
            snippet.requireAtMost("dp", "db", 2 * probe.mu() * probe.gain(better));
            message = opening + ", at distance " + Words.beside(own, other) + " from x, but " + Words.beside(y, p)
                    + " is in the set too, at distance " + Words.beside(other, own) + ".";
        } else {
            double own = probe.objective(probe.answer());
            double other = probe.objective(better);
            snippet.call("gp", Routine.VALUE, "p")
                    .call("gb", Routine.VALUE, "better")
                    .requireAtMost("gp + dp / (2 * mu)", "gb + db / (2 * mu)", probe.gain(better));
            message = opening + ", objective " + Words.beside(own, other) + ", but " + Words.beside(y, p) + " has "
                    + Words.beside(other, own) + ".";
        }
        double clarity = Vectors.distance(p, y) / Math.max(bench.scale(probe.input()), Vectors.distance(p, y));
        return Verdict.failure(clarity, snippet.finding(message + Words.difference(p, y)));
    }

    private Verdict notASubgradient(Probe probe, Valued rival) {
        double shortfall = probe.shortfall(rival);
        double bound = rival.value() + shortfall;
        String rho = Words.number(bench.operator().rho());
        Snippet snippet = bench.snippet(probe.input())
                .let("y", rival.point())
                .call("p", routine, "x")
                .inner("slope", "x", "p", "y", "p");
        String opening = bench.call(probe.input()) + " returned p = " + Words.about(probe.p());
        String message;
        if (routine.takesStep()) {
            snippet.squaredDistance("d", "y", "p")
                    .call("gp", Routine.VALUE, "p")
                    .call("gy", Routine.VALUE, "y")
                    .requireAtMost("gp + slope / mu - " + rho + " * d / 2", "gy", shortfall);
            message = opening + ". If (x - p) / mu were a subgradient at p, the value at y = "
                    + Words.vector(rival.point()) + " would be at least " + Words.beside(bound, rival.value())
                    + ", but it is " + Words.beside(rival.value(), bound) + ". Either p is wrong, or rho = " + rho
                    + " is too small (declare it infinite for a function such as l0, or a set that is not convex).";
        } else {
            snippet.requireAtMost("slope", "", shortfall * probe.mu());
            message = opening + ", but the way from p to " + Words.vector(rival.point())
                    + ", which is in the set too, starts towards x. Either p is wrong, or the set is not convex.";
        }
        double clarity = shortfall * probe.mu() / Math.pow(bench.scale(probe.input()), 2);
        return Verdict.failure(clarity, snippet.finding(message), probe.input());
    }
}
