package org.proxlab.prove.internal.search;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.internal.DoubleDouble;
import org.proxlab.prove.internal.algebra.Fractions;
import org.proxlab.prove.internal.algebra.Term;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.sdp.Cholesky;
import org.proxlab.prove.internal.sdp.ColumnGeneration;
import org.proxlab.prove.internal.sdp.ContinuedFraction;
import org.proxlab.prove.internal.sdp.Matrix;

/**
 * Turns a solution with margin zero into exact equations. Its dual variable X is a worst instance, on which every term of
 * every proof vanishes. So a condition that is slack there has multiplier zero, and each cone annuls the range of its X.
 */
final class FacialReduction {
    private static final int FEWEST_DIGITS = 4;
    private static final int CONFIRMING_DIGITS = 3;
    private static final int MOST_DIGITS = 20;
    private static final int MOST_COEFFICIENTS = 40;
    private static final int LATEST_ENTRIES = 3;

    private record Match(BigFraction fraction, int digitsHeld) {}

    private final ProofSpace space;
    private final int trustedDigits;

    /** A number is taken for a fraction only if they agree in at least this many digits. */
    FacialReduction(ProofSpace space, int trustedDigits) {
        this.space = space;
        this.trustedDigits = trustedDigits;
    }

    /** Adds the equations, and returns whether any was new. */
    boolean apply(ColumnGeneration solver) {
        int known = space.equations().count();
        // A part of X that tends to zero does so like the gap, or at worst like its root.
        double threshold = Math.cbrt(solver.gap());
        List<Cone> cones = space.cones();
        List<Matrix> limit = solver.limit();
        for (int k = 0; k < cones.size(); k++) {
            if (cones.get(k).coordinates().size() == 1 && limit.get(k).largestEntry() > threshold) {
                Presolve.requireNull(
                        space,
                        cones.get(k),
                        Vector.unknown(cones.get(k).coordinates().get(0)));
            }
        }
        // Zero multipliers need no guess at fractions, and often settle the rest.
        if (space.equations().count() == known) {
            List<BigFraction> coefficients = coefficients();
            for (int k = 0; k < cones.size(); k++) {
                Cone cone = cones.get(k);
                range(cone, limit.get(k), threshold, coefficients)
                        .forEach(direction -> Presolve.requireNull(space, cone, direction));
            }
        }
        return space.equations().count() > known;
    }

    /** Returns those vectors of the reduced echelon basis of the range of X that are recognisably rational. */
    private List<Vector> range(Cone cone, Matrix x, double threshold, List<BigFraction> coefficients) {
        List<Integer> pivots = x.pivotedFactor(threshold).pivots();
        Matrix columns = Matrix.of(x.height(), pivots.size(), (i, k) -> x.at(i, pivots.get(k)));
        Cholesky corner = new Cholesky(Matrix.symmetric(pivots.size(), (i, k) -> columns.at(pivots.get(i), k)));
        Matrix echelon = corner.solveRows(columns);
        List<Vector> basis = new ArrayList<>();
        for (int k = 0; k < pivots.size(); k++) {
            DoubleDouble pivotScale =
                    DoubleDouble.of(cone.scale(cone.coordinates().get(pivots.get(k))));
            Map<Integer, BigFraction> direction = new LinkedHashMap<>();
            for (int i = 0; i < x.height() && direction.size() == i; i++) {
                DoubleDouble unit =
                        DoubleDouble.of(cone.scale(cone.coordinates().get(i))).over(pivotScale);
                int coordinate = cone.coordinates().get(i);
                recognised(echelon.at(i, k).times(unit), unit.high(), latest(direction), coefficients)
                        .ifPresent(entry -> direction.put(coordinate, entry));
            }
            if (direction.size() == x.height() && shareDenominators(direction.values())) {
                basis.add(Vector.of(direction));
            }
        }
        return basis;
    }

    /** Returns the sizes of the last entries, since a worst case often decays by a fixed factor in each step. */
    private static Stream<BigFraction> latest(Map<Integer, BigFraction> direction) {
        return direction.values().stream()
                .skip(Math.max(0, direction.size() - LATEST_ENTRIES))
                .filter(entry -> entry.signum() != 0)
                .map(BigFraction::abs);
    }

    /** Fractions that match by chance have unrelated denominators, and would make the equations very long. */
    private static boolean shareDenominators(Collection<BigFraction> entries) {
        BigInteger common = entries.stream().map(BigFraction::getDenominator).reduce(BigInteger.ONE, Fractions::lcm);
        int longest = entries.stream().mapToInt(Fractions::bits).max().orElse(0);
        return common.bitLength() <= 3 * longest + entries.size() * 2;
    }

    /**
     * Returns the fraction that a number seems to be: a simple multiple of 1 or of a recent entry, or else of one of the
     * theorem's own coefficients. With many of those to try, a match must last longer to be believed.
     */
    private Optional<BigFraction> recognised(
            DoubleDouble value, double unit, Stream<BigFraction> recent, List<BigFraction> coefficients) {
        return Stream.concat(Stream.of(BigFraction.ONE), recent)
                .flatMap(known -> match(value, unit, known, CONFIRMING_DIGITS).stream())
                .reduce((first, second) -> second.digitsHeld() > first.digitsHeld() ? second : first)
                .or(() -> coefficients.stream()
                        .flatMap(known -> match(value, unit, known, 2 * CONFIRMING_DIGITS).stream())
                        .findFirst())
                .map(Match::fraction);
    }

    /** Returns the first multiple of the known fraction that stays the simplest while the tolerance shrinks by several digits. */
    private Optional<Match> match(DoubleDouble value, double unit, BigFraction known, int confirmingDigits) {
        DoubleDouble divisor = DoubleDouble.of(known);
        DoubleDouble ratio = value.over(divisor);
        for (int digits = FEWEST_DIGITS; digits <= MOST_DIGITS && Double.isFinite(ratio.high()); ) {
            BigFraction fraction = ContinuedFraction.simplest(ratio, unit / divisor.high() * Math.pow(10, -digits));
            double error = Math.abs(ratio.minus(DoubleDouble.of(fraction))
                            .times(divisor)
                            .high())
                    / unit;
            int last = (int) Math.max(digits, Math.min(MOST_DIGITS, -Math.log10(error)));
            if (last - digits >= confirmingDigits && last >= trustedDigits) {
                return Optional.of(new Match(fraction.multiply(known), last - digits));
            }
            digits = last + 1;
        }
        return Optional.empty();
    }

    /** Returns the sizes of the coefficients in the remainder, and their reciprocals. */
    private List<BigFraction> coefficients() {
        Map<Term.Product, AffineForm> products = space.squares().products();
        return Stream.concat(
                        products.keySet().stream()
                                .flatMap(product -> Stream.of(product.left(), product.right()))
                                .map(Vector::fractions),
                        products.values().stream().map(AffineForm::terms))
                .flatMap(terms -> terms.values().stream())
                .map(BigFraction::abs)
                .distinct()
                .limit(MOST_COEFFICIENTS)
                .flatMap(coefficient -> Stream.of(coefficient, coefficient.reciprocal()))
                .toList();
    }
}
