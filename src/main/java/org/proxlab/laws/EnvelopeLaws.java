package org.proxlab.laws;

import java.util.function.BiFunction;
import org.proxlab.linear.Vectors;

/** The laws of the Moreau envelope, the objective that the answers reach. */
final class EnvelopeLaws {
    private final Bench bench;

    EnvelopeLaws(Bench bench) {
        this.bench = bench;
    }

    /** The envelope has the gradient (x - p) / mu, and a curvature between -rho / (1 - mu rho) and 1 / mu. */
    Verdict gradient(Input input) {
        return Verdict.worst(bench.neighbours(input).stream().map(other -> withProbes(input, other, this::gradient)));
    }

    private Verdict gradient(Probe a, Probe b) {
        double[] move = Vectors.minus(b.x(), a.x());
        double linear = Vectors.dot(Vectors.minus(a.x(), a.p()), move) / a.mu();
        double quadratic = Vectors.squaredNorm(move) / (2 * a.mu());
        double most = linear + quadratic;
        double least = linear - quadratic * bench.operator().rho() / a.convexity();
        double change = b.objective(b.answer()) - a.objective(a.answer());
        double excess = Math.max(change - most, least - change);
        if (isExcused(excess - a.error() * Vectors.norm(move) / a.mu(), a, b)) {
            return Verdict.HOLDS;
        }
        Snippet snippet = envelopes(bench.snippet(a.input()).let("y", b.x()), "y", "mu")
                .inner("slope", "x", "p", "y", "x")
                .squaredDistance("d", "x", "y");
        if (change > most) {
            snippet.requireAtMost("second - first", "(slope + d / 2) / mu", excess);
        } else {
            String bend = Words.number(bench.operator().rho() / a.convexity());
            snippet.requireAtMost("(slope - " + bend + " * d / 2) / mu", "second - first", excess);
        }
        Finding finding = snippet.finding("From " + bench.call(a.input()) + " to x = " + Words.vector(b.x())
                + " the envelope changes by " + Words.about(change) + ", but its gradient (x - p) / mu allows only "
                + Words.beside(least, change) + " to " + Words.beside(most, change) + ".");
        return Verdict.failure(clarity(excess, a), finding, a.input(), b.input());
    }

    /** A longer step never gives a larger envelope. */
    Verdict monotone(Input input) {
        return withProbes(input, bench.shorterStep(input), (a, b) -> {
            double longer = a.objective(a.answer());
            double shorter = b.objective(b.answer());
            if (isExcused(longer - shorter, a, b)) {
                return Verdict.HOLDS;
            }
            Finding finding = envelopes(bench.snippet(input).let("step", b.mu()), "x", "step")
                    .requireAtMost("first", "second", longer - shorter)
                    .finding(bench.call(input) + " reaches the objective " + Words.beside(longer, shorter)
                            + ", but the shorter step " + Words.number(b.mu()) + " reaches "
                            + Words.beside(shorter, longer) + ". A longer step can only lower it.");
            return Verdict.failure(clarity(longer - shorter, a), finding, input);
        });
    }

    private Verdict withProbes(Input first, Input second, BiFunction<Probe, Probe, Verdict> law) {
        return bench.probe(first)
                .flatMap(a -> bench.probe(second).map(b -> law.apply(a, b)))
                .orElse(Verdict.UNJUDGED);
    }

    private boolean isExcused(double excess, Probe a, Probe b) {
        double left = excess - a.roughAllowance(b.answer()) - b.roughAllowance(a.answer());
        return !(left > 0)
                || left <= a.slack() + b.slack()
                || left <= a.slack() + b.slack() + bench.values().noise(a.answer(), b.answer());
    }

    private double clarity(double excess, Probe probe) {
        return excess * probe.mu() / Math.pow(bench.scale(probe.input()), 2);
    }

    private static Snippet envelopes(Snippet snippet, String point, String step) {
        return snippet.call("p", Routine.PROX, "x")
                .call("q", Routine.PROX, point, step)
                .call("gp", Routine.VALUE, "p")
                .call("gq", Routine.VALUE, "q")
                .squaredDistance("dp", "p", "x")
                .squaredDistance("dq", "q", point)
                .scalar("first", "gp + dp / (2 * mu)")
                .scalar("second", "gq + dq / (2 * " + step + ")");
    }
}
