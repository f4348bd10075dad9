package org.proxlab.prove.internal.algebra;

import java.util.LinkedHashMap;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;

/** A linear combination whose coefficients are constants of a theorem. */
public abstract class Form<K, C extends Form<K, C>> extends Combination<K, Coefficient, C> {
    Form(Map<K, Coefficient> terms) {
        super(terms);
    }

    @Override
    protected final Coefficient one() {
        return Rational.ONE;
    }

    /** Returns a coefficient at fixed parameters. */
    public final BigFraction fraction(K key) {
        return terms().getOrDefault(key, Rational.ZERO).fraction();
    }

    /** Returns the coefficients at fixed parameters. */
    public final Map<K, BigFraction> fractions() {
        Map<K, BigFraction> fractions = new LinkedHashMap<>();
        terms().forEach((key, value) -> fractions.put(key, value.fraction()));
        return fractions;
    }
}
