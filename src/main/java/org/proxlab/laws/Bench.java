package org.proxlab.laws;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.proxlab.linear.Vectors;

/** An operator with the instruments that its laws share. */
record Bench(
        Operator operator,
        Survey survey,
        Accuracy accuracy,
        Values values,
        Domain domain,
        CheckOptions options,
        Map<Input, Optional<Probe>> probes) {

    static Bench of(Operator operator, List<Integer> lengths, CheckOptions options) {
        Survey survey = new Survey(operator, lengths);
        Accuracy accuracy = new Accuracy(operator, survey, options.tolerance());
        Values values = new Values(operator::value, accuracy.tolerance());
        Domain domain = new Domain(operator, survey, accuracy, values);
        return new Bench(operator, survey, accuracy, values, domain, options, Operator.recent());
    }

    /** Returns the answer with its objective, unless it is unusable or outside the domain. */
    Optional<Probe> probe(Input input) {
        double[] x = input.x();
        double mu = input.mu();
        return probes.computeIfAbsent(
                new Input(x, mu),
                key -> operator.prox(x, mu)
                        .flatMap(p -> domain.standIn(x, mu, p)
                                .map(inside -> new Probe(
                                        key,
                                        inside,
                                        accuracy.error(x, mu, p) + Vectors.distance(p, inside.point()),
                                        accuracy.likelyError(x, p),
                                        operator.convexity(mu),
                                        values))));
    }

    /** Returns the distance from 0 or from the operator's centre, whichever is nearer. */
    double size(double[] x) {
        return Math.min(Vectors.norm(x), Vectors.distance(x, survey.centre(x.length)));
    }

    /** Returns a length on which the operator's behaviour at this input is likely to change. */
    double scale(Input input) {
        double[] x = input.x();
        double size = size(x);
        double move =
                operator.peek(x, input.mu()).map(p -> Vectors.distance(x, p)).orElse(0.0);
        return Math.max(size, move) > 0 ? Math.max(size, move) : 1;
    }

    /** Returns inputs with the same step, from very near to about as far as the input is large. */
    List<Input> neighbours(Input input) {
        SplittableRandom random = input.random("neighbours");
        List<Input> neighbours = new ArrayList<>();
        for (int k = 0; k < input.attempts(1); k++) {
            double distance = scale(input) * Points.decades(random, -3, 0.3);
            double[] y = Points.along(input.x(), distance, Points.direction(random, input.x().length));
            // Three digits of the move are plenty, and read better in a finding.
            double[] plain = Points.rounded(y, 2 - (int) Math.floor(Math.log10(distance)));
            Arrays.setAll(y, i -> y[i] == input.x()[i] ? y[i] : plain[i]);
            neighbours.add(new Input(y, input.mu()));
        }
        return neighbours;
    }

    /** Returns the same point with a shorter step. */
    Input shorterStep(Input input) {
        return new Input(
                input.x(), Words.round(input.mu() * input.random("step").nextDouble(0.1, 0.85), 2));
    }

    String call(Input input) {
        return operator.routine().at(input);
    }

    Snippet snippet(Input input) {
        return new Snippet(options, operator.routine(), input);
    }
}
