package org.proxlab.laws.internal.statements;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.proxlab.laws.Finding;
import org.proxlab.laws.internal.calls.CallResponse;
import org.proxlab.laws.internal.calls.GuardedOperator;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.laws.internal.calls.Routine;
import org.proxlab.laws.internal.findings.FindingWriter;
import org.proxlab.laws.internal.inputs.Points;
import org.proxlab.laws.internal.operator.Call.Method;
import org.proxlab.linear.Vectors;

/**
 * What any routine from vectors to vectors may read, write and remember.
 *
 * @param length gives the length of the answer from that of x
 */
record CallLaws(GuardedOperator operator, IntUnaryOperator length, Agreement agreement) {
    static final String INPUT_UNTOUCHED = "input-untouched";
    static final String OVERWRITES_OUTPUT = "overwrites-output";

    /** Tells whether two answers to one input are the same but for inaccuracy, or equally right. */
    interface Agreement {
        boolean test(Input input, double[] first, double[] second);
    }

    /** The answer has the right length and finite entries. */
    LawVerdict finite(Input input) {
        CallResponse answer = operator.answer(input);
        int due = length.applyAsInt(input.x().length);
        return answer.usable(due).isPresent()
                ? LawVerdict.HOLDS
                : LawVerdict.failure(1, writer -> writer.calls().unusable(operator.routine(), answer, due));
    }

    /** The call leaves x as it was. */
    static LawVerdict inputUntouched(Routine called, Input input, CallResponse response) {
        return response.changedInput()
                .filter(now -> now.length != input.x().length || Vectors.distance(now, input.x()) != 0)
                .map(now -> Arrays.copyOf(now, input.x().length))
                .<LawVerdict>map(now -> LawVerdict.failure(
                        Points.contrast(now, input.x()),
                        writer -> writer.calls().inputOverwritten(called, now)))
                .orElse(response.failed() ? LawVerdict.UNJUDGED : LawVerdict.HOLDS);
    }

    /**
     * Another call in between changes neither the answer nor the array that held it. One array serves as the input of
     * the last two calls, which exposes a cache that goes by the array's identity.
     */
    LawVerdict stateless(Input input, Input other) {
        return withAnswer(input, before -> {
            CallResponse first = operator.call(Method.PROX, input);
            if (first.usable(before.length).isEmpty()) {
                return LawVerdict.UNJUDGED;
            }
            Optional<double[]> overwritten =
                    operator.call(Method.PROX_REUSING_INPUT, other).changedEarlierResult();
            if (overwritten.isPresent()) {
                return LawVerdict.failure(
                        1, writer -> writer.calls().resultOverwritten(first.numbers(), other, overwritten.get()));
            }
            return LawVerdict.worst(Stream.of(first, operator.call(Method.PROX_REUSING_INPUT, input))
                    .map(later -> same(input, "at first", later, "after other calls")));
        });
    }

    /** A response that was reached in another way agrees with the usual answer. */
    LawVerdict same(Input input, String usualWay, CallResponse other, String otherWay) {
        return withAnswer(
                input,
                usual -> agrees(
                        input, usual, other, writer -> writer.calls().inconsistent(usual, usualWay, other, otherWay)));
    }

    /** The answer does not depend on what {@code out} held, even if that is x itself. */
    LawVerdict writesOut(Input input, boolean inPlace) {
        return withAnswer(input, usual -> {
            CallResponse written = operator.call(inPlace ? Method.PROX_IN_PLACE : Method.PROX_INTO_OUT, input);
            return agrees(input, usual, written, writer -> writer.calls().wrongOut(usual, written, inPlace));
        });
    }

    /** Returns an input with the same length and step, and other entries. */
    static Input another(Input input) {
        return new Input(Arrays.stream(input.x()).map(entry -> 1 - 2 * entry).toArray(), input.mu());
    }

    private LawVerdict withAnswer(Input input, Function<double[], LawVerdict> law) {
        return operator.answer(input)
                .usable(length.applyAsInt(input.x().length))
                .map(law)
                .orElse(LawVerdict.UNJUDGED);
    }

    private LawVerdict agrees(
            Input input, double[] usual, CallResponse response, Function<FindingWriter, Finding> writeUp) {
        Optional<double[]> other = response.usable(usual.length);
        return other.isPresent() && agreement.test(input, usual, other.get())
                ? LawVerdict.HOLDS
                : LawVerdict.failure(
                        other.map(numbers -> Points.contrast(usual, numbers)).orElse(1.0), writeUp);
    }
}
