package org.proxlab.prove.internal.checker;

import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Fractions;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Term;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.model.Condition;
import org.proxlab.prove.internal.model.Implication;

/**
 * Checks a proof in exact fractions. The proof claims that
 *
 * <pre>factor right - left = Σ multiplier × condition + remainder,</pre>
 *
 * where no term can be negative. A condition is non-negative or zero on every instance, so its term is non-negative if
 * the multiplier has the right sign. The remainder is non-negative if no unknown number is left in it, its constant is
 * not negative, and its inner products form a sum of squares.
 */
public final class ProofChecker {
    private ProofChecker() {}

    /** Returns what is wrong with the proof, or nothing if it is valid. */
    public static Optional<String> fault(Implication theorem, Proof proof) {
        if (theorem.goal().equation()) {
            return fault(theorem.directions().get(0), proof.direction(false))
                    .or(() -> fault(theorem.directions().get(1), proof.direction(true)));
        }
        Map<String, Condition> conditions = new HashMap<>();
        theorem.withReserve().conditions().forEach(condition -> conditions.put(condition.key(), condition));
        for (Map.Entry<String, BigFraction[][]> used : proof.multipliers().entrySet()) {
            Condition condition = conditions.get(used.getKey());
            BigFraction[][] multiplier = used.getValue();
            if (condition == null) {
                return Optional.of("the theorem has no condition " + used.getKey());
            }
            if (!Semidefinite.isSquare(multiplier, condition.size())) {
                return Optional.of("the multiplier of " + used.getKey() + " has the wrong size");
            }
            if (!condition.equality() && !Semidefinite.test(multiplier)) {
                return Optional.of("the multiplier of " + used.getKey() + " is negative, or not positive semidefinite");
            }
        }
        Scalar remainder = remainder(theorem, proof);
        for (int index = 1; index < theorem.valueCount(); index++) {
            if (remainder.fraction(new Term.Value(index)).signum() != 0) {
                return Optional.of(
                        "the terms in " + theorem.unknowns().valueLabels().get(index) + " do not cancel");
            }
        }
        if (remainder.fraction(Term.ONE).signum() < 0) {
            return Optional.of("a negative constant remains");
        }
        if (!Semidefinite.test(quadraticForm(remainder, theorem.vectorCount()).numerators())) {
            return Optional.of("what remains is not a sum of squares");
        }
        return Optional.empty();
    }

    /** Returns factor right - left - Σ multiplier × condition. */
    public static Scalar remainder(Implication theorem, Proof proof) {
        Map<Term, Coefficient> remainder =
                new LinkedHashMap<>(theorem.slack(proof.factor()).terms());
        for (Condition condition : theorem.withReserve().conditions()) {
            BigFraction[][] multiplier = proof.multipliers().get(condition.key());
            for (int i = 0; multiplier != null && i < condition.size(); i++) {
                for (int j = 0; j < condition.size(); j++) {
                    condition.matrix()[i][j].addTo(remainder, Coefficient.of(multiplier[i][j].negate()));
                }
            }
        }
        return new Scalar(remainder);
    }

    /** A symmetric matrix of fractions over one positive denominator. */
    public record QuadraticForm(BigInteger[][] numerators, BigInteger denominator) {}

    /**
     * Returns the symmetric S for which the inner products of a scalar add up to Σ S[i][j] ⟨unknown i, unknown j⟩. It
     * works in whole numbers, since reducing long fractions at each step would take most of the time.
     */
    public static QuadraticForm quadraticForm(Scalar scalar, int size) {
        Map<Term.Product, BigFraction> products = new LinkedHashMap<>();
        BigInteger common = BigInteger.ONE;
        for (Map.Entry<Term, BigFraction> term : scalar.fractions().entrySet()) {
            if (term.getKey() instanceof Term.Product product) {
                products.put(product, term.getValue());
                common = Fractions.lcm(common, term.getValue().getDenominator());
            }
        }
        Set<Vector> vectors = new HashSet<>();
        products.keySet().forEach(product -> vectors.addAll(List.of(product.left(), product.right())));
        BigInteger scale = vectors.stream()
                .flatMap(vector -> vector.fractions().values().stream())
                .map(BigFraction::getDenominator)
                .reduce(BigInteger.ONE, Fractions::lcm);
        Map<Vector, BigInteger[]> whole = new HashMap<>();
        vectors.forEach(vector -> whole.put(
                vector,
                IntStream.range(0, size)
                        .mapToObj(i -> times(vector.fraction(i), scale))
                        .toArray(BigInteger[]::new)));

        // Σ weight ⟨u, v⟩ is gathered as Σ ⟨u, partner of u⟩, which needs one outer product for each u.
        Map<Vector, BigInteger[]> partners = new HashMap<>();
        for (Map.Entry<Term.Product, BigFraction> term : products.entrySet()) {
            BigInteger[] partner = partners.computeIfAbsent(term.getKey().left(), u -> zeros(size));
            addMultiple(
                    partner,
                    times(term.getValue(), common),
                    Objects.requireNonNull(whole.get(term.getKey().right())));
        }
        BigInteger[][] form = Stream.generate(() -> zeros(size)).limit(size).toArray(BigInteger[][]::new);
        partners.forEach((vector, partner) -> {
            BigInteger[] u = Objects.requireNonNull(whole.get(vector));
            for (int i = 0; i < size; i++) {
                addMultiple(form[i], u[i], partner);
            }
        });
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                form[i][j] = form[i][j].add(form[j][i]);
                form[j][i] = form[i][j];
            }
        }
        return new QuadraticForm(form, common.multiply(scale).multiply(scale).shiftLeft(1));
    }

    private static BigInteger times(BigFraction fraction, BigInteger multipleOfDenominator) {
        return multipleOfDenominator.divide(fraction.getDenominator()).multiply(fraction.getNumerator());
    }

    private static void addMultiple(BigInteger[] sum, BigInteger factor, BigInteger[] row) {
        for (int i = 0; i < sum.length && factor.signum() != 0; i++) {
            sum[i] = sum[i].add(factor.multiply(row[i]));
        }
    }

    private static BigInteger[] zeros(int size) {
        return Collections.nCopies(size, BigInteger.ZERO).toArray(BigInteger[]::new);
    }
}
