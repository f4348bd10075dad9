package org.proxlab.laws;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.proxlab.linear.Vectors;

/** The laws that relate two answers of the prox. They need no values, so they see through a large constant. */
final class PairLaws {
    private final Bench bench;
    private final Routine routine;

    PairLaws(Bench bench) {
        this.bench = bench;
        this.routine = bench.operator().routine();
    }

    /** An input, its answer, and how far off that may be. */
    private record Point(Input input, double[] p, double error) {}

    /** |p - q| ≤ |x - y| / (1 - mu rho). */
    Verdict lipschitz(Input input) {
        return withNeighbours(input, (a, b) -> {
            double factor = 1 / firmness(input);
            double bound = factor * Vectors.distance(a.input().x(), b.input().x());
            double apart = Vectors.distance(a.p(), b.p());
            if (apart <= bound + a.error() + b.error()) {
                return Verdict.HOLDS;
            }
            Finding finding = both(a, b)
                    .squaredDistance("inputs", "x", "y")
                    .squaredDistance("outputs", "p", "q")
                    .requireAtMost(
                            "outputs", Words.number(factor * factor) + " * inputs", apart * apart - bound * bound)
                    .finding(opening(a, b) + " The answers are " + Words.beside(apart, bound)
                            + " apart, but may be at most " + Words.beside(bound, apart) + ".");
            return Verdict.failure((apart - bound) / bench.scale(input), finding, a.input(), b.input());
        });
    }

    /** (1 - mu rho) |p - q|² ≤ ⟨p - q, x - y⟩. */
    Verdict cocoercive(Input input) {
        return withNeighbours(input, (a, b) -> {
            double[] inputs = Vectors.minus(a.input().x(), b.input().x());
            double[] outputs = Vectors.minus(a.p(), b.p());
            double least = firmness(input) * Vectors.squaredNorm(outputs);
            double inner = Vectors.dot(inputs, outputs);
            double error = a.error() + b.error();
            if (least - inner <= error * (Vectors.norm(inputs) + 2 * Vectors.norm(outputs) + error)) {
                return Verdict.HOLDS;
            }
            Finding finding = both(a, b)
                    .inner("inner", "p", "q", "x", "y")
                    .squaredDistance("outputs", "p", "q")
                    .requireAtMost(Words.number(firmness(input)) + " * outputs", "inner", least - inner)
                    .finding(
                            opening(a, b) + " The inner product of the two differences is " + Words.beside(inner, least)
                                    + ", but must be at least " + Words.beside(least, inner) + ".");
            return Verdict.failure((least - inner) / Math.pow(bench.scale(input), 2), finding, a.input(), b.input());
        });
    }

    /** From a share t of the way between p and x, the step t · mu leads to the same p. */
    Verdict resolvent(Input input) {
        double step = bench.shorterStep(input).mu();
        return judge(
                input,
                a -> judge(new Input(Points.between(a.p(), step / input.mu(), input.x()), step), b -> {
                    double apart = Vectors.distance(a.p(), b.p());
                    // The error in p moves the second input, and the second prox may stretch that.
                    if (apart <= a.error() * (1 + 1 / firmness(b.input())) + b.error()) {
                        return Verdict.HOLDS;
                    }
                    Finding finding = bench.snippet(input)
                            .let("step", step)
                            .call("p", routine, "x")
                            .between("y", "p", "step / mu", "x")
                            .call("q", routine, "y", "step")
                            .squaredDistance("apart", "p", "q")
                            .requireAtMost("apart", "", apart * apart)
                            .finding(opening(a, b)
                                    + " The answers should be equal, since the second input lies between the"
                                    + " first answer and the first input, in proportion to its step.");
                    return Verdict.failure(apart / bench.scale(input), finding, a.input(), b.input());
                }));
    }

    private double firmness(Input input) {
        return input.mu() * bench.operator().convexity(input.mu());
    }

    private Verdict withNeighbours(Input input, BiFunction<Point, Point, Verdict> law) {
        return judge(
                input,
                a -> Verdict.worst(bench.neighbours(input).stream().map(other -> judge(other, b -> law.apply(a, b)))));
    }

    private Verdict judge(Input input, Function<Point, Verdict> law) {
        Optional<double[]> answer = bench.operator().prox(input.x(), input.mu());
        return answer.map(p -> new Point(input, p, bench.accuracy().error(input.x(), input.mu(), p)))
                .map(law)
                .orElse(Verdict.UNJUDGED);
    }

    private Snippet both(Point a, Point b) {
        return bench.snippet(a.input())
                .let("y", b.input().x())
                .call("p", routine, "x")
                .call("q", routine, "y");
    }

    private String opening(Point a, Point b) {
        return bench.call(a.input()) + " returned " + Words.beside(a.p(), b.p()) + ", and " + bench.call(b.input())
                + " returned " + Words.beside(b.p(), a.p()) + ".";
    }
}
