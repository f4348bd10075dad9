package org.proxlab.laws.internal.operator;

import java.util.List;
import java.util.Optional;

/** The user's operator. One thread calls it at a time. */
public interface OperatorUnderTest extends AutoCloseable {
    Declarations declarations();

    /**
     * Makes the calls in order and returns one result for each. An implementation enforces the time limit on each call
     * itself: if one hangs or ends the process, the list stops there with a {@link CallResult.Lost}.
     */
    List<CallResult> call(List<Call> batch);

    /**
     * Loads a copy that has never been called, if there is a way to. The time that this takes counts against no call.
     */
    default Optional<OperatorUnderTest> freshCopy() {
        return Optional.empty();
    }

    /** Returns the reason, if a call has asked for the check to be skipped. */
    default Optional<String> skipReason() {
        return Optional.empty();
    }

    /** Returns the time that first calls have taken, in which the operator may have been compiled. */
    default long compileNanos() {
        return 0;
    }

    /** Releases what the operator holds. The validator closes the members and the fresh copies that it asked for. */
    @Override
    default void close() {}
}
