package org.proxlab.prove.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.VectorSum;

/** A bound on the diameter of an indicator's set. The convex hull of an example's points has their diameter. */
record DiameterTrait(Coefficient diameter) implements FunctionTrait {
    static Optional<FunctionTrait> of(GivenTraits given, FunctionClass bounds) {
        if (given.has("diameter") && !given.has("indicator")) {
            throw new IllegalArgumentException(
                    "only the set of an indicator has a diameter; write: indicator, diameter D");
        }
        return Optional.ofNullable(given.least("diameter")).map(DiameterTrait::new);
    }

    /** |x - y|² ≤ D² + f(x) + f(y), where the values are 0 in the set and infinite outside it. */
    @Override
    public List<Condition> conditions(UnknownFunction f, int i) {
        List<Condition> conditions = new ArrayList<>();
        Sample x = f.samples().get(i);
        for (int j = 0; j < i; j++) {
            Sample y = f.samples().get(j);
            Scalar bound = Scalar.constant(diameter.square()).plus(x.value()).plus(y.value());
            conditions.add(Condition.inequality(
                    f.key("diameter", i, j),
                    bound.minus(VectorSum.difference(x.point(), y.point()).squaredNorm()),
                    () -> new Wording(
                            "the diameter of " + f.name() + ", between " + f.label(x) + " and " + f.label(y),
                            diameter.square() + outside(f, x) + outside(f, y) + " >= "
                                    + Wording.square(Wording.difference(f.label(x), f.label(y))))));
        }
        return conditions;
    }

    @Override
    public int multipliers(int samples) {
        return samples * (samples - 1) / 2;
    }

    private static String outside(UnknownFunction f, Sample x) {
        return x.value().isZero() ? "" : " + " + f.valueText(x);
    }
}
