package org.proxlab.prove.internal.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.sdp.Cholesky;
import org.proxlab.prove.internal.sdp.ContinuedFraction;
import org.proxlab.prove.internal.sdp.InteriorPoint;
import org.proxlab.prove.internal.sdp.Matrix;
import org.proxlab.prove.internal.sdp.Real;

/**
 * Turns a solution with margin zero into exact equations. Its dual variable X is a worst instance, on which every term of
 * every proof vanishes. So a condition that is slack there has multiplier zero, and each cone annuls the range of its X.
 */
final class FacialReduction {
    private static final int FEWEST_DIGITS = 4;
    private static final int CONFIRMING_DIGITS = 3;
    private static final int MOST_DIGITS = 20;

    private FacialReduction() {}

    /** Adds the equations, and returns whether any was new. */
    static boolean apply(ProofSpace space, InteriorPoint solver) {
        int known = space.equations().count();
        // A part of X that tends to zero does so like the gap, or at worst like its root.
        double threshold = Math.cbrt(solver.gap());
        List<Cone> cones = space.cones();
        for (int k = 0; k < cones.size(); k++) {
            if (cones.get(k).coordinates().size() == 1 && solver.x(k).largestEntry() > threshold) {
                Presolve.requireNull(
                        space,
                        cones.get(k),
                        Vector.unknown(cones.get(k).coordinates().get(0)));
            }
        }
        // Zero multipliers need no guess at fractions, and often settle the rest.
        if (space.equations().count() == known) {
            for (int k = 0; k < cones.size(); k++) {
                Cone cone = cones.get(k);
                range(cone, solver.x(k), threshold).forEach(direction -> Presolve.requireNull(space, cone, direction));
            }
        }
        return space.equations().count() > known;
    }

    /** Returns those vectors of the reduced echelon basis of the range of X that are recognisably rational. */
    private static List<Vector> range(Cone cone, Matrix x, double threshold) {
        List<Integer> pivots = x.pivotedFactor(threshold).pivots();
        Matrix columns = Matrix.of(x.height(), pivots.size(), (i, k) -> x.at(i, pivots.get(k)));
        Cholesky corner = new Cholesky(Matrix.symmetric(pivots.size(), (i, k) -> columns.at(pivots.get(i), k)));
        Matrix echelon = corner.solveRows(columns);
        List<Vector> basis = new ArrayList<>();
        for (int k = 0; k < pivots.size(); k++) {
            Real pivotScale = Real.of(cone.scale(cone.coordinates().get(pivots.get(k))));
            Map<Integer, BigFraction> direction = new LinkedHashMap<>();
            for (int i = 0; i < x.height(); i++) {
                Real unit = Real.of(cone.scale(cone.coordinates().get(i))).over(pivotScale);
                int coordinate = cone.coordinates().get(i);
                recognised(echelon.at(i, k).times(unit), unit.high())
                        .ifPresent(entry -> direction.put(coordinate, entry));
            }
            if (direction.size() == x.height()) {
                basis.add(new Vector(direction));
            }
        }
        return basis;
    }

    /** Returns the first simple fraction that stays the simplest while the tolerance shrinks by several more digits. */
    private static Optional<BigFraction> recognised(Real value, double unit) {
        Map<BigFraction, Integer> digitsHeld = new HashMap<>();
        for (int digits = FEWEST_DIGITS; digits <= MOST_DIGITS; digits++) {
            BigFraction fraction = ContinuedFraction.simplest(value, unit * Math.pow(10, -digits));
            if (digitsHeld.merge(fraction, 1, Integer::sum) > CONFIRMING_DIGITS) {
                return Optional.of(fraction);
            }
        }
        return Optional.empty();
    }
}
