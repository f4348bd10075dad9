package org.proxlab.prove.internal.example;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.hipparchus.fraction.BigFractionField;
import org.hipparchus.linear.FieldDecompositionSolver;
import org.hipparchus.linear.FieldLUDecomposition;
import org.hipparchus.linear.FieldMatrix;
import org.hipparchus.linear.FieldVector;
import org.hipparchus.linear.MatrixUtils;
import org.proxlab.prove.internal.algebra.Fractions;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.checker.Evaluation;
import org.proxlab.prove.internal.checker.Example;
import org.proxlab.prove.internal.search.Elimination;

/** Moves a rounded example slightly, one unknown after another, so that it meets the theorem's equalities exactly. */
final class Correction {
    /** Each corrected vector lengthens the fractions of the next, and beyond this the check would take too long. */
    private static final int MOST_BITS = 8_000;

    private Example example;

    private Correction(Example example) {
        this.example = example;
    }

    /** Returns the corrected example, and spoils the given one. An equality that it cannot meet is left for the checker. */
    static Example of(Example rounded, List<Link> links, List<Equation> equations, Elimination elimination) {
        Correction correction = new Correction(rounded);
        for (int unknown = 0; unknown < rounded.vectors().length; unknown++) {
            int u = unknown;
            links.stream().filter(link -> link.unknown() == u).forEach(correction::solve);
            correction.solve(
                    u, equations.stream().filter(row -> row.vector() == u).toList());
        }
        Example example = correction.example;
        Evaluation at = new Evaluation(example);
        for (int unknown : elimination.eliminated()) {
            example.vectors()[unknown] =
                    at.of(elimination.of(Vector.unknown(unknown))).toArray(BigFraction[]::new);
        }
        for (Equation equation : equations) {
            if (equation.value() > 0) {
                BigFraction error = new Evaluation(example).of(equation.expression());
                example.values()[equation.value()] = example.values()[equation.value()].subtract(
                        error.divide(equation.leading().fraction()));
            }
        }
        return example;
    }

    /** Gives the link's unknown u the value for which a u + rest = M (b u + other rest). */
    private void solve(Link link) {
        int unknown = link.unknown();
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

    /**
     * Meets the equations of one vector. A quadratic one may have no rational solution nearby, so the vector stays a little
     * short, and further dimensions make up its squared length.
     */
    private void solve(int unknown, List<Equation> equations) {
        if (equations.isEmpty()) {
            return;
        }
        move(unknown, step(equations.stream().filter(row -> !row.isQuadratic()).toList(), BigFraction.ZERO));
        Equation last = equations.get(equations.size() - 1);
        if (last.isQuadratic() && shortfall(last).signum() < 0) {
            FieldVector<BigFraction> newton = step(equations, BigFraction.ZERO);
            move(unknown, step(equations, newton.dotProduct(newton).multiply(2)));
        }
        if (last.isQuadratic()) {
            lengthen(unknown, shortfall(last));
        }
    }

    private BigFraction shortfall(Equation quadratic) {
        return new Evaluation(example)
                .of(quadratic.expression())
                .divide(quadratic.leading().half().fraction())
                .negate();
    }

    /** Returns Newton's step, in one coordinate for each equation, which keeps the fractions shorter than the least step. */
    private FieldVector<BigFraction> step(List<Equation> equations, BigFraction shortfall) {
        Evaluation at = new Evaluation(example);
        int dimension = example.dimension();
        Map<Integer, FieldVector<BigFraction>> rows = new LinkedHashMap<>();
        for (Equation equation : equations) {
            BigFraction error = at.of(equation.expression());
            if (equation.isQuadratic()) {
                error = error.add(shortfall.multiply(equation.leading().half().fraction()));
            }
            FieldVector<BigFraction> row = vector(at.of(equation.gradient())).append(error.negate());
            for (Map.Entry<Integer, FieldVector<BigFraction>> known : rows.entrySet()) {
                row = row.subtract(known.getValue().mapMultiply(row.getEntry(known.getKey())));
            }
            int pivot = 0;
            for (int k = 1; k < dimension; k++) {
                pivot = row.getEntry(k).abs().compareTo(row.getEntry(pivot).abs()) > 0 ? k : pivot;
            }
            if (row.getEntry(pivot).signum() != 0 && Fractions.bits(row.getEntry(pivot)) < MOST_BITS) {
                FieldVector<BigFraction> unit = row.mapDivide(row.getEntry(pivot));
                int column = pivot;
                rows.replaceAll((unused, known) -> known.subtract(unit.mapMultiply(known.getEntry(column))));
                rows.put(pivot, unit);
            }
        }
        return vector(IntStream.range(0, dimension)
                .mapToObj(k -> rows.containsKey(k) ? rows.get(k).getEntry(dimension) : BigFraction.ZERO)
                .toList());
    }

    private void move(int unknown, FieldVector<BigFraction> step) {
        example.vectors()[unknown] =
                vector(List.of(example.vectors()[unknown])).add(step).toArray();
    }

    /** Adds to a vector's squared length. A fraction p/q is the sum of a few squares over q², which are found greedily. */
    private void lengthen(int unknown, BigFraction square) {
        List<BigFraction> extended = new ArrayList<>(List.of(example.vectors()[unknown]));
        BigInteger rest = square.getNumerator().multiply(square.getDenominator());
        while (rest.signum() > 0) {
            BigInteger root = rest.sqrt();
            extended.add(new BigFraction(root, square.getDenominator()));
            rest = rest.subtract(root.pow(2));
        }
        int dimension = extended.size();
        Map<String, BigFraction[][]> matrices = new LinkedHashMap<>();
        example.matrices().forEach((name, matrix) -> matrices.put(name, padded(matrix, dimension, dimension)));
        example =
                new Example(padded(example.vectors(), example.vectors().length, dimension), example.values(), matrices);
        example.vectors()[unknown] = extended.toArray(BigFraction[]::new);
    }

    private static BigFraction[][] padded(BigFraction[][] rows, int height, int width) {
        return IntStream.range(0, height)
                .mapToObj(i -> IntStream.range(0, width)
                        .mapToObj(j -> i < rows.length && j < rows[i].length ? rows[i][j] : BigFraction.ZERO)
                        .toArray(BigFraction[]::new))
                .toArray(BigFraction[][]::new);
    }

    static FieldVector<BigFraction> vector(List<BigFraction> coordinates) {
        return MatrixUtils.createFieldVector(coordinates.toArray(BigFraction[]::new));
    }
}
