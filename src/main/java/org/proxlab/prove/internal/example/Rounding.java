package org.proxlab.prove.internal.example;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.hipparchus.fraction.BigFractionField;
import org.hipparchus.linear.FieldMatrix;
import org.hipparchus.linear.FieldVector;
import org.hipparchus.linear.MatrixUtils;
import org.proxlab.internal.DoubleDouble;
import org.proxlab.prove.internal.algebra.Fractions;
import org.proxlab.prove.internal.algebra.Term;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.checker.Example;
import org.proxlab.prove.internal.checker.ExampleChecker;
import org.proxlab.prove.internal.model.Condition;
import org.proxlab.prove.internal.model.Implication;
import org.proxlab.prove.internal.model.Sampled;
import org.proxlab.prove.internal.model.UnknownSubspace;
import org.proxlab.prove.internal.sdp.Matrix;
import org.proxlab.prove.internal.search.Elimination;
import org.proxlab.prove.internal.search.Equalities;
import org.proxlab.prove.internal.search.Scaling;

/**
 * Makes a draft exact, with as few digits as the checker accepts. Rounding breaks the equalities, so a {@link Correction}
 * restores them; the inequalities have room for the difference.
 */
final class Rounding {
    private static final int[] DIGITS = {0, 1, 2, 3, 4, 5, 6, 8, 10, 13, 16, 20, 26};

    private final Implication theorem;
    private final Scaling scaling;
    private final Predicate<Example> wanted;
    private final boolean homogeneous;
    private final Elimination elimination;
    private final List<Equation> equations;

    Rounding(Implication theorem, Equalities equalities, Scaling scaling, Predicate<Example> wanted) {
        this.elimination = equalities.elimination();
        Set<Integer> linked = links(theorem, Set.of(), elimination).stream()
                .map(Link::unknown)
                .collect(Collectors.toSet());
        this.equations = Equation.of(equalities.reduced().conditions()).stream()
                .filter(equation -> equation.value() > 0 || !linked.contains(equation.vector()))
                .toList();
        this.theorem = theorem;
        this.scaling = scaling;
        this.wanted = wanted;
        this.homogeneous = Stream.concat(
                        Stream.of(theorem.left(), theorem.right()),
                        theorem.conditions().stream().map(Condition::expression))
                .allMatch(scalar -> scalar.fraction(Term.ONE).signum() == 0);
    }

    /** Returns the equations that a draft must nearly meet, apart from those of its maps and subspaces. */
    List<Equation> equations() {
        return equations;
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
        return Correction.of(
                new Example(vectors, values, matrices),
                links(theorem, matrices.keySet(), elimination),
                equations,
                elimination);
    }

    private static List<Link> links(Implication theorem, Set<String> affineOperators, Elimination elimination) {
        return Link.of(theorem, affineOperators).stream()
                .map(link -> link.after(elimination))
                .toList();
    }

    private static BigFraction round(DoubleDouble value, double size, int digits) {
        return size > 0 ? Fractions.of(value.rounded((int) Math.floor(Math.log10(size)) - digits)) : BigFraction.ZERO;
    }

    private static BigFraction[][] projection(BigFraction[][] spanningRows, int dimension) {
        FieldMatrix<BigFraction> projection =
                MatrixUtils.createFieldMatrix(BigFractionField.getInstance(), dimension, dimension);
        for (BigFraction[] row : spanningRows) {
            FieldVector<BigFraction> across =
                    Correction.vector(List.of(row)).subtract(projection.operate(Correction.vector(List.of(row))));
            BigFraction squaredNorm = across.dotProduct(across);
            if (squaredNorm.signum() > 0) {
                projection = projection.add(across.outerProduct(across.mapDivide(squaredNorm)));
            }
        }
        return projection.getData();
    }
}
