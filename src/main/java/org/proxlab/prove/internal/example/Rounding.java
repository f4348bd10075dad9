package org.proxlab.prove.internal.example;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.hipparchus.fraction.BigFractionField;
import org.hipparchus.linear.FieldDecompositionSolver;
import org.hipparchus.linear.FieldLUDecomposition;
import org.hipparchus.linear.FieldMatrix;
import org.hipparchus.linear.FieldVector;
import org.hipparchus.linear.MatrixUtils;
import org.proxlab.internal.DoubleDouble;
import org.proxlab.prove.internal.algebra.Fractions;
import org.proxlab.prove.internal.algebra.Term;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.checker.Evaluation;
import org.proxlab.prove.internal.checker.Example;
import org.proxlab.prove.internal.checker.ExampleChecker;
import org.proxlab.prove.internal.model.Condition;
import org.proxlab.prove.internal.model.Implication;
import org.proxlab.prove.internal.model.Sampled;
import org.proxlab.prove.internal.model.UnknownSubspace;
import org.proxlab.prove.internal.sdp.Matrix;
import org.proxlab.prove.internal.search.Scaling;

/**
 * Makes a draft exact, with as few digits as the checker accepts. Rounding would break the equations of a linear map or a
 * subspace, so it rounds their matrices and computes their outputs; the inequalities have room for the difference.
 */
final class Rounding {
    private static final int[] DIGITS = {0, 1, 2, 3, 4, 5, 6, 8, 10, 13, 16, 20, 26};

    private final Implication theorem;
    private final Scaling scaling;
    private final Predicate<Example> wanted;
    private final boolean homogeneous;

    Rounding(Implication theorem, Scaling scaling, Predicate<Example> wanted) {
        this.theorem = theorem;
        this.scaling = scaling;
        this.wanted = wanted;
        this.homogeneous = Stream.concat(
                        Stream.of(theorem.left(), theorem.right()),
                        theorem.conditions().stream().map(Condition::expression))
                .allMatch(scalar -> scalar.fraction(Term.ONE).signum() == 0);
    }

    Optional<Example> exact(Draft draft) {
        // Without constants the unit is free, and is chosen to make the largest coordinate of a named point 1.
        double largest =
                draft.at(List.copyOf(theorem.unknowns().namedPoints().keySet())).largestEntry();
        DoubleDouble unit = homogeneous && largest > 0 ? DoubleDouble.of(largest) : draft.values()[0].sqrt();
        double extent = IntStream.range(0, theorem.vectorCount())
                .mapToDouble(i -> draft.at(List.of(Vector.unknown(i))).largestEntry() / scaling.vector(i))
                .reduce(
                        Math.sqrt(Math.abs(draft.values()[0].high()) / scaling.value(0))
                                * (homogeneous && largest > 0 ? 0 : 1),
                        Math::max);
        if (!(unit.high() > 0
                && Double.isFinite(extent / unit.high()
                        + Arrays.stream(draft.values())
                                .mapToDouble(DoubleDouble::high)
                                .sum()))) {
            return Optional.empty();
        }
        return Arrays.stream(DIGITS)
                .mapToObj(digits -> rounded(draft, unit, extent / unit.high(), digits))
                .filter(example -> wanted.test(example)
                        && ExampleChecker.fault(theorem, example).isEmpty())
                .findFirst();
    }

    private Example rounded(Draft draft, DoubleDouble unit, double extent, int digits) {
        BigFraction[][] vectors = new BigFraction[theorem.vectorCount()][];
        Arrays.setAll(
                vectors,
                i -> Arrays.stream(draft.vectors().row(i))
                        .map(x -> round(x.over(unit), extent * scaling.vector(i), digits))
                        .toArray(BigFraction[]::new));
        BigFraction[] values = new BigFraction[theorem.valueCount()];
        Arrays.setAll(
                values,
                i -> i == 0
                        ? BigFraction.ONE
                        : round(
                                draft.values()[i].over(unit).over(unit),
                                extent * extent * scaling.value(i),
                                digits + 1));
        Map<String, BigFraction[][]> matrices = new LinkedHashMap<>();
        for (Sampled member : theorem.unknowns().sampled()) {
            Matrix matrix = draft.matrices().get(member.name());
            if (matrix != null) {
                BigFraction[][] exact = IntStream.range(0, matrix.height())
                        .mapToObj(i -> Arrays.stream(matrix.row(i))
                                .map(x -> round(x, matrix.largestEntry(), digits))
                                .toArray(BigFraction[]::new))
                        .toArray(BigFraction[][]::new);
                matrices.put(
                        member.name(),
                        member instanceof UnknownSubspace ? projection(exact, draft.dimension()) : exact);
            }
        }
        Example example = new Example(vectors, values, matrices);
        Link.of(theorem, matrices.keySet()).forEach(link -> solve(link, example));
        return example;
    }

    private static BigFraction round(DoubleDouble value, double size, int digits) {
        return size > 0 ? Fractions.of(value.rounded((int) Math.floor(Math.log10(size)) - digits)) : BigFraction.ZERO;
    }

    /** Gives the link's unknown u the value for which a u + rest = M (b u + other rest). */
    private static void solve(Link link, Example example) {
        int unknown = link.unknown();
        if (unknown < 0) {
            return;
        }
        FieldMatrix<BigFraction> stored = MatrixUtils.createFieldMatrix(
                Objects.requireNonNull(example.matrices().get(link.member())));
        FieldMatrix<BigFraction> matrix = link.transposed() ? stored.transpose() : stored;
        Arrays.fill(example.vectors()[unknown], BigFraction.ZERO);
        Evaluation rest = new Evaluation(example);
        FieldVector<BigFraction> right =
                matrix.operate(vector(rest.of(link.input()))).subtract(vector(rest.of(link.output())));
        FieldDecompositionSolver<BigFraction> solver = new FieldLUDecomposition<>(
                        MatrixUtils.createFieldIdentityMatrix(BigFractionField.getInstance(), example.dimension())
                                .scalarMultiply(link.output().fraction(unknown))
                                .subtract(matrix.scalarMultiply(link.input().fraction(unknown))))
                .getSolver();
        if (solver.isNonSingular()) {
            example.vectors()[unknown] = solver.solve(right).toArray();
        }
    }

    private static BigFraction[][] projection(BigFraction[][] spanningRows, int dimension) {
        FieldMatrix<BigFraction> projection =
                MatrixUtils.createFieldMatrix(BigFractionField.getInstance(), dimension, dimension);
        for (BigFraction[] row : spanningRows) {
            FieldVector<BigFraction> across = vector(List.of(row)).subtract(projection.operate(vector(List.of(row))));
            BigFraction squaredNorm = across.dotProduct(across);
            if (squaredNorm.signum() > 0) {
                projection = projection.add(across.outerProduct(across.mapDivide(squaredNorm)));
            }
        }
        return projection.getData();
    }

    private static FieldVector<BigFraction> vector(List<BigFraction> coordinates) {
        return MatrixUtils.createFieldVector(coordinates.toArray(BigFraction[]::new));
    }
}
