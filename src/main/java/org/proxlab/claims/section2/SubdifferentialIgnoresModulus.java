package org.proxlab.claims.section2;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.claims.internal.fixtures.runs.Regulariser;

/** The subdifferential ∂(g + r |·|² / 2)(x) - r x is the same interval for every r ≥ rho. */
final class SubdifferentialIgnoresModulus extends Claim<SubdifferentialIgnoresModulus.Instance> {
    private static final double STEP = 1e-6;

    record Instance(Regulariser regulariser, double modulus, double x) {}

    SubdifferentialIgnoresModulus() {
        super("Section 2");
    }

    @Override
    protected Instance instance(Draw draw) {
        Regulariser regulariser = Regulariser.any(draw);
        double modulus = regulariser.g().rho() + draw.between("r - rho", 0, 10);
        return new Instance(regulariser, modulus, draw.near("x", 4, regulariser.knots()));
    }

    @Override
    protected Comparison check(Instance at) {
        return endsMatch(at, at.modulus * at.x);
    }

    @Override
    protected List<Control<Instance>> controls() {
        return List.of(new Control<>(
                "rho x taken off in place of r x",
                at -> endsMatch(at, at.regulariser.g().rho() * at.x)));
    }

    @Override
    protected Map<String, Predicate<Instance>> branches() {
        return Map.of("x at a kink", at -> at.x == 0 && at.regulariser.kink() > 0);
    }

    private static Comparison endsMatch(Instance at, double shift) {
        return endMatches(at, -1, at.regulariser.lowestSlope(at.x) + shift)
                .and(endMatches(at, 1, at.regulariser.highestSlope(at.x) + shift));
    }

    /** The ends of a convex function's subdifferential are its one-sided slopes; the quotient must not span the kink. */
    private static Comparison endMatches(Instance at, int side, double expected) {
        DoubleUnaryOperator convex = t -> at.regulariser.g().valueAt(t) + at.modulus * t * t / 2;
        double y = at.x + side * (at.x == 0 ? STEP : Math.min(STEP, Math.abs(at.x) / 2));
        double here = convex.applyAsDouble(at.x);
        double there = convex.applyAsDouble(y);
        double step = Math.abs(y - at.x);
        return Comparison.equal((there - here) / (y - at.x), expected)
                .withOracleError((at.regulariser.bend() + at.modulus) * step / 2)
                .summedFrom((Math.abs(here) + Math.abs(there) + at.modulus * y * y) / step, at.regulariser.kink());
    }
}
