package org.proxlab.prove.internal.model;

import java.util.List;
import java.util.Optional;
import org.proxlab.prove.internal.algebra.Rational;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Vector;

/** The indicator of a closed convex set. Where only its value is asked, a number that is not negative stands for 0 or ∞. */
record IndicatorTrait() implements FunctionTrait {
    static Optional<FunctionTrait> of(GivenTraits given, FunctionClass bounds) {
        if (!given.has("indicator")) {
            return Optional.empty();
        }
        if (!Rational.ZERO.equals(bounds.lower()) || given.has("smooth") || given.has("lipschitz")) {
            throw new IllegalArgumentException("an indicator is not smooth, Lipschitz or strongly convex; write"
                    + " 'indicator' alone, and declare a second function for the rest");
        }
        return Optional.of(new IndicatorTrait());
    }

    /** An indicator has subgradients only where it is 0. */
    @Override
    public Optional<Scalar> value(UnknownFunction f, Vector x, Vector gradient, Sample.Origin origin) {
        return origin == Sample.Origin.VALUE ? Optional.empty() : Optional.of(Scalar.ZERO);
    }

    @Override
    public List<Condition> conditions(UnknownFunction f, int i) {
        Sample x = f.samples().get(i);
        String key = f.key("indicator", i);
        return List.of(
                x.origin() == Sample.Origin.VALUE
                        ? Condition.inequality(
                                key,
                                x.value(),
                                () -> new Wording(f.name() + " is not negative", f.valueText(x) + " >= 0"))
                        : Condition.equation(
                                key,
                                x.value(),
                                () -> new Wording(f.label(x) + " is in the set", f.valueText(x) + " = 0")));
    }

    /** An example has all its points in the set. */
    @Override
    public List<Scalar> realisation(UnknownFunction f) {
        return f.samples().stream().map(x -> x.value().negate()).toList();
    }

    @Override
    public Optional<String> definition(UnknownFunction f) {
        return Optional.of(f.name() + " is the indicator of the convex hull of the points x_i.");
    }

    @Override
    public Optional<String> gap(UnknownFunction f) {
        return f.samples().stream().allMatch(x -> x.value().isZero())
                ? Optional.empty()
                : Optional.of("an indicator whose value is asked where it may be infinite");
    }
}
