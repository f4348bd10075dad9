package org.proxlab.check;

import java.util.Map;
import org.proxlab.check.internal.WitnessText;

/**
 * An instance with both sides of a claim on it.
 *
 * @param instance the drawn values by name: numbers, booleans, text, {@code double[]} and {@code double[][]}
 */
public record Witness(Map<String, Object> instance, Comparison comparison) {
    /** Returns the instance on one line, such as {@code mu = 0.5, x = [1, 0]}. */
    public String describeInstance() {
        return WitnessText.instance(instance, WitnessText.FULL);
    }

    @Override
    public String toString() {
        return describeInstance() + " gives " + WitnessText.sides(comparison);
    }
}
