package org.proxlab.prove.internal.translation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Fractions;
import org.proxlab.prove.internal.algebra.Rational;
import org.proxlab.prove.internal.algebra.Sign;
import org.proxlab.prove.internal.model.Domain;
import org.proxlab.prove.internal.model.FunctionClass;
import org.proxlab.prove.internal.model.OperatorClass;
import org.proxlab.prove.internal.syntax.Expression;
import org.proxlab.prove.internal.syntax.Statement;

/** The traits of one declaration, with their constants. Of a trait that is given twice, the stronger counts. */
final class Traits {
    private final List<Map.Entry<String, Coefficient>> given = new ArrayList<>();
    private final Domain domain;

    Traits(List<Statement.Trait> traits, Evaluator evaluator, Domain domain) {
        this.domain = domain;
        for (Statement.Trait trait : traits) {
            Expression written = trait.constant();
            Coefficient constant = written == null ? Rational.ZERO : evaluator.constant(written);
            given.add(Evaluator.at(trait.at(), () -> {
                domain.require(
                        constant,
                        Sign.NON_NEGATIVE,
                        () -> "the constant of '" + trait.name() + "' cannot be negative, and is "
                                + Fractions.brief(constant));
                return Map.entry(trait.name(), constant);
            }));
        }
    }

    FunctionClass functionClass() {
        Coefficient lower = greatest("convex", "strongly convex", "indicator");
        if (lower == null) {
            Coefficient concavity = least("weakly convex", "smooth");
            lower = concavity == null ? null : concavity.negate();
        }
        return FunctionClass.of(lower, least("smooth"), least("lipschitz"), least("indicator") != null, domain);
    }

    OperatorClass operatorClass() {
        return OperatorClass.of(
                greatest("monotone", "strongly monotone"), greatest("cocoercive"), least("lipschitz"), domain);
    }

    Coefficient norm() {
        return Objects.requireNonNull(least("norm"));
    }

    private Stream<Coefficient> constants(String... names) {
        return given.stream()
                .filter(trait -> List.of(names).contains(trait.getKey()))
                .map(Map.Entry::getValue);
    }

    private @Nullable Coefficient least(String... names) {
        return constants(names).reduce(domain::min).orElse(null);
    }

    private @Nullable Coefficient greatest(String... names) {
        return constants(names).reduce(domain::max).orElse(null);
    }
}
