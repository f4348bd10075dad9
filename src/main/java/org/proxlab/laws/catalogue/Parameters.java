package org.proxlab.laws.catalogue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.proxlab.check.Draw;
import org.proxlab.functions.Groups;
import org.proxlab.functions.ProxFunction;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;

/** Random parameters for operators: short decimals, zeros and ties among them, and scales over six decades. */
final class Parameters {
    private final Draw draw;
    private int drawn;

    /** Mixes in the name, so that entries do not share their parameters. */
    Parameters(String name, long seed) {
        this.draw = Draw.seeded(new SplittableRandom(31 * seed + name.hashCode()).nextLong());
    }

    int integer(int low, int high) {
        return draw.integer(nextName(), low, high);
    }

    int length() {
        return integer(1, 12);
    }

    double between(double low, double high) {
        return draw.between(nextName(), low, high);
    }

    double positive() {
        return draw.logBetween(nextName(), 1e-3, 1e3);
    }

    /** A positive number, or now and then 0. */
    double weight() {
        return integer(0, 15) == 0 ? 0 : positive();
    }

    /** A step that a weakly convex g allows. */
    double step(ProxFunction g) {
        return g.rho() == 0 ? positive() : between(0.01, 0.9) / g.rho();
    }

    double real() {
        return vector(1)[0];
    }

    double[] vector(int length) {
        return draw.vector(nextName(), length, positive());
    }

    double[] weights(int length) {
        return Arrays.stream(vector(length)).map(Math::abs).toArray();
    }

    double[] fallingWeights(int length) {
        return Arrays.stream(weights(length))
                .map(w -> -w)
                .sorted()
                .map(Math::abs)
                .toArray();
    }

    double[] nonZeroVector(int length) {
        double[] vector = vector(length);
        vector[integer(0, length - 1)] = positive();
        return vector;
    }

    double[][] matrix(int rows, int columns) {
        return draw.matrix(nextName(), rows, columns, positive());
    }

    /** Groups whose entries need not be neighbours. */
    Groups groups() {
        return Groups.ofLabels(
                IntStream.range(0, length()).map(i -> integer(0, 3)).toArray());
    }

    /** A subspace given by equations that a random point satisfies. */
    Subspace subspace(int n) {
        double[][] rows = new double[integer(1, n)][];
        Arrays.setAll(rows, i -> draw.vectorBetween(nextName(), n, -1, 1));
        return Subspace.affine(rows, LinearMap.dense(rows).apply(vector(n)));
    }

    /** The first rows of a scaled reflection, which are orthogonal and of one length. */
    LinearMap tightFrame(int columns) {
        double[] normal = nonZeroVector(columns);
        double scale = between(0.1, 10);
        double[][] rows = new double[integer(1, columns)][columns];
        for (int i = 0; i < rows.length; i++) {
            Vectors.scale(-2 * scale * normal[i] / Vectors.squaredNorm(normal), normal, rows[i]);
            rows[i][i] += scale;
        }
        return LinearMap.dense(rows);
    }

    /** One of the recipes, with parameters of its own. */
    <T> T oneOf(List<Function<Parameters, T>> recipes) {
        return recipes.get(integer(0, recipes.size() - 1)).apply(this);
    }

    private String nextName() {
        return Integer.toString(drawn++);
    }
}
