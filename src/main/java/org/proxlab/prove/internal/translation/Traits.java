package org.proxlab.prove.internal.translation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.proxlab.prove.internal.model.FunctionClass;
import org.proxlab.prove.internal.model.OperatorClass;
import org.proxlab.prove.internal.syntax.Expression;
import org.proxlab.prove.internal.syntax.Statement;

/** The traits of one declaration, with their constants. Of a trait that is given twice, the stronger counts. */
final class Traits {
    private final List<Map.Entry<String, BigFraction>> given = new ArrayList<>();

    Traits(List<Statement.Trait> traits, Evaluator evaluator) {
        for (Statement.Trait trait : traits) {
            Expression written = trait.constant();
            BigFraction constant = written == null ? BigFraction.ZERO : evaluator.constant(written);
            if (constant.signum() < 0) {
                throw trait.at()
                        .error("the constant of '" + trait.name() + "' cannot be negative, and is "
                                + Constants.brief(constant));
            }
            given.add(Map.entry(trait.name(), constant));
        }
    }

    FunctionClass functionClass() {
        Stream<BigFraction> lowerBounds = Stream.concat(
                constants("convex", "strongly convex", "indicator"),
                constants("weakly convex", "smooth").map(BigFraction::negate));
        return new FunctionClass(
                greatest(lowerBounds), least("smooth"), least("lipschitz"), least("indicator") != null);
    }

    OperatorClass operatorClass() {
        return new OperatorClass(
                greatest(constants("monotone", "strongly monotone")),
                greatest(constants("cocoercive")),
                least("lipschitz"));
    }

    BigFraction norm() {
        return Objects.requireNonNull(least("norm"));
    }

    private Stream<BigFraction> constants(String... names) {
        return given.stream()
                .filter(trait -> List.of(names).contains(trait.getKey()))
                .map(Map.Entry::getValue);
    }

    private @Nullable BigFraction least(String name) {
        return constants(name).min(Comparator.naturalOrder()).orElse(null);
    }

    private static @Nullable BigFraction greatest(Stream<BigFraction> constants) {
        return constants.max(Comparator.naturalOrder()).orElse(null);
    }
}
