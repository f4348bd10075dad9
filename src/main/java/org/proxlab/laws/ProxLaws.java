package org.proxlab.laws;

import java.util.Optional;
import java.util.function.Supplier;
import org.proxlab.functions.ProxFunction;
import org.proxlab.laws.internal.family.PastFailures;
import org.proxlab.laws.internal.family.SingleCheck;

/**
 * Holds a prox function against the definition of the prox, from its value and prox alone. In a test:
 *
 * <pre>{@code ProxLaws.check(new MyPenalty(0.5)).assertPassed();}</pre>
 */
public final class ProxLaws {
    private ProxLaws() {}

    /** Checks the function with the default options. */
    public static LawReport check(ProxFunction g) {
        return check(g, CheckOptions.defaults());
    }

    /** Checks the function. */
    public static LawReport check(ProxFunction g, CheckOptions options) {
        return run(g, Optional::empty, options);
    }

    /**
     * Checks the function, and asks a fresh copy again where it answers wrongly. That tells state that was kept from an
     * earlier call apart from a wrong formula.
     */
    public static LawReport check(ProxFunction g, Supplier<? extends ProxFunction> freshCopy, CheckOptions options) {
        return run(g, () -> Optional.of(freshCopy.get()), options);
    }

    private static LawReport run(ProxFunction g, Supplier<Optional<ProxFunction>> copies, CheckOptions options) {
        return new SingleCheck(options, PastFailures.none()).of(g, copies);
    }
}
