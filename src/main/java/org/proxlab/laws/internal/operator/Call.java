package org.proxlab.laws.internal.operator;

/**
 * One call of an operator. Its arrays must not be changed.
 *
 * @param x the entries of the argument, which are to be converted to the type
 * @param steps none, one for a scalar step, or one for each entry of x if the method is {@code PROX_VECTOR_STEPS};
 *     for {@code PROX_BACKWARD}, the step and then the weights
 */
public record Call(Method method, ArrayType type, double[] x, double[] steps) {
    /** What to call, and how. Unless it says otherwise, x is handed over in a new array. */
    public enum Method {
        /** {@code value(x)}: one number, with true as 0 and false as infinity. */
        VALUE,
        /** {@code prox(x, mu)}. */
        PROX,
        /** {@code prox(x, mu)}, with x copied into the array that the last such call used, if it has the same type. */
        PROX_REUSING_INPUT,
        /**
         * {@code prox(x, mu, out)}, with an array like x that is filled with {@link #staleEntry}. The result is out.
         */
        PROX_INTO_OUT,
        /** {@code prox(x, mu, out = x)}. The result is what x holds afterwards. */
        PROX_IN_PLACE,
        /** {@code prox(x, mu)}, where mu is an array of real numbers with the shape of x. */
        PROX_VECTOR_STEPS,
        /** {@code prox_conjugate(x, mu)}. */
        PROX_CONJUGATE,
        /** The gradient in x of ⟨w, prox(x, mu)⟩, for weights w that are like x. */
        PROX_BACKWARD,
        /** {@code gradient(x)}. */
        GRADIENT,
        /** The Lipschitz constant for {@code type.size()} entries: one number, or none if there is no constant. */
        LIPSCHITZ
    }

    /** Returns what each entry of {@code out} holds before the call. */
    public static double staleEntry() {
        return 7;
    }
}
