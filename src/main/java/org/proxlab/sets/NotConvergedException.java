package org.proxlab.sets;

/** Thrown by a projection or a prox that is computed by iteration, rather than return a point that it cannot certify. */
public final class NotConvergedException extends ArithmeticException {
    private static final long serialVersionUID = 1;

    /** The message names the iteration, and how far it was from its tolerance. */
    public NotConvergedException(String message) {
        super(message);
    }
}
