package org.proxlab.laws.internal.calls;

import java.util.Optional;
import org.proxlab.laws.internal.operator.CallResult;
import org.proxlab.laws.internal.operator.CallResult.Raised;
import org.proxlab.laws.internal.operator.CallResult.Returned;
import org.proxlab.linear.Vectors;

/**
 * What came of one call, in the form that the laws use.
 *
 * @param failure what the call did in place of returning numbers; empty if it returned some
 * @param changedInput what x held afterwards, if the call changed it
 * @param changedEarlierResult what the previous call's result held afterwards, if this call changed it
 */
public record Response(
        double[] numbers, String failure, Optional<double[]> changedInput, Optional<double[]> changedEarlierResult) {

    static Response of(CallResult result) {
        return result instanceof Returned returned
                ? new Response(returned.numbers(), "", returned.changedInput(), returned.changedEarlierResult())
                : new Response(
                        new double[0], "raised " + ((Raised) result).description(), Optional.empty(), Optional.empty());
    }

    public boolean failed() {
        return !failure.isEmpty();
    }

    /** Returns the numbers, if they are finite and as many as expected. */
    public Optional<double[]> usable(int length) {
        return numbers.length == length && Double.isFinite(Vectors.maxNorm(numbers))
                ? Optional.of(numbers)
                : Optional.empty();
    }

    /** Returns the one number, or NaN if there is none. */
    public double scalar() {
        return numbers.length == 1 ? numbers[0] : Double.NaN;
    }
}
