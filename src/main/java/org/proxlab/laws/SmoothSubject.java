package org.proxlab.laws;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.laws.Values.Valued;
import org.proxlab.linear.Require;
import org.proxlab.linear.Vectors;

/** A smooth function with its laws. */
final class SmoothSubject implements Subject {
    private static final String GRADIENT = "gradient";
    private static final String SMOOTHNESS = "declared-smoothness";
    private static final int POWER_STEPS = 8;

    private final SmoothFunction h;
    private final Watchdog watchdog;
    private final CheckOptions options;
    private final VectorRoutine gradient;
    private final Values values;
    private final double smoothness;
    private final List<Integer> lengths;

    SmoothSubject(SmoothFunction h, Watchdog watchdog, CheckOptions options) {
        this.h = h;
        this.watchdog = watchdog;
        this.options = options;
        gradient = new VectorRoutine(Routine.GRADIENT, h::gradient, n -> n, watchdog, options);
        values = new Values(x -> value(x).scalar(), options.tolerance());
        smoothness = Require.nonNegative("the smoothness", watchdog.declared("smoothness", h::smoothness));
        lengths = Points.lengths(watchdog.declared("dimension", h::dimension));
    }

    @Override
    public List<Law> laws() {
        List<Law> laws = new ArrayList<>(List.of(
                new Law("value-defined", "the value is finite", this::valueDefined),
                new Law(GRADIENT, "the gradient predicts the change in value", this::matchesValues)
                        .explainedBy(CallLaws.STATELESS),
                new Law(SMOOTHNESS, "the gradient turns no faster than declared", this::isAsSmoothAsDeclared)
                        .explainedBy(CallLaws.STATELESS, GRADIENT),
                new Law("value-and-gradient", "valueAndGradient agrees with both", this::agreesWithBoth)
                        .explainedBy(CallLaws.STATELESS, GRADIENT)));
        laws.addAll(gradient.manners(""));
        return laws;
    }

    private Verdict valueDefined(Input input) {
        Answer answer = value(input.x());
        String outcome = answer.isRefusal() ? answer.refusal() : "returned " + Words.number(answer.scalar());
        return Double.isFinite(answer.scalar())
                ? Verdict.HOLDS
                : Verdict.failure(
                        1,
                        gradient.snippet(input.x())
                                .call("gx", Routine.VALUE, "x")
                                .requireFinite("gx")
                                .finding(Routine.VALUE.at(input) + " " + outcome + "."));
    }

    private Verdict matchesValues(Input input) {
        SplittableRandom random = input.random("gradient");
        double[] x = input.x();
        return Verdict.worst(IntStream.range(0, input.attempts(3)).mapToObj(k -> {
            double[] direction = k == 0
                    ? Points.withEntry(new double[x.length], x.length - 1, 1)
                    : Points.direction(random, x.length);
            return slope(x, direction, Words.round(size(x) * Points.decades(random, -5, -2), 1));
        }));
    }

    /** A central difference errs by less than the gradient turns over its span, as declared or else as seen. */
    private Verdict slope(double[] x, double[] direction, double step) {
        Valued a = values.at(Points.along(x, -step, direction));
        Valued b = values.at(Points.along(x, step, direction));
        Optional<double[]> atX = gradient.at(x);
        Optional<Double> turn =
                gradient.at(a.point()).flatMap(atA -> gradient.at(b.point()).map(atB -> Vectors.distance(atA, atB)));
        if (!a.isFinite() || !b.isFinite() || atX.isEmpty() || turn.isEmpty()) {
            return Verdict.UNJUDGED;
        }
        double predicted = Vectors.dot(atX.get(), Vectors.minus(b.point(), a.point()));
        double actual = b.value() - a.value();
        double truncation = 2 * step * (Math.max(smoothness * step, turn.get()) + error(x, atX.get()));
        double excess = Math.abs(actual - predicted) - truncation - values.rounding(a, b);
        if (excess <= 0 || excess <= values.noise(a, b)) {
            return Verdict.HOLDS;
        }
        Finding finding = gradient.snippet(x)
                .let("a", a.point())
                .let("b", b.point())
                .call("slope", Routine.GRADIENT, "x")
                .call("ga", Routine.VALUE, "a")
                .call("gb", Routine.VALUE, "b")
                .sum("predicted", "x", "slope[i] * (b[i] - a[i])", "slope * (b - a)")
                .requireAtMost("Math.abs(gb - ga - predicted)", Words.about(truncation), excess)
                .finding(Routine.GRADIENT.at(new Input(x, 1)) + " returned " + Words.about(atX.get()) + ", a slope of "
                        + Words.about(predicted / (2 * step)) + " along " + Words.about(direction)
                        + ", but the values there have the slope " + Words.about(actual / (2 * step)) + ".");
        return Verdict.failure(excess / (Math.abs(actual) + Math.abs(predicted)), finding);
    }

