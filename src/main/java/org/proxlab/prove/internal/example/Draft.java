package org.proxlab.prove.internal.example;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.proxlab.internal.DoubleDouble;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.checker.Realisation;
import org.proxlab.prove.internal.model.Implication;
import org.proxlab.prove.internal.model.LinearSamples;
import org.proxlab.prove.internal.model.UnknownFunction;
import org.proxlab.prove.internal.model.UnknownMap;
import org.proxlab.prove.internal.model.UnknownSubspace;
import org.proxlab.prove.internal.sdp.Cholesky;
import org.proxlab.prove.internal.sdp.Matrix;
import org.proxlab.prove.internal.search.Elimination;
import org.proxlab.prove.internal.search.GramSearch;
import org.proxlab.prove.internal.search.Scaling;

/**
 * An example in floating point, up to a positive factor: values[0] stands for 1, and for the square of the unit of length.
 *
 * @param vectors the unknown vectors, one a row
 * @param matrices by name, the matrix of each linear map and affine operator, and rows that span each subspace
 */
record Draft(Matrix vectors, DoubleDouble[] values, Map<String, Matrix> matrices) {
    /** Directions whose squared length is below this share of the longest are rounding errors. */
    private static final double NEGLIGIBLE = 1e-28;

    /** Returns vectors with the inner products of the instance, and the maps and subspaces that fit them. */
    static Draft of(Implication theorem, Scaling scaling, Elimination elimination, GramSearch.Instance instance) {
        int count = theorem.vectorCount();
        Matrix products = Matrix.of(
                        count,
                        count,
                        (i, j) -> DoubleDouble.of(
                                elimination.of(Vector.unknown(i)).fraction(j)))
                .congruence(instance.gram());
        Map<Integer, List<Integer>> spaces = IntStream.range(0, theorem.vectorCount())
                .boxed()
                .collect(Collectors.groupingBy(theorem.unknowns()::spaceOf));
        DoubleDouble[][] rows = new DoubleDouble[theorem.vectorCount()][];
        for (List<Integer> space : spaces.values()) {
            Matrix gram = Matrix.symmetric(
                    space.size(),
                    (i, j) -> products.at(space.get(i), space.get(j))
                            .over(DoubleDouble.of(scaling.vector(space.get(i))).times(scaling.vector(space.get(j)))));
            Matrix factor = gram.pivotedFactor(NEGLIGIBLE * gram.largestEntry()).factor();
            for (int i = 0; i < space.size(); i++) {
                rows[space.get(i)] = factor.times(scaling.vector(space.get(i))).row(i);
            }
        }
        int dimension = Math.max(
                1, Arrays.stream(rows).mapToInt(row -> row.length).max().orElse(1));
        Matrix vectors =
                Matrix.of(rows.length, dimension, (i, k) -> k < rows[i].length ? rows[i][k] : DoubleDouble.ZERO);
        Draft draft = new Draft(vectors, instance.values(), new LinkedHashMap<>());
        theorem.sampled(UnknownMap.class).forEach(map -> draft.matrices.put(map.name(), draft.completed(map)));
        theorem.sampled(UnknownSubspace.class)
                .forEach(subspace -> draft.matrices.put(subspace.name(), draft.basis(subspace)));
        theorem.sampled(UnknownFunction.class).stream()
                .filter(Realisation::needsHessian)
                .forEach(f -> draft.matrices.put(f.name(), Hessians.fitted(theorem, f, draft)));
        return draft;
    }

    int dimension() {
        return Math.max(1, vectors.width());
    }

    /** Returns the coordinates of points, one a row. */
    Matrix at(List<Vector> points) {
        Matrix coefficients = Matrix.of(
                points.size(),
                vectors.height(),
                (i, j) -> DoubleDouble.of(points.get(i).fraction(j)));
        return vectors.height() == 0
                ? Matrix.of(points.size(), 1, (i, k) -> DoubleDouble.ZERO)
                : coefficients.times(vectors);
    }

    private Matrix basis(UnknownSubspace subspace) {
        Matrix projections =
                at(subspace.pairs().stream().map(LinearSamples.Pair::output).toList());
        Matrix spread = projections.transpose().timesTransposed(projections.transpose());
        return spread.pivotedFactor(NEGLIGIBLE * spread.largestEntry()).factor().transpose();
    }

    /**
     * Returns a map within its norm that fits the samples. They fix it on the span of the inputs, and fix the part of any
     * output in the span of the adjoint's inputs. Davis, Kahan and Weinberger's formula gives the remaining corner.
     */
    private Matrix completed(UnknownMap map) {
        Matrix forward = fitted(map.pairs(), LinearSamples.Pair::output);
        Matrix backward = fitted(map.adjointPairs(), LinearSamples.Pair::output).transpose();
        Matrix both = fitted(map.adjointPairs(), LinearSamples.Pair::input).times(forward);
        Matrix onlyForward = forward.plus(-1, both);
        Matrix onlyBackward = backward.plus(-1, both);
        DoubleDouble squaredNorm = DoubleDouble.of(map.norm().square().fraction());
        Matrix room = Matrix.symmetric(dimension(), (i, j) -> i == j ? squaredNorm : DoubleDouble.ZERO)
                .plus(-1, both.transpose().times(both));
        Matrix corner =
                new Cholesky(room).solveRows(onlyForward).timesTransposed(both).times(onlyBackward);
        return forward.plus(1, onlyBackward).plus(-1, corner);
    }

    /** Returns the matrix that takes each input to its target, and is zero across the inputs. */
    private Matrix fitted(List<LinearSamples.Pair> pairs, Function<LinearSamples.Pair, Vector> target) {
        if (pairs.isEmpty()) {
            return Matrix.diagonal(dimension(), 0);
        }
        Matrix inputs = at(pairs.stream().map(LinearSamples.Pair::input).toList());
        Matrix targets = at(pairs.stream().map(target).toList());
        return new Cholesky(inputs.timesTransposed(inputs))
                .solveRows(targets.transpose())
                .times(inputs);
    }
}
