package org.proxlab.prove.internal.algebra;

import java.util.LinkedHashMap;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;

/** A constant plus a linear combination of unknown numbers and inner products. */
public final class Scalar extends Combination<Term, Scalar> {
    public static final Scalar ZERO = new Scalar(new LinkedHashMap<>());

    public Scalar(Map<Term, BigFraction> terms) {
        super(terms);
    }

    public static Scalar of(Term term) {
        return new Scalar(new LinkedHashMap<>(Map.of(term, BigFraction.ONE)));
    }

    public static Scalar constant(BigFraction value) {
        return of(Term.ONE).times(value);
    }

    @Override
    protected Scalar create(Map<Term, BigFraction> terms) {
        return new Scalar(terms);
    }
}