    /** Each difference of gradients gives the next direction: the power method on the Hessian. */
    private Verdict isAsSmoothAsDeclared(Input input) {
        SplittableRandom random = input.random("smoothness");
        double[] x = input.x();
        double step = Words.round(size(x) * Points.decades(random, -3, 0), 1);
        double[] direction = Points.direction(random, x.length);
        Optional<double[]> atX = gradient.at(x);
        for (int k = 0; k < POWER_STEPS; k++) {
            double[] y = Points.along(x, step, direction);
            Optional<double[]> atY = gradient.at(y);
            if (atX.isEmpty() || atY.isEmpty()) {
                return Verdict.UNJUDGED;
            }
            double[] turn = Vectors.minus(atY.get(), atX.get());
            double bound = smoothness * Vectors.distance(x, y);
            if (Vectors.norm(turn) > bound * (1 + 1e-6) + error(x, atX.get()) + error(y, atY.get())) {
                return tooSharp(x, y, Vectors.norm(turn) / Vectors.distance(x, y));
            }
            direction = Points.unit(turn);
        }
        return Verdict.HOLDS;
    }

    private Verdict tooSharp(double[] x, double[] y, double rate) {
        Finding finding = gradient.snippet(x)
                .let("y", y)
                .call("p", Routine.GRADIENT, "x")
                .call("q", Routine.GRADIENT, "y")
                .squaredDistance("inputs", "x", "y")
                .squaredDistance("outputs", "p", "q")
                .require("Math.sqrt(outputs / inputs) <= 1.000001 * g.smoothness()")
                .finding("From " + Words.vector(x) + " to " + Words.beside(y, x) + " the gradient changes at the rate "
                        + Words.beside(rate, smoothness) + ", above the declared smoothness "
                        + Words.beside(smoothness, rate) + ".");
        return Verdict.failure(1 - smoothness / rate, finding);
    }

    private Verdict agreesWithBoth(Input input) {
        double[] x = input.x();
        double[] out = new double[x.length];
        Arrays.fill(out, 7);
        Answer both = watchdog.call(Routine.GRADIENT, input, () -> new double[] {h.valueAndGradient(x.clone(), out)});
        Valued own = values.at(x);
        Optional<double[]> slope = gradient.at(x);
        if (!own.isFinite() || slope.isEmpty()) {
            return Verdict.UNJUDGED;
        }
        double allowed = values.rounding(own, own) + error(x, slope.get()) * size(x);
        if (Math.abs(both.scalar() - own.value()) <= allowed && gradient.agree(input, slope.get(), out)) {
            return Verdict.HOLDS;
        }
        String outcome = both.isRefusal()
                ? both.refusal()
                : "gave " + Words.beside(both.scalar(), own.value()) + " and " + Words.beside(out, slope.get());
        return Verdict.failure(
                1,
                gradient.snippet(x)
                        .findingWithoutCode("valueAndGradient(x = " + Words.vector(x) + ") " + outcome
                                + ", but value and gradient give " + Words.beside(own.value(), both.scalar()) + " and "
                                + Words.beside(slope.get(), out) + "."));
    }

    /** Terms as large as the smoothness times x may have cancelled in a gradient. */
    private double error(double[] x, double[] slope) {
        return gradient.tolerance() * (Vectors.norm(slope) + smoothness * (Vectors.norm(x) + 1));
    }

    private static double size(double[] x) {
        return Vectors.norm(x) > 0 ? Vectors.norm(x) : 1;
    }

    private Answer value(double[] x) {
        return watchdog.call(Routine.VALUE, new Input(x, 1), () -> new double[] {h.value(x.clone())});
    }

    @Override
    public String centralLaw() {
        return GRADIENT;
    }

    @Override
    public Iterator<Input> inputs() {
        return VectorRoutine.inputs(lengths(), options);
    }

    @Override
    public List<Integer> lengths() {
        return lengths;
    }
}
