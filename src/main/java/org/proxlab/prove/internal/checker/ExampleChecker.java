package org.proxlab.prove.internal.checker;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.model.Condition;
import org.proxlab.prove.internal.model.Implication;
import org.proxlab.prove.internal.model.LinearSamples.Pair;
import org.proxlab.prove.internal.model.Sample;
import org.proxlab.prove.internal.model.Sampled;
import org.proxlab.prove.internal.model.UnknownFunction;
import org.proxlab.prove.internal.model.UnknownMap;
import org.proxlab.prove.internal.model.UnknownOperator;
import org.proxlab.prove.internal.model.UnknownSubspace;

/** Checks in exact fractions that an example meets the hypotheses, and comes from a real member of each class. */
public final class ExampleChecker {
    private final Example example;
    private final Evaluation at;

    private ExampleChecker(Example example) {
        this.example = example;
        this.at = new Evaluation(example);
    }

    /** Returns what is wrong with the example, or nothing if it is a real instance of the theorem. */
    public static Optional<String> fault(Implication theorem, Example example) {
        int dimension = example.dimension();
        if (example.vectors().length != theorem.vectorCount()
                || Arrays.stream(example.vectors()).anyMatch(vector -> vector.length != dimension)
                || example.values().length != theorem.valueCount()
                || !example.values()[0].equals(BigFraction.ONE)
                || !example.matrices().values().stream().allMatch(matrix -> Semidefinite.isSquare(matrix, dimension))) {
            return Optional.of("the example does not have the theorem's unknowns");
        }
        Optional<String> obstacle = Realisation.obstacle(theorem);
        if (obstacle.isPresent()) {
            return obstacle;
        }
        ExampleChecker checker = new ExampleChecker(example);
        // A matrix condition holds for any real member, and the members are checked below.
        for (Condition condition : theorem.conditions()) {
            int sign = condition.size() == 1 ? checker.at.sign(condition.expression()) : 0;
            if (sign < 0 || (sign > 0 && condition.equality())) {
                return Optional.of("the example breaks " + condition.key());
            }
        }
        if (Realisation.inequalities(theorem).stream().anyMatch(gap -> checker.at.sign(gap) < 0)
                || !Realisation.huberTests(theorem).stream().allMatch(checker::passes)) {
            return Optional.of("no real function is known that passes through the example");
        }
        return theorem.unknowns().sampled().stream()
                .filter(member -> !checker.isReal(theorem, member))
                .findFirst()
                .map(member -> "the example gives no real " + member.name());
    }

    private boolean isReal(Implication theorem, Sampled member) {
        BigFraction[][] matrix = example.matrices().get(member.name());
        if (member instanceof UnknownFunction function) {
            return asksConsistently(function.asked())
                    && (!Realisation.needsHessian(function)
                            || (matrix != null && isHessian(theorem, function, matrix)));
        }
        if (member instanceof UnknownOperator operator) {
            return asksConsistently(operator.asked())
                    && (matrix == null
                            ? operator.traits().extendsFrom(operator.samples().size(), example.dimension())
                            : rotates(operator, matrix));
        }
        if (matrix == null) {
            return false;
        }
        if (member instanceof UnknownMap map) {
            BigFraction[][] room = shifted(gram(matrix), -1, map.norm().square().fraction());
            return Semidefinite.test(room) && maps(matrix, map.pairs()) && maps(transpose(matrix), map.adjointPairs());
        }
        // P Pᵀ = P makes P symmetric and idempotent.
        return Arrays.deepEquals(gram(matrix), matrix) && maps(matrix, ((UnknownSubspace) member).pairs());
    }

    /** Points that were written differently may coincide, and must then have been given the same answer. */
    private boolean asksConsistently(List<Sample> samples) {
        Map<List<BigFraction>, List<BigFraction>> answers = new HashMap<>();
        return samples.stream()
                .allMatch(sample -> answers.computeIfAbsent(at.of(sample.point()), x -> at.of(sample.image()))
                        .equals(at.of(sample.image())));
    }

    private boolean passes(Realisation.HuberTest test) {
        BigFraction squared = at.of(test.squaredDistance());
        BigFraction drop = at.of(test.drop());
        return squared.compareTo(test.slope().divide(test.rho()).pow(2)) <= 0
                || drop.signum() <= 0
                || drop.pow(2).compareTo(test.slope().pow(2).multiply(squared)) <= 0;
    }

    private boolean isHessian(Implication theorem, UnknownFunction f, BigFraction[][] h) {
        Coefficient upper = f.traits().upper();
        return Arrays.deepEquals(h, transpose(h))
                && maps(h, Sample.changes(f.samples()))
                && Semidefinite.test(
                        shifted(h, 1, Realisation.leastEigenvalue(theorem, f).negate()))
                && (upper == null || Semidefinite.test(shifted(h, -1, upper.fraction())));
    }

    /** Returns sign matrix + shift I. */
    private static BigFraction[][] shifted(BigFraction[][] matrix, int sign, BigFraction shift) {
        BigFraction[][] sum = new BigFraction[matrix.length][matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < matrix.length; j++) {
                sum[i][j] = matrix[i][j].multiply(sign).add(i == j ? shift : BigFraction.ZERO);
            }
        }
        return sum;
    }

    /** A scaled rotation of the plane treats all directions alike, so it has its traits if it has them on one pair. */
    private boolean rotates(UnknownOperator operator, BigFraction[][] m) {
        List<Pair> changes = Sample.changes(operator.samples());
        return m.length == 2
                && m[0][0].equals(m[1][1])
                && m[0][1].equals(m[1][0].negate())
                && maps(m, changes)
                && changes.stream()
                        .anyMatch(change -> at.of(change.input().squaredNorm()).signum() > 0);
    }

    private boolean maps(BigFraction[][] matrix, List<Pair> pairs) {
        return pairs.stream()
                .allMatch(pair -> times(matrix, at.of(pair.input())).equals(at.of(pair.output())));
    }

    private static List<BigFraction> times(BigFraction[][] matrix, List<BigFraction> x) {
        return Arrays.stream(matrix)
                .map(row -> IntStream.range(0, row.length)
                        .mapToObj(j -> row[j].multiply(x.get(j)))
                        .reduce(BigFraction.ZERO, BigFraction::add))
                .toList();
    }

    /** Returns the matrix times its transpose. */
    private static BigFraction[][] gram(BigFraction[][] matrix) {
        return Arrays.stream(matrix)
                .map(row -> times(matrix, List.of(row)).toArray(BigFraction[]::new))
                .toArray(BigFraction[][]::new);
    }

    private static BigFraction[][] transpose(BigFraction[][] matrix) {
        return IntStream.range(0, matrix.length)
                .mapToObj(j -> Arrays.stream(matrix).map(row -> row[j]).toArray(BigFraction[]::new))
                .toArray(BigFraction[][]::new);
    }
}
