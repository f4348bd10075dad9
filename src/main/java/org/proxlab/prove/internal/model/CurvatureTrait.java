package org.proxlab.prove.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Sign;
import org.proxlab.prove.internal.algebra.VectorSum;

/**
 * Curvature between two bounds, which covers convex, strongly convex, weakly convex and smooth functions. The conditions are
 * those of Taylor, Hendrickx and Glineur (2017). They suffice, and the checker's Realisation builds the function.
 *
 * @param upper null if the function is not smooth
 */
public record CurvatureTrait(Coefficient lower, @Nullable Coefficient upper) implements FunctionTrait {
    static Optional<FunctionTrait> of(GivenTraits given, FunctionClass bounds) {
        Coefficient lower = bounds.lower();
        Coefficient upper = bounds.upper();
        if (lower == null || bounds.isotropic()) {
            return Optional.empty();
        }
        if (upper != null) {
            given.domain()
                    .require(
                            upper.subtract(lower),
                            Sign.POSITIVE,
                            () -> "no function is more strongly convex than it is smooth; make M at most L");
        }
        // The conditions of a quadratic imply these.
        return given.has("quadratic") ? Optional.empty() : Optional.of(new CurvatureTrait(lower, upper));
    }

    /**
     * Returns what is non-negative for curvature between m and L. With d = x - y, it is f(x) - f(y) - ⟨g(y), d⟩ - m|d|²/2 -
     * |g(x) - g(y) - m d|² / (2(L - m)), and has no last term without L.
     */
    public Scalar aboveTangent(Sample x, Sample y) {
        VectorSum d = VectorSum.difference(x.point(), y.point());
        Scalar gap = x.value().minus(y.value()).minus(VectorSum.of(y.image()).dot(d));
        gap = gap.plus(lower.half().negate(), d.squaredNorm());
        if (upper == null || upper.equals(lower)) {
            return gap;
        }
        VectorSum change = VectorSum.difference(x.image(), y.image()).plus(lower.negate(), d);
        return gap.plus(upper.subtract(lower).multiply(-2).reciprocal(), change.squaredNorm());
    }

    @Override
    public List<Condition> conditions(UnknownFunction f, int i) {
        List<Condition> conditions = new ArrayList<>();
        Sample x = f.samples().get(i);
        for (int j = 0; j < f.samples().size(); j++) {
            Sample y = f.samples().get(j);
            if (i != j) {
                conditions.add(
                        Condition.inequality(f.key("curvature", i, j), aboveTangent(x, y), () -> wording(f, x, y))
                                .neighbouring(Sample.neighbouring(f.samples(), i, j)));
            }
        }
        return conditions;
    }

    @Override
    public int multipliers(int samples) {
        return samples * (samples - 1);
    }

    private Wording wording(UnknownFunction f, Sample x, Sample y) {
        String d = Wording.difference(f.label(x), f.label(y));
        String bound = f.valueText(x) + " >= " + f.valueText(y) + " + " + Wording.call("dot", f.gradientText(y), d)
                + Wording.plus(lower.half(), Wording.square(d));
        if (upper != null) {
            String change = f.gradientText(x) + " - " + f.gradientText(y) + Wording.plus(lower.negate(), "(" + d + ")");
            bound += Wording.plus(upper.subtract(lower).reciprocal().half(), Wording.square(change));
        }
        return new Wording(f.name() + " at " + f.label(x) + ", from below by its tangent at " + f.label(y), bound);
    }
}
