package org.proxlab.prove.internal.algebra;

import java.util.LinkedHashMap;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;

/**
 * A sum of vectors that is not multiplied out. The inequalities between n points then share inner products of only 2n
 * vectors, which keeps both the semidefinite program and the exact check small.
 */
public final class VectorSum extends Combination<Vector, VectorSum> {
    private VectorSum(Map<Vector, BigFraction> terms) {
        super(terms);
    }

    public static VectorSum of(Vector vector) {
        return new VectorSum(new LinkedHashMap<>(Map.of(vector, BigFraction.ONE)));
    }

    public static VectorSum difference(Vector a, Vector b) {
        return of(a).minus(of(b));
    }

    public Scalar dot(VectorSum other) {
        Map<Term, BigFraction> sum = new LinkedHashMap<>();
        terms().forEach((u, a) -> other.terms().forEach((v, b) -> u.dot(v).addTo(sum, a.multiply(b))));
        return new Scalar(sum);
    }

    public Scalar squaredNorm() {
        return dot(this);
    }

    @Override
    protected VectorSum create(Map<Vector, BigFraction> terms) {
        return new VectorSum(terms);
    }
}
