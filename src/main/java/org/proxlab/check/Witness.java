package org.proxlab.check;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * An instance with both sides of a claim on it.
 *
 * @param instance the drawn values by name: numbers, booleans, text, {@code double[]} and {@code double[][]}
 */
public record Witness(Map<String, Object> instance, Comparison comparison) {
    /** Returns the instance on one line, such as {@code mu = 0.5, x = [1.0, 0.0]}. */
    public String describeInstance() {
        return describe(instance);
    }

    static String describe(Map<String, Object> instance) {
        return instance.entrySet().stream()
                .map(entry -> entry.getKey() + " = " + text(entry.getValue()))
                .collect(Collectors.joining(", "));
    }

    private static String text(Object value) {
        if (value instanceof double[] vector) {
            return Arrays.toString(vector);
        }
        return value instanceof Object[] rows ? Arrays.deepToString(rows) : value.toString();
    }

    @Override
    public String toString() {
        return describeInstance() + " gives " + comparison;
    }
}
