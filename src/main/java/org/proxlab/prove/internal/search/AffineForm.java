package org.proxlab.prove.internal.search;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.prove.internal.algebra.Combination;

/** A constant plus a linear combination of multipliers, which are numbered from 0. */
final class AffineForm extends Combination<Integer, BigFraction, AffineForm> {
    /** The key of the constant term. */
    static final int CONSTANT = -1;

    AffineForm(Map<Integer, BigFraction> terms) {
        super(terms);
    }

    static AffineForm variable(int index) {
        return new AffineForm(new LinkedHashMap<>(Map.of(index, BigFraction.ONE)));
    }

    List<Integer> variables() {
        return terms().keySet().stream().filter(key -> key != CONSTANT).toList();
    }

    BigFraction at(Map<Integer, BigFraction> values) {
        BigFraction sum = coefficient(CONSTANT);
        for (int variable : variables()) {
            sum = sum.add(coefficient(variable).multiply(values.getOrDefault(variable, BigFraction.ZERO)));
        }
        return sum;
    }

    @Override
    protected BigFraction one() {
        return BigFraction.ONE;
    }

    @Override
    protected AffineForm create(Map<Integer, BigFraction> terms) {
        return new AffineForm(terms);
    }
}
