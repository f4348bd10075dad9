package org.proxlab.laws;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.proxlab.functions.ProxFunction;
import org.proxlab.laws.internal.family.FamilyCheck;
import org.proxlab.laws.internal.family.JavaFamily;
import org.proxlab.laws.internal.family.Parameter;
import org.proxlab.laws.internal.family.PastFailures;

/**
 * The prox laws over all values of some parameters, as for a family in Python or R. It tries their ends, 0, 1 and equal
 * values, and reports a failure with the simplest parameters that show it. Immutable. In a test:
 *
 * <pre>{@code
 * ProxFamily.named("elastic net").real("weight", 0, 10).real("mix", 0, 1)
 *         .check(p -> new MyElasticNet(p.real("weight"), p.real("mix")))
 *         .assertPassed();
 * }</pre>
 *
 * <p>A constructor that throws an {@link IllegalArgumentException} declines those parameters. A wrong answer is a
 * failure at every step; at mu · rho ≥ 1 the prox may refuse with that exception or an {@link
 * UnsupportedOperationException}.
 */
public final class ProxFamily {
    private final String name;
    private final List<Parameter> parameters;

    private ProxFamily(String name, List<Parameter> parameters) {
        this.name = name;
        this.parameters = parameters;
    }

    /** Starts a family, with no parameters yet, that reports call by this name. */
    public static ProxFamily named(String name) {
        return new ProxFamily(name, List.of());
    }

    /** Adds a real parameter from low to high, both included. */
    public ProxFamily real(String parameter, double low, double high) {
        return with(new Parameter.Interval(parameter, low, high));
    }

    /** Adds an integer parameter from low to high, both included. */
    public ProxFamily integer(String parameter, int low, int high) {
        return with(new Parameter.Integers(parameter, low, 1, 1L + high - low));
    }

    /** Adds a parameter that is one of the options, of which the first counts as the simplest. */
    public ProxFamily choice(String parameter, List<?> options) {
        return with(new Parameter.Choices(parameter, options));
    }

    /** Checks the operators that the constructor builds, with the default options. */
    public LawReport check(Function<Arguments, ? extends ProxFunction> constructor) {
        return check(constructor, CheckOptions.defaults());
    }

    /** Checks the operators that the constructor builds. Each counterexample holds its {@code parameters} as a map. */
    public LawReport check(Function<Arguments, ? extends ProxFunction> constructor, CheckOptions options) {
        JavaFamily family =
                new JavaFamily(name, parameters, values -> constructor.apply(new Arguments(values)), options.inPlace());
        return FamilyCheck.of(family, options, PastFailures.none()).report();
    }

    private ProxFamily with(Parameter parameter) {
        if (parameters.stream().anyMatch(other -> other.name().equals(parameter.name()))) {
            throw new IllegalArgumentException("there is a parameter called '" + parameter.name() + "' already");
        }
        return new ProxFamily(
                name, Stream.concat(parameters.stream(), Stream.of(parameter)).toList());
    }

    /** The values of the parameters for one operator. */
    public static final class Arguments {
        private final Map<String, Object> values;

        private Arguments(Map<String, Object> values) {
            this.values = values;
        }

        /** Returns the value of a real parameter. */
        public double real(String parameter) {
            return choice(parameter, Number.class).doubleValue();
        }

        /** Returns the value of an integer parameter. */
        public int integer(String parameter) {
            return choice(parameter, Long.class).intValue();
        }

        /** Returns the chosen option, which must have this type. */
        public <T> T choice(String parameter, Class<T> type) {
            // An IllegalArgumentException would pass for a family that declines its parameters.
            if (!type.isInstance(values.get(parameter))) {
                throw new IllegalStateException(
                        "no parameter of that type is called '" + parameter + "'; there are " + values.keySet());
            }
            return type.cast(values.get(parameter));
        }
    }
}
