package org.proxlab.prove.internal.checker;

import java.util.Map;
import org.hipparchus.fraction.BigFraction;

/**
 * The multipliers of a proof that left ≤ factor right.
 *
 * @param multipliers a square matrix for each condition that is used, by its key; most are 1 by 1
 */
public record Proof(BigFraction factor, Map<String, BigFraction[][]> multipliers) {}
