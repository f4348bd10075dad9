package org.proxlab.laws;

/**
 * A method of the subject, as findings and snippets name it.
 *
 * @param receiver the variable that holds the subject in a Java snippet
 */
record Routine(String receiver, String name, boolean takesStep, boolean isScalar) {
    static final Routine PROX = new Routine("g", "prox", true, false);
    static final Routine VALUE = new Routine("g", "value", false, true);
    static final Routine LIPSCHITZ = declaration("lipschitz");
    static final Routine PROJECT = new Routine("set", "project", false, false);

    static final Routine GRADIENT = new Routine("g", "gradient", false, false);
    static final Routine APPLY = new Routine("map", "apply", false, false);
    static final Routine ADJOINT = new Routine("map", "applyAdjoint", false, false);

    /** Returns a method that states a constant, and takes at most a length. */
    static Routine declaration(String name) {
        return new Routine("", name, false, true);
    }

    boolean isDeclaration() {
        return receiver.isEmpty();
    }

    /** Returns the call as a reader would write it: {@code prox(x = [1.5], mu = 1)}. */
    String at(Input input) {
        if (isDeclaration()) {
            return name + "(" + (input.x().length == 0 ? "" : input.x().length) + ")";
        }
        return name + "(x = " + Words.vector(input.x()) + (takesStep ? ", mu = " + Words.number(input.mu()) : "") + ")";
    }
}
