package org.proxlab.laws.internal.statements;

import static org.proxlab.laws.internal.quantities.Sides.atMost;
import static org.proxlab.laws.internal.quantities.Sides.equal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.proxlab.check.internal.Digits;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.laws.CheckOptions;
import org.proxlab.laws.internal.calls.CallResponse;
import org.proxlab.laws.internal.calls.GuardedOperator;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.laws.internal.calls.Routine;
import org.proxlab.laws.internal.calls.Watchdog;
import org.proxlab.laws.internal.findings.Prose;
import org.proxlab.laws.internal.inputs.Points;
import org.proxlab.laws.internal.inputs.Segment;
import org.proxlab.laws.internal.inputs.Values;
import org.proxlab.laws.internal.inputs.Values.Valued;
import org.proxlab.laws.internal.operator.Call;
import org.proxlab.laws.internal.quantities.Quantity;
import org.proxlab.laws.internal.quantities.Sides;
import org.proxlab.linear.Require;
import org.proxlab.linear.Vectors;

/** The laws of a smooth function. */
public final class SmoothLawSet implements LawSet {
    private static final String GRADIENT = "gradient";
    private static final int POWER_STEPS = 8;

    private final SmoothFunction h;
    private final CheckOptions options;
    private final VectorRoutine gradient;
    private final Values values;
    private final double smoothness;
    private final List<Integer> lengths;

    public SmoothLawSet(SmoothFunction h, CheckOptions options) {
        this.h = h;
        this.options = options;
        gradient = new VectorRoutine(Routine.GRADIENT, h::gradient, n -> n, options);
        values = new Values(x -> value(x).scalar(), options.tolerance());
        smoothness = Require.nonNegative("the smoothness", Watchdog.declared("smoothness", h::smoothness));
        lengths = Points.lengths(Watchdog.declared("dimension", h::dimension));
    }

    @Override
    public List<Law> laws() {
        List<Law> laws = new ArrayList<>(List.of(
                new Law("value-defined", "the value is finite", this::valueDefined),
                Law.of(
                                GRADIENT,
                                "the gradient predicts the change in value",
                                input -> Segment.through(input).stream().map(this::predictsChange))
                        .advising("The gradient gives the left side, but the values there have the slope on the right.")
                        .explainedBy(Law.STATELESS),
                Law.of("declared-smoothness", "the gradient turns no faster than declared", this::smoothness)
                        .advising("The gradient changes at a rate above the declared smoothness "
                                + Prose.about(smoothness) + ".")
                        .explainedBy(Law.STATELESS, GRADIENT),
                new Law("value-and-gradient", "valueAndGradient agrees with both", this::agreesWithBoth)
                        .explainedBy(Law.STATELESS, GRADIENT)));
        laws.addAll(gradient.callLaws(""));
        return laws;
    }

    private LawVerdict valueDefined(Input input) {
        CallResponse value = value(input.x());
        return Double.isFinite(value.scalar())
                ? LawVerdict.HOLDS
                : LawVerdict.failure(1, writer -> writer.calls().unusable(Routine.VALUE, value, 1));
    }

    /** ⟨∇h(x), b - a⟩ / |b - a| = (h(b) - h(a)) / |b - a|, but for as much as the gradient turns from a to b. */
    private Sides predictsChange(Segment chord) {
        Quantity a = Quantity.vector("a", chord.a());
        Quantity b = Quantity.vector("b", chord.b());
        Valued atA = values.at(chord.a());
        Valued atB = values.at(chord.b());
        Quantity span = b.minus(a).norm();
        Quantity change = Quantity.valueAt(b, atB.value()).minus(Quantity.valueAt(a, atA.value()));
        return equal(
                        gradient("slope", Quantity.vector("x", chord.middle()))
                                .dot(b.minus(a))
                                .over(span),
                        change.over(span))
                .allowing(List.of(
                        () -> Math.max(
                                smoothness * span.value() / 2,
                                gradient("p", a).minus(gradient("q", b)).norm().value()),
                        () -> values.rounding(atA, atB) / span.value(),
                        () -> values.noise(atA, atB) / span.value()));
    }

    /** |∇h(y) - ∇h(x)| ≤ L |y - x|. Each difference gives the next direction: the power method on the Hessian. */
    private Stream<Sides> smoothness(Input input) {
        SplittableRandom random = input.random("smoothness");
        double step = Digits.round(Points.size(input.x()) * Points.decades(random, -3, 0), 1);
        double[] direction = Points.direction(random, input.x().length);
        Quantity x = Quantity.x(input);
        Quantity declared = Quantity.number("declared", smoothness).withError(1e-6 * smoothness);
        List<Sides> laws = new ArrayList<>();
        for (int k = 0; k < POWER_STEPS; k++) {
            Quantity y = Quantity.vector("y", Points.along(input.x(), step, direction));
            Quantity turn = gradient("q", y).minus(gradient("p", x));
            laws.add(atMost(turn.norm(), declared.times(y.minus(x).norm())));
            direction = Points.unit(turn.entries());
        }
        return laws.stream();
    }

    private LawVerdict agreesWithBoth(Input input) {
        double[] x = input.x();
        double[] out = new double[x.length];
        Arrays.fill(out, Call.staleEntry());
        CallResponse both =
                Watchdog.call(Routine.GRADIENT, input, () -> new double[] {h.valueAndGradient(x.clone(), out)});
        Valued own = values.at(x);
        Quantity slope = gradient("p", Quantity.x(input));
        if (!own.isFinite() || !Points.isFinite(slope.entries())) {
            return LawVerdict.UNJUDGED;
        }
        double allowed = values.rounding(own, own) + slope.error() * Points.size(x);
        if (Math.abs(both.scalar() - own.value()) <= allowed && gradient.agree(input, slope.entries(), out)) {
            return LawVerdict.HOLDS;
        }
        String outcome = both.failed()
                ? both.failure()
                : "gave " + Prose.beside(both.scalar(), own.value()) + " and " + Prose.beside(out, slope.entries());
        return LawVerdict.failure(
                1,
                writer -> writer.finding("valueAndGradient(x = " + Prose.vector(x) + ") " + outcome
                        + ", but value and gradient give " + Prose.beside(own.value(), both.scalar()) + " and "
                        + Prose.beside(slope.entries(), out) + "."));
    }

    /** Terms as large as the smoothness times x may have cancelled in a gradient. */
    private Quantity gradient(String name, Quantity x) {
        return gradient.at(name, x, smoothness * (Vectors.norm(x.entries()) + 1));
    }

    private CallResponse value(double[] x) {
        return Watchdog.call(Routine.VALUE, new Input(x, 1), () -> new double[] {h.value(x.clone())});
    }

    @Override
    public String centralLaw() {
        return GRADIENT;
    }

    @Override
    public Iterator<Input> inputs() {
        return Points.inputs(lengths, options);
    }

    @Override
    public List<Integer> lengths() {
        return lengths;
    }

    @Override
    public GuardedOperator operator() {
        return gradient.operator();
    }
}
