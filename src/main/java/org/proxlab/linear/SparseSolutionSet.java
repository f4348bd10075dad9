package org.proxlab.linear;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.proxlab.linear.SparseLdl.Row;

/** The solutions of sparse equations Rx = b. With rows of length 1, the projection is x - Rᵀ(RRᵀ)⁻¹(Rx - b). */
final class SparseSolutionSet implements Subspace {
    /** The share of the largest entry of x by which a projection may miss an equation. */
    private static final double ROUNDING = 1e-13;

    /** RRᵀ squares the condition of R, and each further pass wins back some of the digits that this loses. */
    private static final int MOST_PASSES = 4;

    private final LinearMap unitRows;
    private final double[] levels;
    private final SparseLdl gram;
    private final Scratch misses;
    private final Scratch correction;
    private final int passes;

    SparseSolutionSet(int n, int[] rowIndices, int[] columnIndices, double[] values, double[] rhs) {
        int count = Require.positive("the number of constraints", rhs.length);
        Triplets given = Triplets.of(count, Require.positive("the dimension", n), rowIndices, columnIndices, values);
        double[] lengths = Arrays.stream(rows(count, given.rowOf, given.columnOf, given.values))
                .mapToDouble(row -> Arrays.stream(row.values()).reduce(0, Math::hypot))
                .toArray();
        double[] unit = new double[values.length];
        Arrays.setAll(unit, k -> lengths[rowIndices[k]] > 0 ? values[k] / lengths[rowIndices[k]] : 0);
        levels = Require.finite("rhs", rhs).clone();
        for (int i = 0; i < count; i++) {
            if (lengths[i] == 0 && rhs[i] != 0) {
                throw inconsistent(i);
            }
            levels[i] /= lengths[i] > 0 ? lengths[i] : 1;
        }
        unitRows = LinearMap.sparse(count, n, rowIndices, columnIndices, unit);
        gram = new SparseLdl(
                product(rows(count, rowIndices, columnIndices, unit), rows(n, columnIndices, rowIndices, unit)));
        misses = new Scratch(count);
        correction = new Scratch(n);
        passes = passesNeeded();
        double[] origin = origin();
        int missed = firstMiss(origin, 1, 100 * ROUNDING * Vectors.maxNorm(origin));
        if (missed >= 0) {
            throw inconsistent(missed);
        }
    }

    private static IllegalArgumentException inconsistent(int row) {
        return new IllegalArgumentException(
                "the constraints are inconsistent: no point that meets the others meets the one in row " + row);
    }

    /** Collects triplets into rows, and adds up repeated positions. */
    private static Row[] rows(int count, int[] rowOf, int[] columnOf, double[] values) {
        long[] order = new long[values.length];
        Arrays.setAll(order, k -> (long) rowOf[k] << Integer.SIZE | k);
        Arrays.sort(order);
        Row[] rows = new Row[count];
        for (int i = 0, next = 0; i < count; i++) {
            TreeMap<Integer, Double> entries = new TreeMap<>();
            for (; next < order.length && rowOf[(int) order[next]] == i; next++) {
                entries.merge(columnOf[(int) order[next]], values[(int) order[next]], Double::sum);
            }
            rows[i] = row(entries);
        }
        return rows;
    }

    private static Row[] product(Row[] left, Row[] right) {
        Row[] product = new Row[left.length];
        for (int i = 0; i < left.length; i++) {
            TreeMap<Integer, Double> entries = new TreeMap<>();
            for (int p = 0; p < left[i].indices().length; p++) {
                Row other = right[left[i].indices()[p]];
                for (int q = 0; q < other.indices().length; q++) {
                    entries.merge(other.indices()[q], left[i].values()[p] * other.values()[q], Double::sum);
                }
            }
            product[i] = row(entries);
        }
        return product;
    }

    private static Row row(Map<Integer, Double> sorted) {
        return new Row(
                sorted.keySet().stream().mapToInt(Integer::intValue).toArray(),
                sorted.values().stream().mapToDouble(Double::doubleValue).toArray());
    }

    /** Tries a random direction. A row that was wrongly taken for dependent is missed however many passes are made. */
    private int passesNeeded() {
        double[] direction =
                new SplittableRandom(5).doubles(ambientDimension(), -1, 1).toArray();
        int missed = 0;
        for (int pass = 1; pass <= MOST_PASSES; pass++) {
            correct(direction, 0);
            missed = firstMiss(direction, 0, ROUNDING);
            if (missed < 0) {
                // One more, since a smooth direction can lose more digits than a random one.
                return pass + 1;
            }
        }
        throw new IllegalArgumentException("the constraint in row " + missed + " is too nearly dependent on the others"
                + " for a sparse factorisation; Subspace.affine can take it");
    }

    private int firstMiss(double[] x, double levelWeight, double allowed) {
        double[] miss = misses(x, levelWeight);
        for (int i = 0; i < miss.length; i++) {
            if (!(Math.abs(miss[i]) <= allowed)) {
                return i;
            }
        }
        return -1;
    }

    private double[] misses(double[] x, double levelWeight) {
        double[] miss = misses.get();
        unitRows.apply(x, miss);
        Vectors.addScaled(-levelWeight, levels, miss);
        return miss;
    }

    private void correct(double[] x, double levelWeight) {
        double[] weights = misses(x, levelWeight);
        gram.solve(weights);
        unitRows.applyAdjoint(weights, correction.get());
        Vectors.addScaled(-1, correction.get(), x);
    }

    private void project(double[] x, double levelWeight, double[] out) {
        Vectors.copy(Require.length("x", x, ambientDimension()), Require.length("out", out, ambientDimension()));
        for (int pass = 0; pass < passes; pass++) {
            correct(out, levelWeight);
        }
    }

    @Override
    public void project(double[] x, double[] out) {
        project(x, 1, out);
    }

    @Override
    public void projectDirection(double[] direction, double[] out) {
        project(direction, 0, out);
    }

    @Override
    public int ambientDimension() {
        return unitRows.columns();
    }

    @Override
    public int dimension() {
        return ambientDimension() - gram.rank();
    }

    @Override
    public String toString() {
        return "Subspace[dimension " + dimension() + " in R^" + ambientDimension() + "]";
    }
}
