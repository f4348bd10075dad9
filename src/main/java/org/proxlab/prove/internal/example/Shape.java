package org.proxlab.prove.internal.example;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.SingularValueDecomposition;
import org.proxlab.internal.DoubleDouble;
import org.proxlab.linear.Vectors;
import org.proxlab.prove.internal.checker.Realisation;
import org.proxlab.prove.internal.model.Implication;
import org.proxlab.prove.internal.model.Sampled;
import org.proxlab.prove.internal.model.UnknownFunction;
import org.proxlab.prove.internal.model.UnknownMap;
import org.proxlab.prove.internal.model.UnknownOperator;
import org.proxlab.prove.internal.sdp.Matrix;
import org.proxlab.prove.internal.search.Scaling;

/**
 * How a list of numbers of about size 1 stands for a draft in a few dimensions: first the coordinates of the unknown
 * vectors, then the values, then a square of numbers for each map, subspace and affine operator.
 */
final class Shape {
    private final Implication theorem;
    private final Scaling scaling;
    private final Draft guide;
    private final int dimension;
    private final double[] vectorScales;
    private final double[] valueScales;
    private final List<Sampled> linear = new ArrayList<>();
    private final Map<String, Integer> ranks = new HashMap<>();

    /** Takes its scales from a draft in more dimensions, and draws the dimension of each subspace. */
    Shape(Implication theorem, Scaling scaling, Draft guide, int dimension, Random random) {
        this.theorem = theorem;
        this.scaling = scaling;
        this.guide = guide;
        this.dimension = dimension;
        double[][] vectors = guide.vectors().doubles();
        double extent = IntStream.range(0, vectors.length)
                .mapToDouble(i -> Vectors.norm(vectors[i]) / scaling.vector(i))
                .reduce(Math.sqrt(Math.abs(guide.values()[0].high()) / scaling.value(0)), Math::max);
        // A vector that the guide has at exactly zero was fixed there by a symmetry, and stays.
        vectorScales = IntStream.range(0, vectors.length)
                .mapToDouble(i -> Vectors.norm(vectors[i]) == 0 ? 0 : extent * scaling.vector(i))
                .toArray();
        valueScales = IntStream.range(0, theorem.valueCount())
                .mapToDouble(i -> guide.values()[i].high() == 0 ? 0 : extent * extent * scaling.value(i))
                .toArray();
        for (Sampled member : theorem.unknowns().sampled()) {
            if (member instanceof UnknownOperator operator
                    ? needsRotation(operator)
                    : !(member instanceof UnknownFunction function) || Realisation.needsHessian(function)) {
                linear.add(member);
                ranks.put(member.name(), random.nextInt(4) == 0 ? 0 : 1 + random.nextInt(dimension));
            }
        }
    }

    private boolean needsRotation(UnknownOperator operator) {
        return dimension == 2
                && !operator.traits().hasOneTrait()
                && operator.samples().size() > 2;
    }

    int dimension() {
        return dimension;
    }

    Set<String> linearMembers() {
        return ranks.keySet();
    }

    /** Returns the guide's leading coordinates, or a random projection of it, with random matrices. */
    double[] start(Random random, boolean leading) {
        double[] numbers = DoubleStream.generate(random::nextGaussian)
                .limit(matrixOffset(linear.size()))
                .toArray();
        double[][] vectors = guide.vectors().doubles();
        for (int k = 0; k < dimension; k++) {
            double[] axis = DoubleStream.generate(
                            () -> random.nextGaussian() * (leading ? 0.01 : 1) / Math.sqrt(dimension))
                    .limit(guide.dimension())
                    .toArray();
            axis[k % axis.length] += leading ? 1 : 0;
            for (int i = 0; i < vectors.length; i++) {
                numbers[i * dimension + k] = vectorScales[i] == 0 ? 0 : Vectors.dot(axis, vectors[i]) / vectorScales[i];
            }
        }
        for (int i = 0; i < valueScales.length; i++) {
            numbers[vectors.length * dimension + i] =
                    valueScales[i] == 0 ? 0 : guide.values()[i].high() / valueScales[i];
        }
        return numbers;
    }

