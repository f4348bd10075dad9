package org.proxlab.prove.internal.algebra;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;

/** A linear combination of the unknown vectors, which are numbered from 0. */
public final class Vector extends Form<Integer, Vector> {
    public static final Vector ZERO = new Vector(new LinkedHashMap<>());

    public Vector(Map<Integer, Coefficient> terms) {
        super(terms);
    }

    public static Vector unknown(int index) {
        return new Vector(new LinkedHashMap<>(Map.of(index, Rational.ONE)));
    }

    public static Vector of(Map<Integer, BigFraction> fractions) {
        Map<Integer, Coefficient> terms = new LinkedHashMap<>();
        fractions.forEach((unknown, value) -> terms.put(unknown, Coefficient.of(value)));
        return new Vector(terms);
    }

    /** Returns the highest index that occurs, or -1 for the zero vector. */
    public int lastUnknown() {
        return isZero() ? -1 : Collections.max(terms().keySet());
    }

    public Scalar dot(Vector other) {
        return isZero() || other.isZero() ? Scalar.ZERO : Scalar.of(new Term.Product(this, other));
    }

    public Scalar squaredNorm() {
        return dot(this);
    }

    @Override
    protected Vector create(Map<Integer, Coefficient> terms) {
        return new Vector(terms);
    }
}
