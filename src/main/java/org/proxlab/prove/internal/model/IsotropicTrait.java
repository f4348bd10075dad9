package org.proxlab.prove.internal.model;

import java.util.List;
import java.util.Optional;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Vector;

/** A function that is as strongly convex as it is smooth. It is m|x|²/2 plus an affine one, so its first sample fixes it. */
record IsotropicTrait(Coefficient m) implements FunctionTrait {
    static Optional<FunctionTrait> of(GivenTraits given, FunctionClass bounds) {
        return Optional.ofNullable(bounds.lower())
                .filter(m -> bounds.isotropic())
                .map(IsotropicTrait::new);
    }

    @Override
    public Optional<Vector> gradient(UnknownFunction f, Vector x) {
        return f.samples().stream().findFirst().map(first -> first.image().plus(m, x.minus(first.point())));
    }

    @Override
    public Optional<Scalar> value(UnknownFunction f, Vector x, Vector gradient, Sample.Origin origin) {
        return f.samples().stream().findFirst().map(first -> {
            Vector d = x.minus(first.point());
            return first.value().plus(first.image().dot(d)).plus(m.half(), d.squaredNorm());
        });
    }

    /** A gradient that had to balance other terms is still the one above. */
    @Override
    public List<Condition> conditions(UnknownFunction f, int i) {
        Sample x = f.samples().get(i);
        Sample first = f.samples().get(0);
        Vector error = x.image().minus(gradient(f, x.point()).orElseThrow());
        return List.of(Condition.inequality(
                f.key("quadratic", i),
                error.squaredNorm().negate(),
                () -> new Wording(
                        f.name() + " has an affine gradient",
                        "0 >= "
                                + Wording.square(f.gradientText(x) + " - " + f.gradientText(first)
                                        + Wording.plus(
                                                m.negate(),
                                                "(" + Wording.difference(f.label(x), f.label(first)) + ")")))));
    }
}
