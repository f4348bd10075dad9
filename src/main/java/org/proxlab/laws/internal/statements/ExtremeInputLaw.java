package org.proxlab.laws.internal.statements;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.proxlab.check.internal.Digits;
import org.proxlab.laws.LawResult.Status;
import org.proxlab.laws.internal.calls.CallResponse;
import org.proxlab.laws.internal.calls.GuardedOperator;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.laws.internal.calls.Routine;
import org.proxlab.laws.internal.findings.Prose;
import org.proxlab.laws.internal.inputs.Points;
import org.proxlab.laws.internal.inputs.ProxContext;
import org.proxlab.laws.internal.operator.Call.Method;
import org.proxlab.laws.internal.operator.Declarations.Feature;
import org.proxlab.laws.internal.operator.NumberType;
import org.proxlab.laws.internal.statements.LawVerdict.Breach;
import org.proxlab.linear.Vectors;

/**
 * The law for entries far beyond any other input. There rounding alone ruins many a sound formula, so an answer is
 * judged only where the operator's own answers at lesser sizes show what it has to be.
 */
record ExtremeInputLaw(ProxContext context, GuardedOperator operator) {
    private static final double MASK = -1e30;
    private static final double HUGE = 1e20;
    private static final double SHIFT = 3e7;

    /**
     * An entry whose square overflows the type, and two that lose as many digits but do not overflow.
     *
     * @param scalesStep whether the step grows with the entries
     */
    private record Overflow(NumberType type, double entry, double[] lesserEntries, boolean scalesStep, Status status) {}

    /** A step of 1e20 is as absurd as the entry, and huge integers are rare, so those two earn only a warning. */
    private static final List<Overflow> OVERFLOWS = List.of(
            new Overflow(NumberType.FLOAT32, HUGE, new double[] {1e10, 1e17}, false, Status.FAILED),
            new Overflow(NumberType.FLOAT32, HUGE, new double[] {1e10, 1e17}, true, Status.WARNING),
            new Overflow(NumberType.INT64, 1e10, new double[] {1e6, 1e8}, false, Status.WARNING));

    ExtremeInputLaw(ProxContext context) {
        this(context, context.operator());
    }

    Law law() {
        return new Law("extreme-input", "masked scores and huge entries do not spoil the answer", this::judge)
                .onlyOn(input -> context.isModerate(input, 100) && Vectors.maxNorm(input.x()) > 0)
                .onlyOn(input -> !operator.layout().numbers().isComplex()
                        && context.modulus().admits(1.1 * input.mu()))
                .onOneInputIn(3)
                .explainedBy(Law.STATELESS, Law.IN_DOMAIN, Law.MINIMISES, "single-precision");
    }

    private LawVerdict judge(Input input) {
        Stream<LawVerdict> overflows = OVERFLOWS.stream()
                .filter(overflow -> operator.declarations().numberTypes().contains(overflow.type()))
                .filter(overflow -> !overflow.scalesStep() || isFiniteAndConvex())
                .map(overflow -> overflow(input, overflow));
        LawVerdict verdict = LawVerdict.worst(Stream.concat(Stream.of(masked(input)), overflows));
        boolean isAlwaysSingle = context.accuracy().isSinglePrecision();
        if (verdict instanceof Breach
                || !(isAlwaysSingle || operator.declarations().numberTypes().contains(NumberType.FLOAT32))) {
            return verdict;
        }
        return LawVerdict.worst(
                Stream.of(verdict, isAlwaysSingle ? followsItsTrend(input) : LawVerdict.UNJUDGED, shifted(input)));
    }

    /** If an entry of the answer is held at 0 by the domain, and lowering it in x changes nothing, nor does -1e30. */
    private LawVerdict masked(Input input) {
        int n = input.x().length;
        int masked = input.random("mask").nextBoolean() ? n - 1 : 0;
        // Zeros could make x a diagonal matrix, where -1e30 would be an eigenvalue and not a masked score.
        if (n < 2 || IntStream.range(0, n).anyMatch(i -> i != masked && input.x()[i] == 0)) {
            return LawVerdict.UNJUDGED;
        }
        DoubleFunction<Input> with = entry -> new Input(Points.withEntry(input.x(), masked, entry), input.mu());
        Input low = with.apply(-1e3);
        Optional<double[]> limit = operator.tryProx(low.x(), low.mu())
                .filter(p -> Math.abs(p[masked]) <= 1e-12 && isSame(p, operator.answer(with.apply(-1e5)), 1e-5))
                .filter(p -> context.isOutside(Points.withEntry(p, masked, -Points.size(p))));
        if (limit.isEmpty()) {
            return LawVerdict.UNJUDGED;
        }
        CallResponse answer = operator.answer(with.apply(MASK));
        if (isSame(limit.get(), answer, 1e-4)
                || !context.isContinuousAt(low, 1e-2 * Points.size(limit.get()), masked)) {
            return LawVerdict.HOLDS;
        }
        // A declared tolerance is relative to x, and so covers any error here.
        return LawVerdict.failure(
                        clarity(limit.get(), answer),
                        writer -> writer.about(Routine.PROX, with.apply(MASK))
                                .calls()
                                .masked(answer, low, limit.get()))
                .with(context.options().tolerance() > 0 ? Status.WARNING : Status.FAILED);
    }

