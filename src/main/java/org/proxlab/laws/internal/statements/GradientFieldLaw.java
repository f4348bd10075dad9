package org.proxlab.laws.internal.statements;

import static org.proxlab.laws.internal.quantities.Sides.equal;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.proxlab.check.internal.Digits;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.laws.internal.inputs.Points;
import org.proxlab.laws.internal.quantities.Quantity;
import org.proxlab.laws.internal.quantities.Sides;
import org.proxlab.linear.Vectors;

/**
 * A prox is the gradient of the convex function |x|² / 2 - mu e(x), where e is the envelope. So its integral round any
 * triangle is 0, which that of a rotation is not.
 */
record GradientFieldLaw(ProxQuantities g) {
    /** The bound on the integral's error falls in proportion to this, down to about 0.2% of the triangle's area. */
    private static final int MOST_PIECES = 256;

    private static final String ADVICE =
            "The two are equal where a prox is linear, and the answers between these points show that no bend"
                    + " explains the difference. So this is the prox of no function: look for a matrix that is not symmetric, or for two operators applied in turn.";

    /** The trapezoid rule's integral of the prox, and the most that it can be off if the prox is a gradient. */
    private record Integral(double value, double error) {}

    Law law() {
        return new Law("gradient-field", "the prox is the gradient of some function", this::judge)
                .onlyOn(input -> input.x().length > 1)
                .advising(ADVICE);
    }

    private LawVerdict judge(Input input) {
        SplittableRandom random = input.random("triangle");
        return LawVerdict.worst(
                Stream.generate(() -> onATriangle(input, random)).limit(input.attempts(1)));
    }

    /** ⟨q - p, z - x⟩ = ⟨r - p, y - x⟩ says that the trapezoid rule gives 0. Finer rules then confirm a breach. */
    private LawVerdict onATriangle(Input input, SplittableRandom random) {
        double side = Digits.round(g.context().scale(input) * Points.decades(random, -2, 0), 1);
        Quantity mu = Quantity.mu(input);
        Quantity x = Quantity.x(input);
        Quantity y =
                Quantity.vector("y", Points.plainlyAlong(input.x(), side, Points.direction(random, input.x().length)));
        Quantity z =
                Quantity.vector("z", Points.plainlyAlong(input.x(), side, Points.direction(random, input.x().length)));
        Quantity p = g.prox("p", x, mu);
        Sides law = equal(
                g.prox("q", y, mu).minus(p).dot(z.minus(x)),
                g.prox("r", z, mu).minus(p).dot(y.minus(x)));
        return LawVerdict.of(law)
                .ifBreach(breach ->
                        circulates(List.of(x.entries(), y.entries(), z.entries()), mu) ? breach : LawVerdict.UNJUDGED);
    }

    /** Gives up as soon as a finer rule changes the integral, which a bend does and a rotation does not. */
    private boolean circulates(List<double[]> corners, Quantity mu) {
        Integral coarse = around(corners, mu, 1);
        double size = Math.abs(coarse.value());
        for (int pieces = 4; pieces <= MOST_PIECES && size > coarse.error() / MOST_PIECES; pieces *= 4) {
            Integral fine = around(corners, mu, pieces);
            if (!(Math.abs(fine.value() - coarse.value()) <= size / 20)) {
                return false;
            }
            if (Math.abs(fine.value()) > fine.error()) {
                return true;
            }
        }
        return false;
    }

    /** On a piece from x to y the rule is off by at most half of ⟨p - q, x - y⟩ - (1 - mu rho) |p - q|². */
    private Integral around(List<double[]> corners, Quantity mu, int pieces) {
        double firmness = Math.max(0, g.firmness(mu).value());
        double value = 0;
        double error = 0;
        for (int edge = 0; edge < corners.size(); edge++) {
            double[] from = corners.get(edge);
            double[] to = corners.get((edge + 1) % corners.size());
            List<Input> points = IntStream.rangeClosed(0, pieces)
                    .mapToObj(k -> new Input(Points.between(from, (double) k / pieces, to), mu.value()))
                    .toList();
            g.context().operator().prefetch(points, List.of());
            List<Quantity> answers = points.stream()
                    .map(point -> g.prox("p", Quantity.x(point), mu))
                    .toList();
            for (int k = 0; k < pieces; k++) {
                double[] move =
                        Vectors.minus(points.get(k + 1).x(), points.get(k).x());
                Quantity change = answers.get(k + 1).minus(answers.get(k));
                double slack = Vectors.dot(change.entries(), move) - firmness * Vectors.squaredNorm(change.entries());
                value += Vectors.dot(answers.get(k + 1).plus(answers.get(k)).entries(), move) / 2;
                error += Math.max(0, slack) / 2
                        + change.error() * (Vectors.norm(move) + 2 * Vectors.norm(change.entries()) + change.error());
            }
        }
        return new Integral(value, error);
    }
}
