package org.proxlab.laws;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * One input on which a law is broken.
 *
 * @param message what happened, in plain words
 * @param counterexample the numbers by name, each a {@code double[]} or a {@code Double}: {@code x}, for a prox
 *     {@code mu}, and others such as the {@code better} point. For a family it also has the {@code parameters} as a map
 *     and, unless x is a vector of doubles, its {@code shape} as a list and its {@code dtype} as a string.
 * @param snippet test code that fails for the same reason; empty if a few lines cannot show it
 */
public record Finding(String message, Map<String, Object> counterexample, String snippet) {
    /** Keeps the counterexample's order. */
    public Finding {
        counterexample = Collections.unmodifiableMap(new LinkedHashMap<>(counterexample));
    }
}
