package org.proxlab.prove.internal.example;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.internal.DoubleDouble;
import org.proxlab.linear.Vectors;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Term;
import org.proxlab.prove.internal.algebra.Vector;

/** Scalars and points that are evaluated many times in doubles, each point and inner product once a time. */
final class FloatingScalars {
    private record Sparse(int[] indices, double[] factors) {}

    private final int valueCount;
    private final Map<Vector, Integer> pointIndices = new HashMap<>();
    private final Map<Term.Product, Integer> productIndices = new HashMap<>();
    private final List<Sparse> points = new ArrayList<>();
    private final List<int[]> products = new ArrayList<>();
    private final List<Sparse> scalars = new ArrayList<>();

    FloatingScalars(int valueCount) {
        this.valueCount = valueCount;
    }

    /** Registers a point, and returns its position in {@link #points}. */
    int add(Vector point) {
        return pointIndices.computeIfAbsent(point, unused -> {
            points.add(sparse(point.fractions(), unknown -> unknown));
            return points.size() - 1;
        });
    }

    /** Registers a scalar, and returns its position in {@link #scalars}. */
    int add(Scalar scalar) {
        scalars.add(sparse(scalar.fractions(), this::index));
        return scalars.size() - 1;
    }

    /** Returns about how many multiplications one evaluation takes. */
    long cost(int dimension) {
        return dimension * (products.size() + length(points)) + length(scalars);
    }

    double[][] points(double[][] unknowns, int dimension) {
        double[][] coordinates = new double[points.size()][];
        Arrays.setAll(coordinates, position -> point(position, unknowns, dimension));
        return coordinates;
    }

    double[] point(int position, double[][] unknowns, int dimension) {
        Sparse point = points.get(position);
        double[] coordinates = new double[dimension];
        for (int k = 0; k < point.indices().length; k++) {
            Vectors.addScaled(point.factors()[k], unknowns[point.indices()[k]], coordinates);
        }
        return coordinates;
    }

    /** Returns each scalar, or with {@code absolute} the sum of the sizes of its terms. */
    double[] scalars(double[][] coordinates, double[] values, boolean absolute) {
        double[] terms = Arrays.copyOf(values, valueCount + products.size());
        for (int p = 0; p < products.size(); p++) {
            double[] u = coordinates[products.get(p)[0]];
            double[] v = coordinates[products.get(p)[1]];
            terms[valueCount + p] = absolute ? Vectors.norm(u) * Vectors.norm(v) : Vectors.dot(u, v);
        }
        double[] sums = new double[scalars.size()];
        for (int s = 0; s < sums.length; s++) {
            Sparse scalar = scalars.get(s);
            for (int k = 0; k < scalar.indices().length; k++) {
                double term = scalar.factors()[k] * terms[scalar.indices()[k]];
                sums[s] += absolute ? Math.abs(term) : term;
            }
        }
        return sums;
    }

    private int index(Term term) {
        if (!(term instanceof Term.Product product)) {
            return ((Term.Value) term).index();
        }
        return productIndices.computeIfAbsent(product, unused -> {
            products.add(new int[] {add(product.left()), add(product.right())});
            return valueCount + products.size() - 1;
        });
    }

    private static <K> Sparse sparse(Map<K, BigFraction> terms, Function<K, Integer> index) {
        return new Sparse(
                terms.keySet().stream().mapToInt(index::apply).toArray(),
                terms.values().stream()
                        .mapToDouble(factor -> DoubleDouble.of(factor).high())
                        .toArray());
    }

    private static long length(List<Sparse> sums) {
        return sums.stream().mapToLong(sum -> sum.indices().length).sum();
    }
}
