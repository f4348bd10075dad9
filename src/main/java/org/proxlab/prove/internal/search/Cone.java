package org.proxlab.prove.internal.search;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.internal.DoubleDouble;
import org.proxlab.prove.internal.algebra.Term;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.sdp.Block;
import org.proxlab.prove.internal.sdp.Matrix;

/**
 * A symmetric matrix, affine in the multipliers, that a proof needs to be positive semidefinite: one multiplier, a matrix
 * of multipliers, or the quadratic form that remains. It is held as a sum of products of vectors.
 */
final class Cone {
    private final Map<Term.Product, AffineForm> products;
    private final double[] scales;
    private List<Integer> coordinates;

    /** Makes a cone whose entry (i, j) is typically of size 1 / (scales[i] scales[j]). */
    Cone(Map<Term.Product, AffineForm> products, double[] scales) {
        this.products = products;
        this.scales = scales;
        this.coordinates = IntStream.range(0, scales.length).boxed().toList();
    }

    Map<Term.Product, AffineForm> products() {
        return products;
    }

    /** Returns the rows that are left; the others follow from them. */
    List<Integer> coordinates() {
        return coordinates;
    }

    void keep(List<Integer> independent) {
        coordinates = independent;
    }

    double scale(int coordinate) {
        return scales[coordinate];
    }

    /** Returns the entries of twice the matrix times a vector. */
    Collection<AffineForm> times(Vector direction, Equations equations) {
        Map<Vector, Map<Integer, BigFraction>> byVector = new LinkedHashMap<>();
        products.forEach((product, form) -> {
            addTo(byVector, product.left(), form, dot(product.right(), direction));
            addTo(byVector, product.right(), form, dot(product.left(), direction));
        });
        Map<Integer, Map<Integer, BigFraction>> entries = new TreeMap<>();
        byVector.forEach((vector, terms) -> {
            AffineForm form = equations.reduce(new AffineForm(terms));
            coordinates.forEach(i -> addTo(entries, i, form, vector.fraction(i)));
        });
        return entries.values().stream().map(AffineForm::new).toList();
    }

    /**
     * Returns the scaled matrix as a block of a program.
     *
     * @param margin the position of a variable that is added to the diagonal, or -1 for none
     */
    Block block(Equations equations, Layout layout, int margin) {
        Map<Vector, Integer> rows = new LinkedHashMap<>();
        Map<Integer, List<Entry>> entries = new TreeMap<>();
        products.forEach((product, form) -> equations
                .reduce(form)
                .terms()
                .forEach((variable, factor) -> entries.computeIfAbsent(
                                layout.position(variable), unused -> new ArrayList<>())
                        .add(new Entry(
                                row(rows, product.left()),
                                row(rows, product.right()),
                                DoubleDouble.of(factor).times(layout.scale(variable))))));
        if (margin >= 0) {
            entries.put(
                    margin,
                    coordinates.stream()
                            .map(i -> new Entry(
                                    row(rows, Vector.unknown(i)),
                                    row(rows, Vector.unknown(i)),
                                    DoubleDouble.ONE.over(
                                            DoubleDouble.of(scales[i]).times(scales[i]))))
                            .toList());
        }
        List<Vector> vectors = List.copyOf(rows.keySet());
        List<Block.Part> parts = new ArrayList<>();
        entries.forEach((position, list) -> parts.add(new Block.Part(
                position,
                list.stream().mapToInt(Entry::left).toArray(),
                list.stream().mapToInt(Entry::right).toArray(),
                list.stream().map(Entry::weight).toArray(DoubleDouble[]::new))));
        Matrix scaled = Matrix.of(
                vectors.size(),
                coordinates.size(),
                (row, k) -> DoubleDouble.of(vectors.get(row).fraction(coordinates.get(k)))
                        .times(scales[coordinates.get(k)]));
        return new Block(scaled, parts);
    }

    private record Entry(int left, int right, DoubleDouble weight) {}

    private static int row(Map<Vector, Integer> rows, Vector vector) {
        return rows.computeIfAbsent(vector, unused -> rows.size());
    }

    private static <K> void addTo(Map<K, Map<Integer, BigFraction>> sums, K key, AffineForm form, BigFraction factor) {
        if (factor.signum() != 0) {
            form.addTo(sums.computeIfAbsent(key, unused -> new LinkedHashMap<>()), factor);
        }
    }

    private static BigFraction dot(Vector a, Vector b) {
        BigFraction sum = BigFraction.ZERO;
        for (Map.Entry<Integer, BigFraction> term : b.fractions().entrySet()) {
            if (a.terms().containsKey(term.getKey())) {
                sum = sum.add(term.getValue().multiply(a.fraction(term.getKey())));
            }
        }
        return sum;
    }
}
