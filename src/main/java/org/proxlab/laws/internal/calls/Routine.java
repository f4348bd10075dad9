package org.proxlab.laws.internal.calls;

import org.proxlab.laws.internal.operator.Call.Method;

/**
 * A method of the user's code, as findings and snippets name it.
 *
 * @param receiver the variable that holds the object in a Java snippet
 */
public record Routine(String receiver, String name, boolean takesStep, boolean isScalar) {
    public static final Routine PROX = new Routine("g", "prox", true, false);
    public static final Routine VALUE = new Routine("g", "value", false, true);
    public static final Routine PROX_CONJUGATE = new Routine("g", "prox_conjugate", true, false);
    public static final Routine PROX_BACKWARD = new Routine("g", "prox_backward", true, false);
    public static final Routine GRADIENT = new Routine("g", "gradient", false, false);
    public static final Routine LIPSCHITZ = declaration("lipschitz");
    public static final Routine PROJECT = new Routine("set", "project", false, false);
    public static final Routine APPLY = new Routine("map", "apply", false, false);
    public static final Routine ADJOINT = new Routine("map", "applyAdjoint", false, false);

    /** Returns a method that states a constant, and takes at most a length. */
    public static Routine declaration(String name) {
        return new Routine("", name, false, true);
    }

    public boolean isDeclaration() {
        return receiver.isEmpty();
    }

    /** Returns the routine that a call reaches, if this one is the object's main routine. */
    Routine reachedBy(Method method) {
        return switch (method) {
            case VALUE -> equals(PROJECT) ? this : VALUE;
            case LIPSCHITZ -> LIPSCHITZ;
            case GRADIENT -> GRADIENT;
            case PROX_CONJUGATE -> PROX_CONJUGATE;
            case PROX_BACKWARD -> PROX_BACKWARD;
            default -> this;
        };
    }
}