    /** Returns the squared length of the draft, which every scalar is proportional to. */
    double size(double[] numbers) {
        int coordinates = vectorScales.length * dimension;
        return Vectors.squaredNorm(Arrays.copyOf(numbers, coordinates)) + Math.abs(numbers[coordinates]);
    }

    double[][] vectors(double[] numbers) {
        double[][] vectors = new double[vectorScales.length][];
        Arrays.setAll(
                vectors,
                i -> Vectors.scaled(vectorScales[i], Arrays.copyOfRange(numbers, i * dimension, (i + 1) * dimension)));
        return vectors;
    }

    double[] values(double[] numbers) {
        double[] values = new double[valueScales.length];
        Arrays.setAll(values, i -> valueScales[i] * numbers[vectorScales.length * dimension + i]);
        return values;
    }

    /** Returns the matrices, with orthonormal rows for a subspace, and each map short of its norm by the margin. */
    Map<String, double[][]> matrices(double[] numbers, double margin) {
        Map<String, double[][]> matrices = new LinkedHashMap<>();
        for (int m = 0; m < linear.size(); m++) {
            int offset = matrixOffset(m);
            double[][] square = new double[dimension][];
            Arrays.setAll(
                    square, i -> Arrays.copyOfRange(numbers, offset + i * dimension, offset + (i + 1) * dimension));
            matrices.put(linear.get(m).name(), matrix(linear.get(m), square, margin));
        }
        return matrices;
    }

    Draft draft(double[] numbers, double margin) {
        Map<String, Matrix> matrices = new LinkedHashMap<>();
        matrices(numbers, margin).forEach((name, matrix) -> matrices.put(name, precise(matrix)));
        return new Draft(
                precise(vectors(numbers)),
                Arrays.stream(values(numbers)).mapToObj(DoubleDouble::of).toArray(DoubleDouble[]::new),
                matrices);
    }

    private double[][] matrix(Sampled member, double[][] square, double margin) {
        if (member instanceof UnknownMap map) {
            double norm = dimension == 1
                    ? Math.abs(square[0][0])
                    : new SingularValueDecomposition(MatrixUtils.createRealMatrix(square)).getNorm();
            // The sine reaches the bound smoothly, where clipping would leave the optimiser no slope.
            double factor = DoubleDouble.of(map.norm().fraction()).high()
                    * (1 - margin)
                    * Math.sin(norm)
                    / Math.max(norm, Double.MIN_NORMAL);
            return Arrays.stream(square).map(row -> Vectors.scaled(factor, row)).toArray(double[][]::new);
        }
        if (member instanceof UnknownFunction function) {
            return Hessians.of(theorem, function, scaling, square, margin);
        }
        if (member instanceof UnknownOperator operator) {
            double scale = DoubleDouble.of(
                            Objects.requireNonNull(operator.traits().greatestSlope())
                                    .fraction())
                    .high();
            return new double[][] {
                {scale * square[0][0], -scale * square[0][1]}, {scale * square[0][1], scale * square[0][0]}
            };
        }
        double[][] basis = Arrays.copyOf(square, Objects.requireNonNull(ranks.get(member.name())));
        for (int i = 0; i < basis.length; i++) {
            for (int j = 0; j < i; j++) {
                Vectors.addScaled(-Vectors.dot(basis[i], basis[j]), basis[j], basis[i]);
            }
            basis[i] = Vectors.scaled(1 / Vectors.norm(basis[i]), basis[i]);
        }
        return basis;
    }

    private int matrixOffset(int index) {
        return vectorScales.length * dimension + theorem.valueCount() + index * dimension * dimension;
    }

    private Matrix precise(double[][] rows) {
        return Matrix.of(rows.length, dimension, (i, k) -> DoubleDouble.of(rows[i][k]));
    }
}
