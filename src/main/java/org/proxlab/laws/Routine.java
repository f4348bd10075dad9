package org.proxlab.laws;

/**
 * A method of the subject, as findings and snippets name it.
 *
 * @param receiver the variable that holds the subject in a Java snippet
 */
record Routine(String receiver, String name, boolean takesStep, boolean isScalar) {
    static final Routine PROX = new Routine("g", "prox", true, false);
    static final Routine VALUE = new Routine("g", "value", false, true);
    static final Routine DECLARATIONS = new Routine("g", "lipschitz", false, true);
    static final Routine PROJECT = new Routine("set", "project", false, false);
    static final Routine DISTANCE = new Routine("set", "distance", false, true);
    static final Routine GRADIENT = new Routine("g", "gradient", false, false);
    static final Routine APPLY = new Routine("map", "apply", false, false);
    static final Routine ADJOINT = new Routine("map", "applyAdjoint", false, false);

    /** Returns the call as a reader would write it: {@code prox(x = [1.5], mu = 1)}. */
    String at(Input input) {
        if (equals(DECLARATIONS)) {
            return name + "(" + input.x().length + ")";
        }
        return name + "(x = " + Words.vector(input.x()) + (takesStep ? ", mu = " + Words.number(input.mu()) : "") + ")";
    }
}
