package org.proxlab.laws.internal.statements;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.IntUnaryOperator;
import org.proxlab.laws.CheckOptions;
import org.proxlab.laws.internal.calls.ArrayLayout;
import org.proxlab.laws.internal.calls.GuardedOperator;
import org.proxlab.laws.internal.calls.InProcessOperator;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.laws.internal.calls.Routine;
import org.proxlab.laws.internal.inputs.Points;
import org.proxlab.laws.internal.quantities.Quantity;
import org.proxlab.linear.Vectors;

/**
 * A routine with no step that writes a vector, such as a gradient or a product, as a quantity and with its call laws.
 */
final class VectorRoutine {
    /** The relative error that is excused in a routine that should be exact but for rounding. */
    private static final double ROUNDING = 1e-10;

    private final GuardedOperator operator;
    private final IntUnaryOperator length;
    private final double tolerance;

    VectorRoutine(Routine routine, BiConsumer<double[], double[]> body, IntUnaryOperator length, CheckOptions options) {
        this.operator = new GuardedOperator(
                InProcessOperator.of(routine, body, OptionalInt.empty(), length), routine, ArrayLayout.VECTOR, 0);
        this.length = length;
        this.tolerance = ROUNDING + 10 * options.tolerance();
    }

    GuardedOperator operator() {
        return operator;
    }

    /**
     * Returns the result, with an error in proportion to it and to terms of this size that may have cancelled in it.
     */
    Quantity at(String name, Quantity x, double cancelled) {
        int n = length.applyAsInt(x.entries().length);
        Optional<double[]> answer = Points.isFinite(x.entries())
                ? operator.answer(new Input(x.entries(), 1)).usable(n)
                : Optional.empty();
        double[] result = answer.orElseGet(() -> Points.unknown(n));
        return Quantity.call(name, operator.routine(), result, x)
                .withError(tolerance * (Vectors.norm(result) + cancelled));
    }

    /** Returns the laws, each named with this prefix. */
    List<Law> callLaws(String prefix) {
        CallLaws calls = new CallLaws(operator, length, this::agree);
        Routine routine = operator.routine();
        String name = routine.name();
        return List.of(
                new Law(prefix + Law.FINITE, name + " gives finite entries", calls::finite),
                new Law(
                        prefix + CallLaws.INPUT_UNTOUCHED,
                        name + " leaves its input as it was",
                        input -> CallLaws.inputUntouched(routine, input, operator.answer(input))),
                new Law(
                        prefix + Law.STATELESS,
                        name + " does not depend on earlier calls",
                        input -> calls.stateless(input, CallLaws.another(input))),
                new Law(
                                prefix + CallLaws.OVERWRITES_OUTPUT,
                                name + " ignores what out held",
                                input -> calls.writesOut(input, false))
                        .explainedBy(prefix + Law.STATELESS));
    }

    boolean agree(Input input, double[] first, double[] second) {
        return Vectors.distance(first, second) <= tolerance * (Vectors.norm(first) + Vectors.norm(input.x()) + 1);
    }
}
