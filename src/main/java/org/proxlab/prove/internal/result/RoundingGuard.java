package org.proxlab.prove.internal.result;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.prove.internal.algebra.Rational;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Term;
import org.proxlab.prove.internal.checker.Evaluation;
import org.proxlab.prove.internal.checker.Example;
import org.proxlab.prove.internal.checker.Proof;
import org.proxlab.prove.internal.checker.ProofChecker;
import org.proxlab.prove.internal.model.Condition;
import org.proxlab.prove.internal.model.Implication;
import org.proxlab.prove.internal.model.Sample;
import org.proxlab.prove.internal.model.Sampled;
import org.proxlab.prove.internal.model.UnknownFunction;
import org.proxlab.prove.internal.model.UnknownOperator;
import org.proxlab.prove.internal.model.ZeroVector;
import org.proxlab.prove.internal.search.Equalities;

/**
 * Withholds evidence that rests on how a theorem's irrational constants were rounded. It compares with two other readings: one
 * with more digits, and one whose errors have the other sign, so that the exact theorem lies midway to first order.
 *
 * @param others those two, or none if nothing was rounded
 */
record RoundingGuard(Implication theorem, List<Implication> others) {
    /** Rounding changes a sum by far less than this share of its terms, unless they cancel. */
    private static final BigFraction SLIGHT = new BigFraction(1, 1_000_000);

    /** Returns the guard of one direction of an equation. */
    RoundingGuard direction(int index) {
        return new RoundingGuard(
                theorem.directions().get(index),
                others.stream().map(other -> other.directions().get(index)).toList());
    }

    /** Returns whether the other readings have a proof from the same conditions. */
    boolean confirms(
            Proof proof, List<Condition> support, BiFunction<Implication, List<Condition>, Optional<Proof>> search) {
        Set<String> keys = support.stream().map(Condition::key).collect(Collectors.toSet());
        return others.stream().allMatch(other -> {
            if (ProofChecker.fault(other, proof).isEmpty()) {
                return true;
            }
            if (!hasSameUnknowns(other) || !nearlyProves(proof, other)) {
                return false;
            }
            Equalities equalities = new Equalities(other);
            Implication reduced = equalities.reduced();
            return search.apply(
                            reduced,
                            reduced.withReserve().conditions().stream()
                                    .filter(condition -> keys.contains(condition.key()))
                                    .toList())
                    .filter(found ->
                            ProofChecker.fault(other, equalities.lifted(found)).isEmpty())
                    .isPresent();
        });
    }

    /**
     * Two equations that say the same differ once they are rounded, and huge multipliers make any claim of that difference.
     * Each reading then has a proof, but none is near the proof of another.
     */
    private boolean nearlyProves(Proof proof, Implication other) {
        boolean fits = other.withReserve().conditions().stream().allMatch(condition -> {
            BigFraction[][] multiplier = proof.multipliers().get(condition.key());
            return multiplier == null || multiplier.length == condition.size();
        });
        if (!fits) {
            return false;
        }
        Scalar change = ProofChecker.remainder(other, proof).minus(ProofChecker.remainder(theorem, proof));
        return size(change)
                        .compareTo(
                                size(theorem.left()).add(size(theorem.right())).multiply(SLIGHT))
                <= 0;
    }

    /** Returns the greatest coefficient, once the inner products are multiplied out. */
    private BigFraction size(Scalar scalar) {
        ProofChecker.QuadraticForm form = ProofChecker.quadraticForm(scalar, theorem.vectorCount());
        BigInteger greatest = Arrays.stream(form.numerators())
                .flatMap(Arrays::stream)
                .map(BigInteger::abs)
                .reduce(BigInteger.ZERO, BigInteger::max);
        return IntStream.range(0, theorem.valueCount())
                .mapToObj(index -> scalar.fraction(new Term.Value(index)).abs())
                .reduce(new BigFraction(greatest, form.denominator()), BinaryOperator.maxBy(BigFraction::compareTo));
    }

