package org.proxlab.laws.internal.statements;

import static org.proxlab.laws.internal.quantities.Sides.atMost;
import static org.proxlab.laws.internal.quantities.Sides.equal;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.proxlab.check.internal.Digits;
import org.proxlab.laws.internal.calls.CallResponse;
import org.proxlab.laws.internal.calls.GuardedOperator;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.laws.internal.calls.Routine;
import org.proxlab.laws.internal.inputs.Points;
import org.proxlab.laws.internal.inputs.ProxContext;
import org.proxlab.laws.internal.inputs.Segment;
import org.proxlab.laws.internal.operator.Call.Method;
import org.proxlab.laws.internal.operator.Declarations;
import org.proxlab.laws.internal.operator.Declarations.Feature;
import org.proxlab.laws.internal.quantities.Quantity;
import org.proxlab.laws.internal.quantities.Sides;
import org.proxlab.laws.internal.statements.LawVerdict.Breach;
import org.proxlab.linear.Vectors;

/**
 * The laws of what an operator offers besides value and prox. The prox has been held against the definition, so here
 * it serves as the reference.
 */
record InterfaceLaws(ProxQuantities g, ProxContext context, GuardedOperator operator) {
    /** A quotient over the widest span can be off by the curvature, and over the narrowest by rounding. */
    private static final double[] SPANS = {1e-3, 1e-5, 1e-7};

    private static final double[] STEP_SHARES = {1, 0.5, 0.25, 0.1};

    InterfaceLaws(ProxQuantities g) {
        this(g, g.context(), g.context().operator());
    }

    List<Law> laws() {
        Declarations declared = operator.declarations();
        String[] causes = {Law.STATELESS, Law.MODULUS, Law.IN_DOMAIN, Law.MINIMISES};
        return List.of(
                new Law("gradient", "the gradient is the slope of the values", this::gradient)
                        .onlyOn(input -> context.isModerate(input, 1e4))
                        .skippedIf(!operator.hasValue(), "needs a value")
                        .skippedIf(!declared.has(Feature.GRADIENT), "no gradient is given")
                        .explainedBy(Law.STATELESS),
                new Law("conjugate", "the proxes of g and its conjugate satisfy Moreau's identity", this::conjugate)
                        .onlyOn(input -> context.isModerate(input, 1e4)
                                && context.modulus().rho() == 0)
                        .skippedIf(!declared.has(Feature.PROX_CONJUGATE), "no prox of the conjugate is given")
                        .explainedBy(causes),
                new Law("vector-steps", "with an array of steps, each entry takes its own", this::vectorSteps)
                        .onlyOn(input -> context.isModerate(input, 1e4)
                                && context.modulus().admits(1.1 * input.mu()))
                        .skippedIf(!declared.has(Feature.VECTOR_STEPS), "prox takes no array of steps")
                        .explainedBy(causes));
    }

    /** prox_conjugate(x, mu) = x - mu prox(x / mu, 1 / mu). */
    private LawVerdict conjugate(Input input) {
        Quantity x = Quantity.x(input);
        Quantity mu = Quantity.mu(input);
        Quantity identity = x.minus(
                mu.times(g.prox("q", x.over(mu).named("y"), Quantity.number(1).over(mu))));
        return withResult(Routine.PROX_CONJUGATE, operator.call(Method.PROX_CONJUGATE, input), input, answer -> {
            Quantity p = Quantity.call("p", Routine.PROX_CONJUGATE, answer, x, mu)
                    .withError(context.accuracy().error(input.x(), input.mu(), answer));
            return LawVerdict.of(equal(p, identity));
        });
    }

    /**
     * With p = prox(x, mu) for an array mu, and its least entry as the step, prox(p + (step / mu) (x - p), step) = p.
     */
    private LawVerdict vectorSteps(Input input) {
        int width = operator.layout().numbers().width();
        SplittableRandom random = input.random("steps");
        int first = random.nextInt(STEP_SHARES.length);
        double[] steps = IntStream.range(0, input.x().length / width)
                .mapToDouble(i -> input.mu()
                        * STEP_SHARES[i < 2 ? (first + i) % STEP_SHARES.length : random.nextInt(STEP_SHARES.length)])
                .toArray();
        Quantity x = Quantity.x(input);
        Quantity mu = Quantity.vector(
                "mu",
                IntStream.range(0, input.x().length)
                        .mapToDouble(i -> steps[i / width])
                        .toArray());
        Quantity step = Quantity.number("step", Arrays.stream(steps).min().orElseThrow());
        CallResponse response = operator.proxWithSteps(input.x(), steps);
        if (response.usable(input.x().length).isEmpty()) {
            return operator.answer(input).failed()
                    ? LawVerdict.UNJUDGED
                    : LawVerdict.failure(
                            1,
                            writer -> writer.calls()
                                    .unusable(Quantity.call("p", Routine.PROX, input.x(), x, mu), response));
        }
        Quantity p = Quantity.call("p", Routine.PROX, response.numbers(), x, mu)
                .withError(context.accuracy().error(input.x(), input.mu(), response.numbers()));
        Quantity q = g.prox("q", p.plus(step.over(mu).times(x.minus(p))).named("y"), step);
        LawVerdict stationary = LawVerdict.of(equal(p, q))
                .ifBreach(
                        breach -> context.areEquallyRight(q.arguments(), q.entries(), p.entries())
                                ? LawVerdict.HOLDS
                                : breach.followedBy(
                                        "With y = p + (step / mu) (x - p), the two are equal if each entry took its own step."));
        return context.modulus().convexity(input.mu()) > 0
                ? stationary
                : LawVerdict.worst(Stream.of(stationary, beatsSingleSteps(p, x, mu)));
    }

