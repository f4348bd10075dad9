package org.proxlab.laws;

import java.util.Optional;

/**
 * How one law fared.
 *
 * @param statement what the law demands or, if it was skipped, why it was
 * @param inputs on how many inputs it could be judged
 * @param finding the simplest clear counterexample, for a failure or a warning
 * @param cause the name of another failed law that explains this one
 */
public record LawResult(
        String name, String statement, Status status, int inputs, Optional<Finding> finding, Optional<String> cause) {
    /** The verdict on a law. Only {@link #FAILED} fails a check. */
    public enum Status {
        /** It held on every input on which it could be judged. */
        PASSED,
        /** It was broken by more than rounding and the declared tolerance explain. */
        FAILED,
        /** It was broken in a way that many sound operators share, or outside the range that they must serve. */
        WARNING,
        /** It does not apply, or could be judged on no input. */
        SKIPPED
    }
}
