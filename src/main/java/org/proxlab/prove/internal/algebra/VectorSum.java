package org.proxlab.prove.internal.algebra;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A sum of vectors that is not multiplied out. The inequalities between n points then share inner products of only 2n
 * vectors, which keeps both the semidefinite program and the exact check small.
 */
public final class VectorSum extends Form<Vector, VectorSum> {
    private VectorSum(Map<Vector, Coefficient> terms) {
        super(terms);
    }

    public static VectorSum of(Vector vector) {
        return new VectorSum(new LinkedHashMap<>(Map.of(vector, Rational.ONE)));
    }

    public static VectorSum difference(Vector a, Vector b) {
        return of(a).minus(of(b));
    }

    public Scalar dot(VectorSum other) {
        Map<Term, Coefficient> sum = new LinkedHashMap<>();
        terms().forEach((u, a) -> other.terms().forEach((v, b) -> u.dot(v).addTo(sum, a.multiply(b))));
        return new Scalar(sum);
    }

    public Scalar squaredNorm() {
        return dot(this);
    }

    @Override
    protected VectorSum create(Map<Vector, Coefficient> terms) {
        return new VectorSum(terms);
    }
}
