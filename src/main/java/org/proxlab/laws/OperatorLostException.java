package org.proxlab.laws;

/**
 * Ends a check because the operator can answer no further call, as when its process has exited. Any other exception
 * counts against one input only.
 */
public final class OperatorLostException extends RuntimeException {
    /** Takes what the call did, to follow its name: "ended the process with exit code 3". */
    public OperatorLostException(String outcome) {
        super(outcome);
    }
}
