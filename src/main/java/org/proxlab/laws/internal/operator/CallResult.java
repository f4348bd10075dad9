package org.proxlab.laws.internal.operator;

import java.util.Optional;

/** What came of one call. */
public sealed interface CallResult {
    /**
     * The call returned numbers.
     *
     * @param numbers the entries row by row, in pairs if they are complex, whatever the type of x was
     * @param type what was returned; a number type that is not listed counts as the nearest one that is
     * @param changedInput what x holds now, if the call changed it
     * @param changedEarlierResult what the array that the previous prox call returned holds now, if this call changed it
     * @param overflowed whether the call is known to have overflowed on the way
     */
    record Returned(
            double[] numbers,
            ArrayType type,
            Optional<double[]> changedInput,
            Optional<double[]> changedEarlierResult,
            boolean overflowed)
            implements CallResult {
        /** Returns a vector of doubles, from a call that changed nothing. */
        public static Returned of(double... numbers) {
            return new Returned(numbers, ArrayType.vector(numbers.length), Optional.empty(), Optional.empty(), false);
        }
    }

    /**
     * The call raised an error, or returned something that is not numbers.
     *
     * @param description the type, the message and the place: "ZeroDivisionError: float division by zero (mcp.py:12)"
     * @param isRefusal whether the type is one that declines an argument on purpose, as Python's ValueError is
     */
    record Raised(String description, boolean isRefusal) implements CallResult {}

    /**
     * The operator can take no further call.
     *
     * @param outcome what the call did, to follow its name: "did not return within 5 s"
     */
    record Lost(String outcome) implements CallResult {}
}
