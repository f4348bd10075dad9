package org.proxlab.prove.internal.translation;

import java.util.List;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.prove.internal.model.Implication;
import org.proxlab.prove.internal.model.TheoremParameter;

/**
 * What a theorem's text states at fixed parameters.
 *
 * @param roundings the irrational constants, each with the fraction that stands for it
 * @param warnings where the text may not say what its author meant
 */
public record Translation(
        List<TheoremParameter> parameters,
        Implication implication,
        Map<String, BigFraction> roundings,
        List<String> warnings) {}