    /** An answer that agrees with that of float64 at huge entries still does where their squares overflow the type. */
    private LawVerdict overflow(Input input, Overflow overflow) {
        DoubleFunction<Input> scaled = entry -> {
            double[] x = Points.rounded(
                    Vectors.scaled(entry / Vectors.maxNorm(input.x()), input.x()), 2 - (int) Math.log10(entry));
            return new Input(
                    overflow.type() == NumberType.FLOAT32 ? Points.asFloats(x) : x,
                    overflow.scalesStep()
                            ? Digits.round(entry * input.mu() / Vectors.maxNorm(input.x()), 1)
                            : input.mu());
        };
        Predicate<Input> agrees = at -> inDoubles(at)
                .filter(p -> !overflow.scalesStep() || Vectors.norm(p) > 0.01 * Vectors.norm(at.x()))
                .filter(p -> isSame(p, operator.call(Method.PROX, at, overflow.type()), 0.01))
                .isPresent();
        if (!Arrays.stream(overflow.lesserEntries()).mapToObj(scaled).allMatch(agrees)) {
            return LawVerdict.UNJUDGED;
        }
        Input huge = scaled.apply(overflow.entry());
        Optional<double[]> p = inDoubles(huge).filter(answer -> Vectors.maxNorm(answer) < 1e3 * overflow.entry());
        CallResponse typed = operator.call(Method.PROX, huge, overflow.type());
        if (p.isEmpty() || isSame(p.get(), typed, 0.1)) {
            return LawVerdict.HOLDS;
        }
        return LawVerdict.failure(
                        clarity(p.get(), typed),
                        writer -> writer.about(Routine.PROX, huge)
                                .calls()
                                .dependsOnType(Routine.PROX, overflow.type(), typed, p.get()))
                .with(operator.declarations().has(Feature.IMPLIED_FLOAT32) ? Status.WARNING : overflow.status())
                .followedBy("This needs an absurd magnitude: with entries up to "
                        + Prose.number(overflow.lesserEntries()[1])
                        + " the two agree, so look for a square that overflows.");
    }

    /**
     * An operator that turns all input into float32 has no float64 answer to be held against. But an answer that stays
     * put, or grows in proportion, from 1e10 to 1e17 goes on so. Powers of two keep the rounding the same at each size.
     */
    private LawVerdict followsItsTrend(Input input) {
        double[] x = Points.asFloats(Points.rounded(Vectors.scaled(HUGE / Vectors.maxNorm(input.x()), input.x()), -18));
        IntFunction<Input> halved = times -> new Input(Vectors.scaled(Math.scalb(1.0, -times), x), input.mu());
        Input huge = halved.apply(0);
        Input lesser = halved.apply(10);
        Optional<double[]> p = operator.answer(lesser).usable(x.length);
        for (int power = 0; power <= 1 && p.isPresent(); power++) {
            if (isSame(Vectors.scaled(Math.scalb(1.0, -23 * power), p.get()), operator.answer(halved.apply(33)), 0.01)
                    && isSame(
                            Vectors.scaled(Math.scalb(1.0, -11 * power), p.get()),
                            operator.answer(halved.apply(21)),
                            0.01)) {
                double factor = Math.scalb(1.0, 10 * power);
                double[] due = Vectors.scaled(factor, p.get());
                CallResponse answer = operator.answer(huge);
                return isSame(due, answer, 0.1)
                        ? LawVerdict.HOLDS
                        : LawVerdict.failure(
                                clarity(due, answer),
                                writer -> writer.about(Routine.PROX, huge)
                                        .calls()
                                        .leavesItsTrend(answer, lesser, p.get(), factor));
            }
        }
        return LawVerdict.UNJUDGED;
    }

    /**
     * Near 3e7, float32 numbers are 2 apart, so a sum of entries loses their differences. The answer must still be in
     * the domain.
     */
    private LawVerdict shifted(Input input) {
        Input far = new Input(
                Arrays.stream(input.x())
                        .map(entry -> SHIFT + 2 * Math.rint(entry))
                        .toArray(),
                input.mu());
        Optional<double[]> p =
                operator.call(Method.PROX, far, NumberType.FLOAT32).usable(far.x().length);
        if (p.isEmpty()
                || operator.tryProx(input.x(), input.mu())
                        .filter(context::isFarOutside)
                        .isPresent()) {
            return LawVerdict.UNJUDGED;
        }
        return context.isFarOutside(p.get())
                ? LawVerdict.failure(
                                1,
                                writer ->
                                        writer.about(Routine.PROX, far).calls().outsideInFloats(p.get()))
                        .with(Status.WARNING)
                : LawVerdict.HOLDS;
    }

    /** An operator that declares only float32 may well take doubles too. If it does not, nothing is judged. */
    private Optional<double[]> inDoubles(Input input) {
        return operator.call(Method.PROX, input, NumberType.FLOAT64).usable(input.x().length);
    }

    /** On a set the step makes no difference, and without convexity a huge one may be refused. */
    private boolean isFiniteAndConvex() {
        return operator.hasValue()
                && !operator.isRestricted()
                && context.modulus().rho() == 0;
    }

    /** Compares on the scale of the answer, since beside x any error would be small. */
    private boolean isSame(double[] p, CallResponse other, double share) {
        double allowed = (share + context.accuracy().relativeError()) * Math.max(Vectors.norm(p), 1e-3);
        return other.usable(p.length)
                .filter(q -> Vectors.distance(p, q) <= allowed)
                .isPresent();
    }

    private static double clarity(double[] p, CallResponse other) {
        return other.usable(p.length).map(q -> Points.contrast(p, q)).orElse(1.0);
    }
}
