package org.proxlab.prove.internal.checker;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.prove.internal.algebra.Fractions;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Term;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.model.Implication;

/** Works out points and scalars on an example, in exact fractions. */
public final class Evaluation {
    /** Coordinates as whole numbers over one denominator. */
    private record Whole(BigInteger[] numerators, BigInteger denominator) {}

    /** A fraction with a positive denominator. It is not reduced, which for long fractions would take most of the time. */
    private record Quotient(BigInteger numerator, BigInteger denominator) {
        static Quotient of(BigFraction value) {
            return new Quotient(value.getNumerator(), value.getDenominator());
        }

        Quotient times(Quotient other) {
            return new Quotient(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
        }

        Quotient plus(Quotient other) {
            BigInteger common = Fractions.lcm(denominator, other.denominator);
            return new Quotient(over(common).add(other.over(common)), common);
        }

        /** Returns the numerator over a multiple of the denominator. */
        BigInteger over(BigInteger common) {
            return numerator.multiply(common.divide(denominator));
        }
    }

    private static final int FIXED_POINT_BITS = 128;

    private final Example example;
    private final Map<Integer, Whole> unknowns = new HashMap<>();
    private final Map<Vector, Whole> points = new HashMap<>();
    private final Map<Term, Quotient> terms = new HashMap<>();
    private final Map<Term, BigInteger> fixedPoint = new HashMap<>();

    public Evaluation(Example example) {
        this.example = example;
    }

    public List<BigFraction> of(Vector point) {
        Whole whole = whole(point);
        return Arrays.stream(whole.numerators())
                .map(numerator -> new BigFraction(numerator, whole.denominator()))
                .toList();
    }

    public BigFraction of(Scalar scalar) {
        Quotient value = quotient(scalar);
        return new BigFraction(value.numerator(), value.denominator());
    }

    /** Adds the terms in fixed point first. Their exact sum is needed only if the rounding errors could change the sign. */
    public int sign(Scalar scalar) {
        BigInteger sum = BigInteger.ZERO;
        BigInteger error = BigInteger.ZERO;
        for (Map.Entry<Term, BigFraction> term : scalar.fractions().entrySet()) {
            BigFraction factor = term.getValue();
            BigInteger value = fixedPoint.computeIfAbsent(term.getKey(), unused -> {
                Quotient exact = terms.computeIfAbsent(term.getKey(), this::compute);
                return exact.numerator().shiftLeft(FIXED_POINT_BITS).divide(exact.denominator());
            });
            sum = sum.add(value.multiply(factor.getNumerator()).divide(factor.getDenominator()));
            // Each division errs by less than 1, and the first error is multiplied by the factor.
            error = error.add(factor.getNumerator().abs().divide(factor.getDenominator()))
                    .add(BigInteger.TWO);
        }
        return (sum.abs().compareTo(error) > 0 ? sum : quotient(scalar).numerator()).signum();
    }

    /** Returns the left side of the theorem, which may be the least of several terms. */
    public BigFraction left(Implication theorem) {
        return theorem.goal().minimands().stream()
                .map(this::of)
                .min(Comparator.naturalOrder())
                .orElseGet(() -> of(theorem.left()));
    }

    private Quotient quotient(Scalar scalar) {
        Quotient sum = Quotient.of(BigFraction.ZERO);
        for (Map.Entry<Term, BigFraction> term : scalar.fractions().entrySet()) {
            sum = sum.plus(Quotient.of(term.getValue()).times(terms.computeIfAbsent(term.getKey(), this::compute)));
        }
        return sum;
    }

    private Quotient compute(Term term) {
        if (!(term instanceof Term.Product product)) {
            return Quotient.of(example.values()[((Term.Value) term).index()]);
        }
        Whole u = whole(product.left());
        Whole v = whole(product.right());
        BigInteger sum = BigInteger.ZERO;
        for (int i = 0; i < example.dimension(); i++) {
            sum = sum.add(u.numerators()[i].multiply(v.numerators()[i]));
        }
        return new Quotient(sum, u.denominator().multiply(v.denominator()));
    }

    private Whole whole(Vector point) {
        return points.computeIfAbsent(point, unused -> {
            Map<Integer, Quotient> factors = new HashMap<>();
            point.fractions()
                    .forEach((index, factor) -> factors.put(
                            index,
                            Quotient.of(factor)
                                    .times(new Quotient(
                                            BigInteger.ONE, unknown(index).denominator()))));
            BigInteger common =
                    factors.values().stream().map(Quotient::denominator).reduce(BigInteger.ONE, Fractions::lcm);
            BigInteger[] sum = new BigInteger[example.dimension()];
            Arrays.fill(sum, BigInteger.ZERO);
            factors.forEach((index, factor) -> {
                BigInteger multiple = factor.over(common);
                BigInteger[] coordinates = unknown(index).numerators();
                Arrays.setAll(sum, i -> sum[i].add(multiple.multiply(coordinates[i])));
            });
            return new Whole(sum, common);
        });
    }

    private Whole unknown(int index) {
        return unknowns.computeIfAbsent(index, unused -> {
            BigFraction[] coordinates = example.vectors()[index];
            BigInteger common =
                    Arrays.stream(coordinates).map(BigFraction::getDenominator).reduce(BigInteger.ONE, Fractions::lcm);
            return new Whole(
                    Arrays.stream(coordinates)
                            .map(x -> Quotient.of(x).over(common))
                            .toArray(BigInteger[]::new),
                    common);
        });
    }
}
