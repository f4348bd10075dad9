package org.proxlab.laws.internal.statements;

import static org.proxlab.laws.internal.terms.Inequality.atMost;
import static org.proxlab.laws.internal.terms.Inequality.equal;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.proxlab.check.internal.Decimals;
import org.proxlab.laws.internal.calls.GuardedOperator;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.laws.internal.calls.Response;
import org.proxlab.laws.internal.calls.Routine;
import org.proxlab.laws.internal.inputs.Points;
import org.proxlab.laws.internal.inputs.ProxContext;
import org.proxlab.laws.internal.inputs.Segment;
import org.proxlab.laws.internal.operator.Call.Method;
import org.proxlab.laws.internal.operator.Declarations;
import org.proxlab.laws.internal.operator.Declarations.Feature;
import org.proxlab.laws.internal.statements.Judgement.Breach;
import org.proxlab.laws.internal.terms.Inequality;
import org.proxlab.laws.internal.terms.Term;
import org.proxlab.linear.Vectors;

/**
 * The laws of what an operator offers besides value and prox. The prox has been held against the definition, so here
 * it serves as the reference.
 */
record InterfaceLaws(ProxTerms g, ProxContext context, GuardedOperator operator) {
    /** A quotient over the widest span can be off by the curvature, and over the narrowest by rounding. */
    private static final double[] SPANS = {1e-3, 1e-5, 1e-7};

    private static final double[] STEP_SHARES = {1, 0.5, 0.25, 0.1};

    InterfaceLaws(ProxTerms g) {
        this(g, g.context(), g.context().operator());
    }

