package org.proxlab.laws.internal.statements;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.proxlab.laws.internal.calls.GuardedOperator;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.laws.internal.inputs.Points;
import org.proxlab.laws.internal.inputs.ProxContext;
import org.proxlab.laws.internal.operator.Declarations;
import org.proxlab.laws.internal.operator.Declarations.Feature;
import org.proxlab.linear.Vectors;

/** The answer for one sample of a batch stays the same when the other samples change or are left out. */
record BatchLaw(ProxContext context, GuardedOperator operator) {
    static final String NAME = "batch-independent";

    BatchLaw(ProxContext context) {
        this(context, context.operator());
    }

    Law law() {
        return new Law(NAME, "a sample's answer does not depend on the others", this::judge)
                .onlyOn(input -> samples(input) > 1)
                .skippedIf(!operator.declarations().has(Feature.BATCHED), "x is not a batch")
                .explainedBy(Law.STATELESS);
    }

    private LawVerdict judge(Input input) {
        int i = input.random("sample").nextInt(samples(input));
        boolean mayBeAlone = operator.layout().shape().get(0) == Declarations.ANY_LENGTH
                && context.scales().lengths().contains(operator.layout().stride());
        return LawVerdict.worst(Stream.of(
                mayBeAlone
                        ? agrees(input, i, new Input(sample(input.x(), input, i), input.mu()), 0)
                        : agrees(input, i, withOthers(input, i, entry -> 0), i),
                agrees(input, i, withOthers(input, i, entry -> 1 - 2 * entry), i)));
    }

    /** Sample i of the input is sample j of the other. Beside a jump, the order of a sum may decide its answer. */
    private LawVerdict agrees(Input input, int i, Input other, int j) {
        Optional<double[]> p = operator.tryProx(input.x(), input.mu());
        Optional<double[]> q = p.flatMap(unused -> operator.prox(other.x(), other.mu()));
        if (q.isEmpty()) {
            return LawVerdict.UNJUDGED;
        }
        double[] own = sample(p.orElseThrow(), input, i);
        double[] again = sample(q.get(), other, j);
        double apart = Vectors.distance(own, again);
        if (apart
                <= context.accuracy().error(input.x(), input.mu(), p.get())
                        + context.accuracy().error(other.x(), other.mu(), q.get())) {
            return LawVerdict.HOLDS;
        }
        return context.modulus().convexity(input.mu()) > 0 || context.isContinuousAt(input, apart / 2)
                ? LawVerdict.failure(
                        Points.contrast(own, again),
                        writer -> writer.calls().dependsOnBatch(p.get(), i, other, q.get(), j, apart))
                : LawVerdict.UNJUDGED;
    }

    private Input withOthers(Input input, int kept, DoubleUnaryOperator change) {
        double[] x = input.x();
        int width = x.length / samples(input);
        return new Input(
                IntStream.range(0, x.length)
                        .mapToDouble(k -> k / width == kept ? x[k] : change.applyAsDouble(x[k]))
                        .toArray(),
                input.mu());
    }

    /** Returns one sample of an array that has the shape of the input. */
    private double[] sample(double[] array, Input input, int index) {
        int width = array.length / samples(input);
        return Arrays.copyOfRange(array, index * width, (index + 1) * width);
    }

    private int samples(Input input) {
        return operator.layout().typeOf(input.x().length).shape().get(0);
    }
}
