package org.proxlab.laws.internal.statements;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.proxlab.laws.Finding;
import org.proxlab.laws.internal.calls.GuardedOperator;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.laws.internal.calls.Response;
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
    Judgement finite(Input input) {
        Response answer = operator.answer(input);
        int due = length.applyAsInt(input.x().length);
        return answer.usable(due).isPresent()
                ? Judgement.HOLDS
                : Judgement.failure(1, writer -> writer.unusable(operator.routine(), answer, due));
    }

    /** The call leaves x as it was. */
    static Judgement inputUntouched(Routine called, Input input, Response response) {
        return response.changedInput()
                .filter(now -> now.length != input.x().length || Vectors.distance(now, input.x()) != 0)
                .map(now -> Arrays.copyOf(now, input.x().length))
                .<Judgement>map(now -> Judgement.failure(
                        Points.contrast(now, input.x()), writer -> writer.inputOverwritten(called, now)))
                .orElse(response.failed() ? Judgement.UNJUDGED : Judgement.HOLDS);
    }

    /**
     * Another call in between changes neither the answer nor the array that held it. One array serves as the input of
     * the last two calls, which exposes a cache that goes by the array's identity.
     */
    Judgement stateless(Input input, Input other) {
        return withAnswer(input, before -> {
            Response first = operator.call(Method.PROX, input);
            if (first.usable(before.length).isEmpty()) {
                return Judgement.UNJUDGED;
            }
            Optional<double[]> overwritten =
                    operator.call(Method.PROX_REUSING_INPUT, other).changedEarlierResult();
            if (overwritten.isPresent()) {
                return Judgement.failure(
                        1, writer -> writer.resultOverwritten(first.numbers(), other, overwritten.get()));
            }
            return Judgement.worst(Stream.of(first, operator.call(Method.PROX_REUSING_INPUT, input))
                    .map(later -> same(input, "at first", later, "after other calls")));
        });
    }

    /** A response that was reached in another way agrees with the usual answer. */
    Judgement same(Input input, String usualWay, Response other, String otherWay) {
        return withAnswer(
                input,
                usual -> agrees(input, usual, other, writer -> writer.inconsistent(usual, usualWay, other, otherWay)));
    }

    /** The answer does not depend on what {@code out} held, even if that is x itself. */
    Judgement writesOut(Input input, boolean inPlace) {
        return withAnswer(input, usual -> {
            Response written = operator.call(inPlace ? Method.PROX_IN_PLACE : Method.PROX_INTO_OUT, input);
            return agrees(input, usual, written, writer -> writer.wrongOut(usual, written, inPlace));
        });
    }

    /** Returns an input with the same length and step, and other entries. */
    static Input another(Input input) {
        return new Input(Arrays.stream(input.x()).map(entry -> 1 - 2 * entry).toArray(), input.mu());
    }

    private Judgement withAnswer(Input input, Function<double[], Judgement> law) {
        return operator.answer(input)
                .usable(length.applyAsInt(input.x().length))
                .map(law)
                .orElse(Judgement.UNJUDGED);
    }

    private Judgement agrees(Input input, double[] usual, Response response, Function<FindingWriter, Finding> writeUp) {
        Optional<double[]> other = response.usable(usual.length);
        return other.isPresent() && agreement.test(input, usual, other.get())
                ? Judgement.HOLDS
                : Judgement.failure(
                        other.map(numbers -> Points.contrast(usual, numbers)).orElse(1.0), writeUp);
    }
}