    /** Returns false if the example breaks the claim, or meets a hypothesis to do so, by a margin that rounding explains. */
    boolean accepts(Example example) {
        Evaluation at = new Evaluation(example);
        BigFraction excess = others.isEmpty() ? BigFraction.ZERO : excess(theorem, at);
        return excess.signum() <= 0
                || others.stream()
                        .allMatch(other -> hasSameUnknowns(other)
                                && excess(other, at)
                                                .subtract(excess)
                                                .abs()
                                                .multiply(2)
                                                .compareTo(excess)
                                        < 0
                                && meetsConditions(other, at)
                                && keepsJumps(other, at));
    }

    /**
     * Another reading moves the equations, and the edge of a class, by a hair, and an example that lies on them can move too.
     * An inequality that the theorem assumes gets no such allowance.
     */
    private boolean meetsConditions(Implication other, Evaluation at) {
        Map<String, Scalar> onEdge = theorem.conditions().stream()
                .filter(condition -> condition.size() == 1 && at.sign(condition.expression()) == 0)
                .filter(condition -> condition.equality()
                        || !condition.key().startsWith("assume(")
                        || !ZeroVector.of(List.of(condition)).isEmpty())
                .collect(Collectors.toMap(Condition::key, Condition::expression));
        return other.conditions().stream()
                .filter(condition -> condition.size() == 1)
                .allMatch(condition -> {
                    Scalar edge = onEdge.get(condition.key());
                    if (edge != null) {
                        return !condition.key().startsWith("assume(")
                                || movesSlightly(edge, condition.expression(), at);
                    }
                    int sign = at.sign(condition.expression());
                    return sign == 0 || (sign > 0 && !condition.equality());
                });
    }

    /** An example can meet an equation through a huge unknown, whose coefficient would be 0 without rounding. */
    private static boolean movesSlightly(Scalar equation, Scalar moved, Evaluation at) {
        BigFraction terms = equation.fractions().entrySet().stream()
                .map(term -> at.of(Scalar.of(term.getKey()))
                        .multiply(term.getValue())
                        .abs())
                .reduce(BigFraction.ZERO, BigFraction::add);
        return terms.signum() == 0 || at.of(moved).abs().compareTo(terms.multiply(SLIGHT)) <= 0;
    }

    /** Returns false if a subgradient or an output jumps between two points that only rounding keeps apart. */
    private boolean keepsJumps(Implication other, Evaluation at) {
        for (int member = 0; member < theorem.unknowns().sampled().size(); member++) {
            List<Sample> own = mayJump(theorem.unknowns().sampled().get(member));
            List<Sample> moved = mayJump(other.unknowns().sampled().get(member));
            if (own.size() != moved.size()) {
                return false;
            }
            for (int i = 0; i < own.size(); i++) {
                for (int j = 0; j < i; j++) {
                    Scalar distance =
                            own.get(i).point().minus(own.get(j).point()).squaredNorm();
                    Scalar then =
                            moved.get(i).point().minus(moved.get(j).point()).squaredNorm();
                    if (at.sign(then.plus(Rational.HALF.negate(), distance)) < 0
                            && !at.of(own.get(i).image())
                                    .equals(at.of(own.get(j).image()))) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private static List<Sample> mayJump(Sampled member) {
        if (member instanceof UnknownFunction function && !function.traits().differentiable()) {
            return function.asked();
        }
        return member instanceof UnknownOperator operator && !operator.traits().singleValued()
                ? operator.asked()
                : List.of();
    }

    /** Two points may coincide in one reading only. */
    private boolean hasSameUnknowns(Implication other) {
        return other.vectorCount() == theorem.vectorCount() && other.valueCount() == theorem.valueCount();
    }

    private static BigFraction excess(Implication reading, Evaluation at) {
        return at.left(reading).subtract(at.of(reading.right()));
    }
}
