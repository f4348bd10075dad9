package org.proxlab.prove.internal.checker;

import java.util.LinkedHashMap;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;

/**
 * The multipliers of a proof that left ≤ factor right.
 *
 * @param multipliers a square matrix for each condition that is used, by its key; most are 1 by 1
 */
public record Proof(BigFraction factor, Map<String, BigFraction[][]> multipliers) {
    /** Starts the keys with which a proof of an equation shows that right ≤ left. */
    private static final String CONVERSE = "converse: ";

    /** Joins the proofs that left ≤ right and that right ≤ left. */
    public static Proof ofEquation(Proof forward, Proof converse) {
        Map<String, BigFraction[][]> both = new LinkedHashMap<>(forward.multipliers);
        converse.multipliers.forEach((key, multiplier) -> both.put(CONVERSE + key, multiplier));
        return new Proof(BigFraction.ONE, both);
    }

    /** Returns one of those two. */
    public Proof direction(boolean converse) {
        Map<String, BigFraction[][]> part = new LinkedHashMap<>();
        multipliers.forEach((key, multiplier) -> {
            if (key.startsWith(CONVERSE) == converse) {
                part.put(converse ? key.substring(CONVERSE.length()) : key, multiplier);
            }
        });
        return new Proof(factor, part);
    }
}