    List<Law> laws() {
        Declarations declared = operator.declarations();
        String[] causes = {Law.STATELESS, Law.MODULUS, Law.IN_DOMAIN, Law.MINIMISES};
        return List.of(
                new Law("gradient", "the gradient is the slope of the values", this::gradient)
                        .onlyOn(input -> context.isModerate(input, 1e4))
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
    private Judgement conjugate(Input input) {
        Term x = Term.x(input);
        Term mu = Term.mu(input);
        Term identity = x.minus(
                mu.times(g.prox("q", x.over(mu).named("y"), Term.number(1).over(mu))));
        return withResult(Routine.PROX_CONJUGATE, operator.call(Method.PROX_CONJUGATE, input), input, answer -> {
            Term p = Term.call("p", Routine.PROX_CONJUGATE, answer, x, mu)
                    .withError(context.accuracy().error(input.x(), input.mu(), answer));
            return Judgement.of(equal(p, identity));
        });
    }

    /** With p = prox(x, mu) for an array mu, and its least entry as the step, prox(p + (step / mu) (x - p), step) = p. */
    private Judgement vectorSteps(Input input) {
        int width = operator.layout().numbers().width();
        SplittableRandom random = input.random("steps");
        int first = random.nextInt(STEP_SHARES.length);
        double[] steps = IntStream.range(0, input.x().length / width)
                .mapToDouble(i -> input.mu()
                        * STEP_SHARES[i < 2 ? (first + i) % STEP_SHARES.length : random.nextInt(STEP_SHARES.length)])
                .toArray();
        Term x = Term.x(input);
        Term mu = Term.vector(
                "mu",
                IntStream.range(0, input.x().length)
                        .mapToDouble(i -> steps[i / width])
                        .toArray());
        Term step = Term.number("step", Arrays.stream(steps).min().orElseThrow());
        Response response = operator.proxWithSteps(input.x(), steps);
        if (response.usable(input.x().length).isEmpty()) {
            return operator.answer(input).failed()
                    ? Judgement.UNJUDGED
                    : Judgement.failure(
                            1, writer -> writer.unusable(Term.call("p", Routine.PROX, input.x(), x, mu), response));
        }
        Term p = Term.call("p", Routine.PROX, response.numbers(), x, mu)
                .withError(context.accuracy().error(input.x(), input.mu(), response.numbers()));
        Term q = g.prox("q", p.plus(step.over(mu).times(x.minus(p))).named("y"), step);
        Judgement stationary = Judgement.of(equal(p, q))
                .ifBreach(
                        breach -> context.areEquallyRight(q.arguments(), q.entries(), p.entries())
                                ? Judgement.HOLDS
                                : breach.followedBy(
                                        "With y = p + (step / mu) (x - p), the two are equal if each entry took its own step."));
        return context.modulus().convexity(input.mu()) > 0
                ? stationary
                : Judgement.worst(Stream.of(stationary, beatsSingleSteps(p, x, mu)));
    }

    /** Without convexity p may be stationary and yet lose to y, whose entry i is that of prox(x, mu[i]). */
    private Judgement beatsSingleSteps(Term p, Term x, Term mu) {
        double[] entries = new double[x.entries().length];
        Arrays.setAll(entries, i -> g.prox("q", x, Term.number(mu.entries()[i])).entries()[i]);
        Term y = Term.vector("better", entries);
        UnaryOperator<Term> objective = point ->
                g.value(point).plus(point.minus(x).dot(point.minus(x).over(mu)).times(0.5));
        Inequality law = atMost(objective.apply(p), objective.apply(y))
                .allowing(context.valueErrors(p.entries(), entries, entries));
        return Double.isFinite(law.excess()) && Vectors.distance(p.entries(), entries) > p.error()
                ? Judgement.of(law)
                : Judgement.UNJUDGED;
    }

    /** ⟨∇g(x), d⟩ is the slope of the values along d. At a kink any slope between the two sides will do, or none. */
    private Judgement gradient(Input input) {
        double[] x = input.x();
        if (!Double.isFinite(operator.value(x))) {
            return Judgement.UNJUDGED;
        }
        SplittableRandom random = input.random("gradient");
        double[] direction = Points.unit(Points.gaussian(random, x.length, 1));
        Response response = operator.call(Method.GRADIENT, input);
        if (response.usable(x.length).isEmpty() && !context.isSmoothAlong(x, direction)) {
            return Judgement.UNJUDGED;
        }
        return withResult(Routine.GRADIENT, response, input, gradient -> {
            Term slope = Term.call("slope", Routine.GRADIENT, gradient, Term.x(input))
                    .withError(context.accuracy().relativeError() * Vectors.norm(gradient));
            return Judgement.worst(
                    Stream.of(Points.withEntry(new double[x.length], random.nextInt(x.length), 1), direction)
                            .map(d -> atEverySpan(slope, x, d)));
        });
    }

    private Judgement atEverySpan(Term slope, double[] x, double[] direction) {
        Judgement widest = Judgement.UNJUDGED;
        for (double span : SPANS) {
            Judgement next = Judgement.of(predictsChange(
                    slope, Segment.of(x, Decimals.round(span * Points.size(x), 1), direction, 1)));
            if (!(next instanceof Breach)) {
                return next;
            }
            widest = widest instanceof Breach ? widest : next;
        }
        return widest.ifBreach(
                breach -> breach.followedBy("The gradient gives the left side, and the values give the right."));
    }

    /** ⟨∇g(x), b - a⟩ / |b - a| = (g(b) - g(a)) / |b - a|, but for the difference of the slopes on either side of x. */
    private Inequality predictsChange(Term slope, Segment segment) {
        Term a = Term.vector("a", segment.a());
        Term b = Term.vector("b", segment.b());
        Term span = b.minus(a).norm();
        return equal(
                        slope.dot(b.minus(a)).over(span),
                        g.value(b).minus(g.value(a)).over(span))
                .allowing(context.slopeErrors(segment));
    }

    private Judgement withResult(Routine called, Response response, Input input, Function<double[], Judgement> law) {
        return response.usable(input.x().length)
                .map(result ->
                        Judgement.worst(Stream.of(CallLaws.inputUntouched(called, input, response), law.apply(result))))
                .orElseGet(() -> Judgement.failure(1, writer -> writer.unusable(called, response, input.x().length)));
    }
}
