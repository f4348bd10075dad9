package org.proxlab.laws;

import java.util.Optional;
import java.util.function.Supplier;
import org.proxlab.functions.ProxFunction;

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
        return run(g, Optional.empty(), options);
    }

    /**
     * Checks the function, and asks a fresh copy again where it answers wrongly. That tells state that was kept from an
     * earlier call apart from a wrong formula.
     */
    public static LawReport check(ProxFunction g, Supplier<? extends ProxFunction> freshCopy, CheckOptions options) {
        return run(g, Optional.of(freshCopy), options);
    }

    private static LawReport run(
            ProxFunction g, Optional<Supplier<? extends ProxFunction>> fresh, CheckOptions options) {
        return Inspection.run(
                Words.nameOf(g), options, watchdog -> new ProxSubject(g, fresh, Routine.PROX, watchdog, options));
    }
}