    /** Without convexity p may be stationary and yet lose to y, whose entry i is that of prox(x, mu[i]). */
    private LawVerdict beatsSingleSteps(Quantity p, Quantity x, Quantity mu) {
        double[] entries = new double[x.entries().length];
        Arrays.setAll(
                entries, i -> g.prox("q", x, Quantity.number(mu.entries()[i])).entries()[i]);
        Quantity y = Quantity.vector("better", entries);
        UnaryOperator<Quantity> objective = point ->
                g.value(point).plus(point.minus(x).dot(point.minus(x).over(mu)).times(0.5));
        Sides law = atMost(objective.apply(p), objective.apply(y))
                .allowing(context.errors().inDifferences(p.entries(), entries, entries));
        return Double.isFinite(law.excess()) && Vectors.distance(p.entries(), entries) > p.error()
                ? LawVerdict.of(law)
                : LawVerdict.UNJUDGED;
    }

    /** ⟨∇g(x), d⟩ is the slope of the values along d. At a kink any slope between the two sides will do, or none. */
    private LawVerdict gradient(Input input) {
        double[] x = input.x();
        if (!Double.isFinite(operator.value(x))) {
            return LawVerdict.UNJUDGED;
        }
        SplittableRandom random = input.random("gradient");
        double[] direction = Points.unit(Points.gaussian(random, x.length, 1));
        CallResponse response = operator.call(Method.GRADIENT, input);
        if (response.usable(x.length).isEmpty() && !context.errors().isSmoothAlong(x, direction)) {
            return LawVerdict.UNJUDGED;
        }
        return withResult(Routine.GRADIENT, response, input, gradient -> {
            Quantity slope = Quantity.call("slope", Routine.GRADIENT, gradient, Quantity.x(input))
                    .withError(context.accuracy().relativeError() * Vectors.norm(gradient));
            return LawVerdict.worst(
                    Stream.of(Points.withEntry(new double[x.length], random.nextInt(x.length), 1), direction)
                            .map(d -> atEverySpan(slope, x, d)));
        });
    }

    private LawVerdict atEverySpan(Quantity slope, double[] x, double[] direction) {
        LawVerdict widest = LawVerdict.UNJUDGED;
        for (double span : SPANS) {
            LawVerdict next = LawVerdict.of(predictsChange(
                    slope, Segment.of(x, Digits.round(span * Points.size(x), 1), direction, 1)));
            if (!(next instanceof Breach)) {
                return next;
            }
            widest = widest instanceof Breach ? widest : next;
        }
        return widest.ifBreach(
                breach -> breach.followedBy("The gradient gives the left side, and the values give the right."));
    }

    /** ⟨∇g(x), b - a⟩ / |b - a| = (g(b) - g(a)) / |b - a|, but for the difference of the slopes on either side of x. */
    private Sides predictsChange(Quantity slope, Segment segment) {
        Quantity a = Quantity.vector("a", segment.a());
        Quantity b = Quantity.vector("b", segment.b());
        Quantity span = b.minus(a).norm();
        return equal(
                        slope.dot(b.minus(a)).over(span),
                        g.value(b).minus(g.value(a)).over(span))
                .allowing(context.errors().inSlope(segment));
    }

    private LawVerdict withResult(
            Routine called, CallResponse response, Input input, Function<double[], LawVerdict> law) {
        return response.usable(input.x().length)
                .map(result -> LawVerdict.worst(
                        Stream.of(CallLaws.inputUntouched(called, input, response), law.apply(result))))
                .orElseGet(() ->
                        LawVerdict.failure(1, writer -> writer.calls().unusable(called, response, input.x().length)));
    }
}
