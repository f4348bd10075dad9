package org.proxlab.prove.internal.search;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.internal.DoubleDouble;
import org.proxlab.prove.internal.algebra.Fractions;

/** Linear equations on the multipliers, solved exactly. Whatever values the free ones are rounded to, they hold. */
final class Equations {
    /** An elimination whose fractions grow longer than this would not end in useful time, and is given up. */
    private static final int MOST_BITS = 12_000;

    private final IntToDoubleFunction scale;
    private final Map<Integer, AffineForm> solved = new HashMap<>();
    private boolean consistent = true;
    private boolean abandoned;

    /** Starts with no equation, for variables of these typical sizes. */
    Equations(IntToDoubleFunction scale) {
        this.scale = scale;
    }

    boolean consistent() {
        return consistent && !abandoned;
    }

    void contradict() {
        consistent = false;
    }

    int count() {
        return solved.size();
    }

    boolean isFree(int variable) {
        return !solved.containsKey(variable);
    }

    /** Returns the form in terms of the free variables. */
    AffineForm reduce(AffineForm form) {
        return substitute(form, solved);
    }

    /** Adds the equation form = 0. */
    void add(AffineForm form) {
        if (abandoned) {
            return;
        }
        AffineForm rest = reduce(form);
        abandoned = rest.terms().values().stream().anyMatch(factor -> Fractions.bits(factor) > MOST_BITS);
        if (rest.variables().isEmpty()) {
            consistent &= rest.isZero();
            return;
        }
        // The first of the large terms: a small pivot would spoil the scaling, and a fixed order keeps the rest sparse.
        ToDoubleFunction<Integer> size = variable ->
                Math.abs(DoubleDouble.of(rest.coefficient(variable)).high()) * scale.applyAsDouble(variable);
        double largest = rest.variables().stream().mapToDouble(size).max().orElseThrow();
        int pivot = Collections.min(rest.variables().stream()
                .filter(variable -> !(size.applyAsDouble(variable) < largest / 64))
                .toList());
        AffineForm value = AffineForm.variable(pivot)
                .minus(rest.times(rest.coefficient(pivot).reciprocal()));
        solved.replaceAll((variable, known) ->
                known.terms().containsKey(pivot) ? substitute(known, Map.of(pivot, value)) : known);
        solved.put(pivot, value);
    }

    private static AffineForm substitute(AffineForm form, Map<Integer, AffineForm> values) {
        Map<Integer, BigFraction> sum = new LinkedHashMap<>();
        form.terms().forEach((variable, factor) -> {
            AffineForm value = values.get(variable);
            if (value == null) {
                sum.merge(variable, factor, BigFraction::add);
            } else {
                value.addTo(sum, factor);
            }
        });
        return new AffineForm(sum);
    }
}
