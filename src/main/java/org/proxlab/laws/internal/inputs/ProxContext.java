package org.proxlab.laws.internal.inputs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.proxlab.check.internal.Digits;
import org.proxlab.laws.CheckOptions;
import org.proxlab.laws.internal.calls.ArrayLayout;
import org.proxlab.laws.internal.calls.GuardedOperator;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.laws.internal.calls.Routine;
import org.proxlab.laws.internal.operator.Declarations;
import org.proxlab.laws.internal.operator.NumberType;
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
        boolean isMember,
        Map<Input, Optional<ProxObjective>> objectives,
        Map<Input, List<Input>> knownNeighbours) {

    /** Measures a single operator. Findings show its prox under the name of the routine. */
    public static ProxContext of(OperatorUnderTest operator, Routine routine, CheckOptions options) {
        return measure(
                operator,
                routine,
                new ArrayLayout(operator.declarations().shape(), NumberType.FLOAT64),
                false,
                options);
    }

    /** Measures a member of a family on arrays of this layout. */
    public static ProxContext ofMember(OperatorUnderTest operator, ArrayLayout layout, CheckOptions options) {
        return measure(operator, Routine.PROX, layout, true, options);
    }

    private static ProxContext measure(
            OperatorUnderTest underTest, Routine routine, ArrayLayout layout, boolean isMember, CheckOptions given) {
        Declarations declared = underTest.declarations();
        CheckOptions options = given.tolerance() > 0 ? given : given.withTolerance(declared.tolerance());
        double tolerance =
                Math.max(options.tolerance(), layout.numbers().isSinglePrecision() ? Accuracy.SINGLE_PRECISION : 0);
        GuardedOperator operator = new GuardedOperator(underTest, routine, layout, tolerance);
        Scales scales = new Scales(operator, lengths -> {
            if (declared.rho().isPresent()) {
                return Modulus.declared(declared.rho().getAsDouble(), isMember);
            }
            return operator.hasValue()
                    ? Modulus.found(new ModulusSearch(operator, tolerance), lengths)
                    : Modulus.ASSUMED_CONVEX;
        });
        Accuracy accuracy = new Accuracy(operator, scales, options.tolerance());
        Values values = Values.of(operator, accuracy.tolerance());
        Domain domain = new Domain(operator, scales, accuracy, values);
        return new ProxContext(
                operator,
                scales,
                accuracy,
                values,
                domain,
                options,
                isMember,
                GuardedOperator.recent(),
                GuardedOperator.recent());
    }

    public Modulus modulus() {
        return scales.modulus();
    }

    public InfiniteValues infiniteValues() {
        return new InfiniteValues(operator, scales);
    }

    public ValueErrors errors() {
        return new ValueErrors(this);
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

    /** Asks in one batch for what most laws need at this input. */
    public void prefetch(Input input) {
        List<Input> others = new ArrayList<>(neighbours(input));
        others.add(shorterStep(input));
        operator.prefetch(
                others,
                List.of(input.x(), operator.tryProx(input.x(), input.mu()).orElse(input.x())));
    }

    /**
     * Returns whether the entries are at most this large, and neither they nor the step are far from the usual sizes.
     */
    public boolean isModerate(Input input, double largest) {
        double size = Vectors.maxNorm(input.x());
        return size <= largest
                && (size == 0 || size >= 1e-2)
                && Math.abs(Math.log10(input.mu())) <= 3
                && input.mu() <= 1e3 * scales.naturalStep();
    }

    /**
     * Returns whether small moves of x, in all entries but the given ones, move the answer by less than this distance.
     */
    public boolean isContinuousAt(Input input, double distance, int... fixedEntries) {
        SplittableRandom random = input.random("continuity");
        double[] x = input.x().clone();
        Arrays.stream(fixedEntries).forEach(i -> x[i] = 0);
        double[] p = operator.tryProx(input.x(), input.mu()).orElseThrow();
        return Stream.generate(() -> Points.gaussian(random, x.length, 1e-4 * Points.size(x) / Math.sqrt(x.length)))
                .limit(2)
                .flatMap(move -> Stream.of(Points.along(input.x(), 1, move), Points.along(input.x(), -1, move)))
                .allMatch(moved -> operator.tryProx(moved, input.mu())
                        .filter(q -> Vectors.distance(p, q) < distance)
                        .isPresent());
    }

    /** Returns whether the point has no finite value, and even a tiny step moves it by a fair share of its size. */
    public boolean isFarOutside(double[] point) {
        return !Double.isFinite(operator.value(point))
                && operator.tryProx(point, scales.capped(1e-9 * scales.naturalStep()))
                        .filter(p -> Vectors.distance(p, point) > 0.01 * Math.max(Vectors.norm(point), 0.1))
                        .isPresent();
    }

    /** Returns whether the point is outside the domain, as the value says or, without one, as the prox shows. */
    public boolean isOutside(double[] point) {
        return operator.hasValue() ? !Double.isFinite(operator.value(point)) : isFarOutside(point);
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
        return knownNeighbours.computeIfAbsent(input, this::drawNeighbours);
    }

    private List<Input> drawNeighbours(Input input) {
        SplittableRandom random = input.random("neighbours");
        List<Input> neighbours = new ArrayList<>();
        for (int k = 0; k < input.attempts(1); k++) {
            double distance = scale(input) * Points.decades(random, -3, 0.3);
            double[] y = Points.plainlyAlong(input.x(), distance, Points.direction(random, input.x().length));
            neighbours.add(new Input(y, input.mu()));
        }
        return neighbours;
    }

    /** Returns the same point with a shorter step. */
    public Input shorterStep(Input input) {
        return new Input(
                input.x(), Digits.round(input.mu() * input.random("step").nextDouble(0.1, 0.85), 2));
    }

    /** Returns whether two answers differ only by inaccuracy or, where minimisers can be several, are tied. */
    public boolean areEquallyRight(Input input, double[] first, double[] second) {
        return Vectors.distance(first, second) <= 2 * accuracy.error(input.x(), input.mu(), first)
                || objective(input)
                        .filter(own -> own.convexity() == 0 && own.isTiedWith(first) && own.isTiedWith(second))
                        .isPresent();
    }
}
