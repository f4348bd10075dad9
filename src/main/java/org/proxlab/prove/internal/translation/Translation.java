package org.proxlab.prove.internal.translation;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.prove.internal.model.Implication;
import org.proxlab.prove.internal.model.TheoremParameter;

/**
 * What a theorem's text states at fixed parameters.
 *
 * @param roundings the irrational constants, each with the fraction that stands for it
 * @param warnings where the text may not say what its author meant
 * @param rerounded gives the same theorem with its constants rounded in two other ways, or nothing if none is rounded. It
 *     throws as {@link #requireOneMeaning} does, so it is not called for a stored certificate.
 */
public record Translation(
        List<TheoremParameter> parameters,
        Implication implication,
        Map<String, BigFraction> roundings,
        List<String> warnings,
        Supplier<List<Implication>> rerounded) {
    /** Throws if rounding decides a floor, an index, a branch or a sign. */
    public void requireOneMeaning() {
        var unused = rerounded.get();
    }
}
