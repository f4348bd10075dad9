package org.proxlab.prove.internal.algebra;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * An immutable linear combination with exact coefficients, none of them zero.
 *
 * @param <K> what is combined
 * @param <C> the subclass itself
 */
public abstract class Combination<K, C extends Combination<K, C>> {
    private final Map<K, BigFraction> terms;
    private final int hash;

    /** Takes over the map, which the caller must not change afterwards. */
    protected Combination(Map<K, BigFraction> terms) {
        terms.values().removeIf(coefficient -> coefficient.signum() == 0);
        this.terms = Collections.unmodifiableMap(terms);
        int sum = 0;
        for (Map.Entry<K, BigFraction> term : terms.entrySet()) {
            sum += (term.getKey().hashCode() * 0x9E3779B9 + 1) * term.getValue().hashCode();
        }
        this.hash = sum;
    }

    protected abstract C create(Map<K, BigFraction> terms);

    public final Map<K, BigFraction> terms() {
        return terms;
    }

    public final BigFraction coefficient(K key) {
        return terms.getOrDefault(key, BigFraction.ZERO);
    }

    public final boolean isZero() {
        return terms.isEmpty();
    }

    public final C plus(C other) {
        return plus(BigFraction.ONE, other);
    }

    public final C minus(C other) {
        return plus(BigFraction.MINUS_ONE, other);
    }

    /** Returns this + factor other. */
    public final C plus(BigFraction factor, C other) {
        Map<K, BigFraction> sum = new LinkedHashMap<>(terms);
        other.addTo(sum, factor);
        return create(sum);
    }

    public final C times(BigFraction factor) {
        Map<K, BigFraction> product = new LinkedHashMap<>();
        addTo(product, factor);
        return create(product);
    }

    public final C negate() {
        return times(BigFraction.MINUS_ONE);
    }

    /** Adds a multiple of this to a running sum, which saves a copy for each term of a long sum. */
    public final void addTo(Map<K, BigFraction> sum, BigFraction factor) {
        boolean unit = factor.getNumerator().equals(factor.getDenominator());
        terms.forEach((key, value) -> sum.merge(key, unit ? value : value.multiply(factor), BigFraction::add));
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Combination<?, ?> that && hash == that.hash && terms.equals(that.terms));
    }

    @Override
    public final int hashCode() {
        return hash;
    }

    @Override
    public final String toString() {
        return terms.toString();
    }
}
