package org.proxlab.prove.internal.checker;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.VectorSum;
import org.proxlab.prove.internal.model.FunctionClass;
import org.proxlab.prove.internal.model.Implication;
import org.proxlab.prove.internal.model.Sample;
import org.proxlab.prove.internal.model.UnknownFunction;

/**
 * What samples must satisfy, beyond the conditions of their class, for a real function to pass through them.
 * docs/proving.md gives that function in each case.
 */
public final class Realisation {
    private Realisation() {}

    /** Returns whether the function is built as the maximum of Huber functions, which has a test of its own. */
    public static boolean fromHuberPieces(FunctionClass traits) {
        return traits.lipschitz() != null && traits.upper() == null && traits.lower() != null && !traits.convex();
    }

    /** Returns whether no formula is known for the class, so that a convex member of it is sought. */
    public static boolean takenConvex(FunctionClass traits) {
        return traits.lipschitz() != null && !traits.convex() && !fromHuberPieces(traits);
    }

    /** Returns further expressions that must not be negative. */
    public static List<Scalar> inequalities(Implication theorem) {
        Set<Scalar> inequalities = new LinkedHashSet<>();
        for (UnknownFunction function : theorem.members(UnknownFunction.class)) {
            FunctionClass traits = function.traits();
            for (Sample sample : function.samples()) {
                if (traits.indicator()) {
                    inequalities.add(sample.value().negate());
                }
                if (takenConvex(traits) || supportsGlobally(theorem, function, sample)) {
                    function.samples().forEach(x -> inequalities.add(traits.curvatureGap(BigFraction.ZERO, x, sample)));
                }
            }
        }
        inequalities.remove(Scalar.ZERO);
        theorem.conditions()
                .forEach(condition -> inequalities.remove(condition.equality() ? Scalar.ZERO : condition.expression()));
        return List.copyOf(inequalities);
    }

    /**
     * Returns whether the tangent at this sample must lie below the whole of a function that is not convex. If that holds
     * for each term of a sum, a stationary point of the sum is a global minimiser.
     */
    public static boolean supportsGlobally(Implication theorem, UnknownFunction function, Sample sample) {
        return sample.origin() == Sample.Origin.SOLUTION
                && !function.traits().convex()
                && theorem.minimisers().stream()
                        .anyMatch(best -> best.point().equals(sample.point()) && !best.convex());
    }

    /**
     * Returns |r|² for the Huber piece of sample y at the point of sample x. That piece is f(y) + |g|²/(2 rho) - H(r), with
     * r = x - y - g/rho, where H is rho |r|²/2 up to |r| = G/rho and G|r| - G²/(2 rho) beyond.
     */
    public static Scalar huberDistance(FunctionClass traits, Sample x, Sample y) {
        BigFraction step = Objects.requireNonNull(traits.lower()).reciprocal();
        return VectorSum.difference(x.point(), y.point())
                .plus(step, VectorSum.of(y.image()))
                .squaredNorm();
    }

    /** Returns what must be at most G|r| for sample x to lie above the straight part of that piece. */
    public static Scalar huberDrop(FunctionClass traits, Sample x, Sample y) {
        Scalar squares = y.image()
                .squaredNorm()
                .plus(Scalar.constant(Objects.requireNonNull(traits.lipschitz()).pow(2)));
        return y.value()
                .minus(x.value())
                .plus(Objects.requireNonNull(traits.lower()).multiply(-2).reciprocal(), squares);
    }
}
