package org.proxlab.laws.internal.inputs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.proxlab.check.internal.Decimals;
import org.proxlab.laws.CheckOptions;
import org.proxlab.laws.internal.calls.GuardedOperator;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.laws.internal.calls.Routine;
import org.proxlab.laws.internal.inputs.Values.Valued;
import org.proxlab.laws.internal.operator.Declarations;
import org.proxlab.laws.internal.operator.OperatorUnderTest;
import org.proxlab.linear.Vectors;

/** An operator with all that has been measured about it, which its laws share. */
public record ProxContext(
        GuardedOperator operator,
        Scales scales,
        Accuracy accuracy,
        Values values,
        Domain domain,
        CheckOptions options,
        Map<Input, Optional<ProxObjective>> objectives) {

    /** Measures the operator. Findings show its prox under the name of the routine. */
    public static ProxContext of(OperatorUnderTest underTest, Routine routine, CheckOptions options) {
        GuardedOperator operator = new GuardedOperator(underTest, routine);
        Declarations declared = underTest.declarations();
        int length = declared.shape().get(0);
        List<Integer> lengths = Points.lengths(length < 0 ? OptionalInt.empty() : OptionalInt.of(length));
        Scales scales = new Scales(operator, new Modulus(declared.rho().orElse(0)), lengths);
        Accuracy accuracy = new Accuracy(operator, scales, options.tolerance());
        Values values = new Values(operator::value, accuracy.tolerance());
        Domain domain = new Domain(operator, scales, accuracy, values);
        return new ProxContext(operator, scales, accuracy, values, domain, options, GuardedOperator.recent());
    }

    public Modulus modulus() {
        return scales.modulus();
    }

    /** Returns the answer with its objective, unless it is unusable or outside the domain. */
    public Optional<ProxObjective> objective(Input input) {
        double[] x = input.x();
        double mu = input.mu();
        return objectives.computeIfAbsent(
                new Input(x, mu),
                key -> operator.prox(x, mu)
                        .flatMap(p -> domain.feasibleNear(x, mu, p)
                                .map(inside -> new ProxObjective(
                                        key,
                                        inside,
                                        accuracy.error(x, mu, p) + Vectors.distance(p, inside.point()),
                                        accuracy.likelyError(x, p),
                                        scales.modulus().convexity(mu),
                                        values))));
    }

    /** Returns the distance from 0 or from the operator's centre, whichever is nearer. */
    double size(double[] x) {
        return Math.min(Vectors.norm(x), Vectors.distance(x, scales.centre(x.length)));
    }

    /** Returns a length on which the operator's behaviour at this input is likely to change. */
    public double scale(Input input) {
        double[] x = input.x();
        double size = size(x);
        double move =
                operator.tryProx(x, input.mu()).map(p -> Vectors.distance(x, p)).orElse(0.0);
        return Math.max(size, move) > 0 ? Math.max(size, move) : 1;
    }

    /** Returns inputs with the same step, from very near to about as far as the input is large. */
    public List<Input> neighbours(Input input) {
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
    public Input shorterStep(Input input) {
        return new Input(
                input.x(), Decimals.round(input.mu() * input.random("step").nextDouble(0.1, 0.85), 2));
    }

    /** Returns whether two answers differ only by inaccuracy or, where minimisers can be several, are tied. */
    public boolean areEquallyRight(Input input, double[] first, double[] second) {
        return Vectors.distance(first, second) <= 2 * accuracy.error(input.x(), input.mu(), first)
                || objective(input)
                        .filter(own -> own.convexity() == 0 && own.isTiedWith(first) && own.isTiedWith(second))
                        .isPresent();
    }

    /** Returns the errors in a difference of the envelopes at two inputs, the cheapest to measure first. */
    public List<DoubleSupplier> envelopeErrors(Input first, Input second) {
        if (objective(first).isEmpty() || objective(second).isEmpty()) {
            return List.of();
        }
        ProxObjective a = objective(first).orElseThrow();
        ProxObjective b = objective(second).orElseThrow();
        return List.of(
                () -> a.roughAllowance(b.answer())
                        + b.roughAllowance(a.answer())
                        + a.error() * Vectors.distance(a.x(), b.x()) / a.mu(),
                () -> a.slack() + b.slack(),
                () -> values.noise(a.answer(), b.answer()));
    }

    /** Returns the errors in differences of three values on a line. The points were rounded too, which counts at the slope. */
    public List<DoubleSupplier> valueErrors(double[] first, double[] middle, double[] last) {
        Valued a = values.at(first);
        Valued b = values.at(last);
        return List.of(
                () -> values.rounding(a, values.at(middle)) + values.rounding(a, b),
                () -> Math.abs(a.value() - b.value())
                        * (Accuracy.NEGLIGIBLE + accuracy.likelyError(first, last))
                        / Vectors.distance(first, last),
                () -> values.noise(a, b));
    }
}
