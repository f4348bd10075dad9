package org.proxlab.prove.internal.algebra;

import java.util.LinkedHashMap;
import java.util.Map;

/** Multiplies out inner products. */
public final class Expansion {
    private Expansion() {}

    /** Returns the same scalar, with inner products of single unknowns only. */
    public static Scalar of(Scalar scalar) {
        Map<Term, Coefficient> sum = new LinkedHashMap<>();
        scalar.terms().forEach((term, weight) -> {
            if (term instanceof Term.Product product) {
                product.left().terms().forEach((i, a) -> {
                    Coefficient factor = weight.multiply(a);
                    product.right()
                            .terms()
                            .forEach((j, b) -> sum.merge(term(i, j), factor.multiply(b), Coefficient::add));
                });
            } else {
                sum.merge(term, weight, Coefficient::add);
            }
        });
        return new Scalar(sum);
    }

    /** Returns the inner product of two unknowns. */
    public static Term term(int i, int j) {
        return new Term.Product(Vector.unknown(i), Vector.unknown(j));
    }
}
