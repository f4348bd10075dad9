package org.proxlab.prove.internal.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Sign;
import org.proxlab.prove.internal.algebra.Symbols;

/**
 * Something to be proved in one case of a theorem, from what stands before it. It is valid only until the theorem runs on.
 */
public sealed interface Obligation {
    Place place();

    /**
     * Where it arises.
     *
     * @param cases the choices that led here, in words
     */
    record Place(int line, List<String> cases, Symbols symbols) {
        @Override
        public String toString() {
            return "line " + line + (cases.isEmpty() ? "" : " (" + String.join(", ", cases) + ")");
        }
    }

    /** That no values of the symbols lead here. If this is not proved, the case simply goes on. */
    record Emptiness(Place place) implements Obligation {}

    /** That a constant has the sign without which the line has no meaning, or a rule for powers fails. */
    record SignOf(Place place, Coefficient value, Sign sign) implements Obligation {}

    /**
     * A {@code have} or the {@code show}.
     *
     * @param by the weight of each condition, if the line gives them
     */
    record Step(
            Place place,
            String statement,
            Implication theorem,
            @Nullable Map<String, Coefficient> by) implements Obligation {}
}
