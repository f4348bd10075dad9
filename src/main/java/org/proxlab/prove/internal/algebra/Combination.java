package org.proxlab.prove.internal.algebra;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.hipparchus.FieldElement;
import org.jspecify.annotations.Nullable;

/**
 * An immutable linear combination with exact coefficients, none of them zero.
 *
 * @param <K> what is combined
 * @param <V> the coefficients
 * @param <C> the subclass itself
 */
public abstract class Combination<K, V extends FieldElement<V>, C extends Combination<K, V, C>> {
    private final Map<K, V> terms;
    private final int hash;

    /** Takes over the map, which the caller must not change afterwards. */
    protected Combination(Map<K, V> terms) {
        terms.values().removeIf(FieldElement::isZero);
        this.terms = Collections.unmodifiableMap(terms);
        int sum = 0;
        for (Map.Entry<K, V> term : terms.entrySet()) {
            sum += (term.getKey().hashCode() * 0x9E3779B9 + 1) * term.getValue().hashCode();
        }
        this.hash = sum;
    }

    protected abstract C create(Map<K, V> terms);

    protected abstract V one();

    public final Map<K, V> terms() {
        return terms;
    }

    public final V coefficient(K key) {
        return terms.getOrDefault(key, one().getField().getZero());
    }

    public final boolean isZero() {
        return terms.isEmpty();
    }

    public final C plus(C other) {
        return plus(one(), other);
    }

    public final C minus(C other) {
        return plus(one().negate(), other);
    }

    /** Returns this + factor other. */
    public final C plus(V factor, C other) {
        Map<K, V> sum = new LinkedHashMap<>(terms);
        other.addTo(sum, factor);
        return create(sum);
    }

    public final C times(V factor) {
        Map<K, V> product = new LinkedHashMap<>();
        addTo(product, factor);
        return create(product);
    }

    public final C negate() {
        return times(one().negate());
    }

    /** Adds a multiple of this to a running sum, which saves a copy for each term of a long sum. */
    public final void addTo(Map<K, V> sum, V factor) {
        boolean unit = factor.equals(one());
        terms.forEach((key, value) -> sum.merge(key, unit ? value : value.multiply(factor), FieldElement::add));
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Combination<?, ?, ?> that && hash == that.hash && terms.equals(that.terms));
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
