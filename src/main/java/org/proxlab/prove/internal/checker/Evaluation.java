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

    private final Example example;
    private final Map<Vector, List<BigFraction>> points = new HashMap<>();
    private final Map<Vector, Whole> wholePoints = new HashMap<>();
    private final Map<Term, BigFraction> terms = new HashMap<>();

    public Evaluation(Example example) {
        this.example = example;
    }

    public List<BigFraction> of(Vector point) {
        return points.computeIfAbsent(point, unused -> {
            BigFraction[] sum = new BigFraction[example.dimension()];
            Arrays.fill(sum, BigFraction.ZERO);
            point.fractions()
                    .forEach((unknown, factor) ->
                            Arrays.setAll(sum, i -> sum[i].add(factor.multiply(example.vectors()[unknown][i]))));
            return List.of(sum);
        });
    }

    public BigFraction of(Scalar scalar) {
        BigFraction sum = BigFraction.ZERO;
        for (Map.Entry<Term, BigFraction> term : scalar.fractions().entrySet()) {
            sum = sum.add(term.getValue().multiply(terms.computeIfAbsent(term.getKey(), this::compute)));
        }
        return sum;
    }

    /** Returns the left side of the theorem, which may be the least of several terms. */
    public BigFraction left(Implication theorem) {
        return theorem.goal().minimands().stream()
                .map(this::of)
                .min(Comparator.naturalOrder())
                .orElseGet(() -> of(theorem.left()));
    }

    private BigFraction compute(Term term) {
        if (!(term instanceof Term.Product product)) {
            return example.values()[((Term.Value) term).index()];
        }
        Whole u = wholePoints.computeIfAbsent(product.left(), this::whole);
        Whole v = wholePoints.computeIfAbsent(product.right(), this::whole);
        BigInteger sum = BigInteger.ZERO;
        for (int i = 0; i < example.dimension(); i++) {
            sum = sum.add(u.numerators()[i].multiply(v.numerators()[i]));
        }
        return new BigFraction(sum, u.denominator().multiply(v.denominator()));
    }

    private Whole whole(Vector point) {
        BigInteger common = of(point).stream().map(BigFraction::getDenominator).reduce(BigInteger.ONE, Fractions::lcm);
        return new Whole(
                of(point).stream().map(x -> x.multiply(common).getNumerator()).toArray(BigInteger[]::new), common);
    }
}
