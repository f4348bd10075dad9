package org.proxlab.prove.internal.model;

import java.util.function.Supplier;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Sign;

/** The values that a theorem's parameters take. It answers every question about the sign of a constant. */
public interface Domain {
    /**
     * States that the theorem has no meaning unless the constant has this sign. At fixed parameters that is tested at once.
     * Otherwise it is an obligation, which the proof must discharge.
     */
    void require(Coefficient value, Sign sign, Supplier<String> otherwise);

    /**
     * Does some work whose requirements depend on how a constant is written, as when a term drops out because its weight is
     * 0. What one pass of a loop requires there says nothing of another, so an induction cannot take it for granted.
     */
    default void strictly(Runnable work) {
        work.run();
    }

    /** Returns true only if the constant has this sign throughout. False means nothing. */
    boolean isKnown(Coefficient value, Sign sign);

    /** Returns true if a ≥ b and false if a ≤ b, which may take a case for each. */
    boolean isAtLeast(Coefficient a, Coefficient b);

    default Coefficient reciprocal(Coefficient divisor) {
        require(divisor, Sign.NON_ZERO, () -> "this divides by zero; check the parameters");
        return divisor.reciprocal();
    }

    default Coefficient abs(Coefficient a) {
        return max(a, a.negate());
    }

    default Coefficient max(Coefficient a, Coefficient b) {
        return isAtLeast(a, b) ? a : b;
    }

    default Coefficient min(Coefficient a, Coefficient b) {
        return isAtLeast(a, b) ? b : a;
    }
}
