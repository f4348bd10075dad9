package org.proxlab.prove.internal.algebra;

import java.util.LinkedHashMap;
import java.util.Map;

/** A constant plus a linear combination of unknown numbers and inner products. */
public final class Scalar extends Form<Term, Scalar> {
    public static final Scalar ZERO = new Scalar(new LinkedHashMap<>());

    public Scalar(Map<Term, Coefficient> terms) {
        super(terms);
    }

    public static Scalar of(Term term) {
        return new Scalar(new LinkedHashMap<>(Map.of(term, Rational.ONE)));
    }

    public static Scalar constant(Coefficient value) {
        return of(Term.ONE).times(value);
    }

    @Override
    protected Scalar create(Map<Term, Coefficient> terms) {
        return new Scalar(terms);
    }
}
