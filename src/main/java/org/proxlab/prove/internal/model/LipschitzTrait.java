package org.proxlab.prove.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Sign;
import org.proxlab.prove.internal.algebra.VectorSum;

/** A bound on every subgradient. For a function that is not convex, the checker's Realisation builds on Huber pieces. */
record LipschitzTrait(Coefficient bound) implements FunctionTrait {
    static Optional<FunctionTrait> of(GivenTraits given, FunctionClass bounds) {
        Coefficient bound = given.least("lipschitz");
        Coefficient lower = bounds.lower();
        if (bound != null && lower != null) {
            given.domain()
                    .require(
                            lower.negate(),
                            Sign.NON_NEGATIVE,
                            () -> "no function is strongly convex and Lipschitz on the whole space; drop"
                                    + " 'lipschitz', and write: assume |grad(f, x)|^2 <= G^2");
        }
        return Optional.ofNullable(bound).map(LipschitzTrait::new);
    }

    /** |g(x)|² ≤ G². */
    @Override
    public List<Condition> conditions(UnknownFunction f, int i) {
        Sample x = f.samples().get(i);
        return List.of(Condition.inequality(
                f.key("lipschitz", i),
                Scalar.constant(bound.square()).minus(x.image().squaredNorm()),
                () -> new Wording(
                        f.name() + " is Lipschitz at " + f.label(x),
                        bound.square() + " >= " + Wording.square(f.gradientText(x)))));
    }

    /** |f(x) - f(y)| ≤ G|x - y|, as a semidefinite matrix. For a convex function that follows from the other conditions. */
    @Override
    public List<Condition> reserve(UnknownFunction f) {
        List<Condition> conditions = new ArrayList<>();
        for (int i = 0; !f.traits().convex() && i < f.samples().size(); i++) {
            for (int j = 0; j < i; j++) {
                Sample x = f.samples().get(i);
                Sample y = f.samples().get(j);
                Scalar rise = x.value().minus(y.value());
                Scalar run = VectorSum.difference(x.point(), y.point()).squaredNorm();
                conditions.add(new Condition(
                        f.key("lipschitz", i, j),
                        new Scalar[][] {{Scalar.constant(bound.square()), rise}, {rise, run}},
                        false,
                        Sample.neighbouring(f.samples(), i, j),
                        () -> new Wording(
                                f.name() + " is Lipschitz between " + f.label(x) + " and " + f.label(y),
                                Wording.times(
                                                bound.square(),
                                                Wording.square(Wording.difference(f.label(x), f.label(y))))
                                        + " >= (" + f.valueText(x) + " - " + f.valueText(y) + ")^2")));
            }
        }
        return conditions;
    }

    @Override
    public Optional<String> gap(UnknownFunction f) {
        return f.traits().convex() ? Optional.empty() : Optional.of("which is Lipschitz and not convex");
    }
}
