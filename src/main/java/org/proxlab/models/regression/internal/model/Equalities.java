package org.proxlab.models.regression.internal.model;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.proxlab.linear.Require;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;

/** The consistent constraints rows · x = rhs, and the subspace of their solutions. */
public record Equalities(double[][] rows, double[] rhs, Subspace solutions) {
    /** A row is met when it misses by less than this share of the terms that it adds up. */
    private static final double MET = 1e-13;

    public static Equalities none(int unknowns) {
        return new Equalities(new double[0][], new double[0], Subspace.whole(unknowns));
    }

    public Equalities and(double[][] moreRows, double[] moreRhs) {
        Require.length("rhs", moreRhs, moreRows.length);
        Stream<double[]> copies = Arrays.stream(moreRows)
                .map(row -> Require.length("a constraint", row, solutions.ambientDimension())
                        .clone());
        return of(
                Stream.concat(Arrays.stream(rows), copies).toArray(double[][]::new),
                DoubleStream.concat(Arrays.stream(rhs), Arrays.stream(moreRhs)).toArray(),
                solutions.ambientDimension());
    }

    /** Returns the same constraints on other unknowns, given how a row changes. */
    public Equalities map(UnaryOperator<double[]> change, int unknowns) {
        return of(Arrays.stream(rows).map(change).toArray(double[][]::new), rhs, unknowns);
    }

    private static Equalities of(double[][] rows, double[] rhs, int unknowns) {
        return rows.length == 0 ? none(unknowns) : new Equalities(rows, rhs, Subspace.affine(rows, rhs));
    }

    /** Returns the nearest solution with the zeros of x, or the nearest of all if those zeros allow none. */
    public double[] restore(double[] x) {
        if (IntStream.range(0, rows.length).allMatch(i -> isMet(i, x))) {
            return x;
        }
        int[] support = IntStream.range(0, x.length).filter(j -> x[j] != 0).toArray();
        try {
            double[] moved =
                    map(row -> pick(row, support), support.length).solutions().project(pick(x, support));
            double[] restored = new double[x.length];
            for (int k = 0; k < support.length; k++) {
                restored[support[k]] = moved[k];
            }
            return restored;
        } catch (IllegalArgumentException noSolutionOnSupport) {
            return solutions.project(x);
        }
    }

    private boolean isMet(int i, double[] x) {
        double terms = Math.abs(rhs[i]);
        for (int j = 0; j < x.length; j++) {
            terms += Math.abs(rows[i][j] * x[j]);
        }
        return Math.abs(Vectors.dot(rows[i], x) - rhs[i]) <= MET * terms;
    }

    private static double[] pick(double[] vector, int[] positions) {
        return Arrays.stream(positions).mapToDouble(j -> vector[j]).toArray();
    }
}
