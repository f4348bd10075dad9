package org.proxlab.laws.internal.family;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.proxlab.laws.internal.operator.OperatorUnderTest;

/** Operators that differ in their parameters. One thread calls it at a time. */
public interface OperatorFamily {
    String name();

    List<Parameter> parameters();

    /** Returns why the family is expected to fail. It then passes only while it fails. */
    default Optional<String> knownFailure() {
        return Optional.empty();
    }

    /** Builds the operator with these values, which are in the order of the parameters. Several may be open at once. */
    Construction construct(Map<String, Object> values);

    /** What came of building one operator. */
    sealed interface Construction {}

    record Built(OperatorUnderTest operator) implements Construction {}

    /**
     * The family has no operator with these values.
     *
     * @param isSkip whether it has none here only, as where a library is missing
     */
    record Declined(String reason, boolean isSkip) implements Construction {}

    /**
     * Building went wrong, which fails the family.
     *
     * @param outcome what happened, to follow the family's name: "raised KeyError: 'a' (huber.py:3)"
     * @param isLost whether the family can take no further request, as after a hang
     */
    record Crashed(String outcome, boolean isLost) implements Construction {}
}
