package org.proxlab.laws.internal.statements;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.proxlab.laws.internal.calls.CallResponse;
import org.proxlab.laws.internal.calls.GuardedOperator;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.laws.internal.calls.Routine;
import org.proxlab.laws.internal.inputs.Points;
import org.proxlab.laws.internal.inputs.ProxContext;
import org.proxlab.laws.internal.operator.Call.Method;
import org.proxlab.laws.internal.operator.NumberType;
import org.proxlab.linear.Vectors;

/** The laws that an answer does not depend on the type in which the same numbers are handed over. */
record NumberTypeLaws(ProxContext context, GuardedOperator operator) {
    /** A formula with a root in it keeps only half of the seven digits of a float32, on terms that may be larger. */
    private static final double FLOAT32_ERROR = 3e-3;

    /** Up to here even an exponential of an entry fits in a float32. */
    private static final double LARGEST_FLOAT32_ENTRY = 30;

    private static final double LARGEST_INTEGER = 1000;

    NumberTypeLaws(ProxContext context) {
        this(context, context.operator());
    }

    List<Law> laws() {
        return List.of(
                law(
                        "integer-input",
                        "integers get the answer that the same doubles get",
                        NumberType.INT64,
                        LARGEST_INTEGER,
                        this::integers),
                law(
                        "single-precision",
                        "float32 gets the answer of float64, to its precision",
                        single(),
                        LARGEST_FLOAT32_ENTRY,
                        this::floats));
    }

    private Law law(String name, String statement, NumberType type, double largest, Function<Input, LawVerdict> judge) {
        return new Law(name, statement, judge)
                .onlyOn(input -> !operator.layout().numbers().isSinglePrecision()
                        && operator.layout().numbers().isComplex() == type.isComplex()
                        && context.isModerate(input, largest)
                        && context.modulus().admits(1.1 * input.mu()))
                .skippedIf(!operator.declarations().numberTypes().contains(type), type + " is not among the dtypes")
                .explainedBy(Law.STATELESS, Law.IN_DOMAIN, Law.MINIMISES);
    }

    private LawVerdict integers(Input input) {
        double factor = Vectors.maxNorm(input.x()) < 0.75 ? 10 : 1;
        Input whole = new Input(Points.rounded(Vectors.scaled(factor, input.x()), 0), input.mu());
        return LawVerdict.worst(Stream.of(sameProx(whole, NumberType.INT64, 0), sameValue(whole, NumberType.INT64)));
    }

    private LawVerdict floats(Input input) {
        return sameProx(new Input(Points.asFloats(input.x()), input.mu()), single(), FLOAT32_ERROR);
    }

    private NumberType single() {
        return operator.layout().numbers().isComplex() ? NumberType.COMPLEX64 : NumberType.FLOAT32;
    }

    /** prox(x as the type, mu) = prox(x, mu), unless x is so near a jump or a tie that rounding decides the answer. */
    private LawVerdict sameProx(Input input, NumberType type, double relativeError) {
        double[] x = input.x();
        Optional<double[]> usual = operator.prox(x, input.mu());
        if (usual.isEmpty()) {
            return LawVerdict.UNJUDGED;
        }
        double[] p = usual.get();
        double size = Math.sqrt(x.length) + Vectors.norm(x) + Vectors.norm(p);
        double allowed = 2 * context.accuracy().error(x, input.mu(), p) + relativeError * size;
        CallResponse typed = operator.call(Method.PROX, input, type);
        double apart = typed.usable(x.length).map(q -> Vectors.distance(p, q)).orElse(Double.POSITIVE_INFINITY);
        if (apart <= allowed) {
            return LawVerdict.HOLDS;
        }
        return Double.isFinite(apart) && !context.isContinuousAt(input, apart / 2)
                ? LawVerdict.UNJUDGED
                : LawVerdict.failure(
                        apart / size,
                        writer ->
                                writer.about(Routine.PROX, input).calls().dependsOnType(Routine.PROX, type, typed, p));
    }

    /** value(x as the type) = value(x). */
    private LawVerdict sameValue(Input input, NumberType type) {
        double usual = operator.value(input.x());
        if (!Double.isFinite(usual)) {
            return LawVerdict.UNJUDGED;
        }
        CallResponse typed = operator.call(Method.VALUE, input, type);
        return Math.abs(typed.scalar() - usual) <= (1e-6 + context.accuracy().relativeError()) * (1 + Math.abs(usual))
                ? LawVerdict.HOLDS
                : LawVerdict.failure(
                        1,
                        writer -> writer.about(Routine.PROX, input)
                                .calls()
                                .dependsOnType(Routine.VALUE, type, typed, new double[] {usual}));
    }
}
