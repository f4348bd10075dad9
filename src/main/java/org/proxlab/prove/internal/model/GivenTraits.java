package org.proxlab.prove.internal.model;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proxlab.prove.internal.algebra.Coefficient;

/** The traits of one declaration, with their constants. Of a trait that is given twice, the stronger counts. */
public record GivenTraits(List<Map.Entry<String, Coefficient>> constants, Domain domain) {
    /** The traits that each kind of declaration takes. A capital word stands for a constant. */
    public static final Map<String, List<String>> FORMS =
            Map.of("function", FunctionClass.forms(), "operator", OperatorClass.FORMS, "linear", List.of("norm N"));

    public Coefficient norm() {
        return Objects.requireNonNull(least("norm"));
    }

    boolean has(String name) {
        return named(name).findAny().isPresent();
    }

    @Nullable
    Coefficient least(String... names) {
        return named(names).reduce(domain::min).orElse(null);
    }

    @Nullable
    Coefficient greatest(String... names) {
        return named(names).reduce(domain::max).orElse(null);
    }

    private Stream<Coefficient> named(String... names) {
        return constants.stream()
                .filter(trait -> List.of(names).contains(trait.getKey()))
                .map(Map.Entry::getValue);
    }
}
