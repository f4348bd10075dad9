package org.proxlab.io.operators.internal;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.proxlab.io.Names;
import org.proxlab.laws.CheckOptions;
import org.proxlab.laws.internal.operator.Declarations;
import org.proxlab.laws.internal.operator.Declarations.Feature;
import org.proxlab.laws.internal.operator.NumberType;

/** The NAME=VALUE words of a reply to {@code info} or to {@code build}. */
record Info(Map<String, String> words) {
    private static final List<String> NUMBERS = List.of("rho", "lipschitz", "dimension", "tolerance");
    private static final List<String> EXTENSIONS = List.of(
            "families", "encoding", "shape", "dtypes", "offers", "value", "batched", "compiled", "implied", "code");
    private static final int MOST_ENTRIES = 1_000_000;

    private static final Map<String, Feature> FEATURES = Map.of(
            "gradient",
            Feature.GRADIENT,
            "prox-conjugate",
            Feature.PROX_CONJUGATE,
            "prox-steps",
            Feature.VECTOR_STEPS,
            "prox-out",
            Feature.OUT,
            "prox-backward",
            Feature.DIFFERENTIABLE);
    private static final Map<String, Feature> TRAITS = Map.of(
            "value=none",
            Feature.WITHOUT_VALUE,
            "batched=yes",
            Feature.BATCHED,
            "compiled=yes",
            Feature.COMPILED,
            "implied=float32",
            Feature.IMPLIED_FLOAT32);

    static Info parse(List<String> reply) {
        Map<String, String> words = new HashMap<>();
        for (String word : reply) {
            String[] parts = word.split("=", 2);
            if (parts.length != 2 || !(NUMBERS.contains(parts[0]) || EXTENSIONS.contains(parts[0]))) {
                throw ReplyLine.garbled(word, "NAME=NUMBER for one of " + String.join(", ", NUMBERS));
            }
            if (NUMBERS.contains(parts[0]) && !word.equals("lipschitz=ask")) {
                Encoding.number(parts[1]);
            }
            words.put(parts[0], parts[1]);
        }
        return new Info(words);
    }

    static NumberType numberType(String word) {
        for (NumberType type : NumberType.values()) {
            if (type.toString().equals(word)) {
                return type;
            }
        }
        throw ReplyLine.garbled(word, "one of " + List.of(NumberType.values()));
    }

    boolean hasFamilies() {
        return "yes".equals(words.get("families"));
    }

    boolean usesExtension() {
        return words.containsKey("families") || words.containsKey("encoding");
    }

    Encoding encoding() {
        return "base64".equals(words.get("encoding")) ? Encoding.BASE64 : Encoding.DECIMAL;
    }

    boolean offers(String request) {
        return list("offers", "", ",").contains(request);
    }

    /** Returns the Lipschitz constant, if it is the same for every length. */
    OptionalDouble lipschitz() {
        return "ask".equals(words.get("lipschitz")) ? OptionalDouble.empty() : number("lipschitz");
    }

    /** Returns the declarations of a plain file, or throws an {@link IllegalArgumentException}. */
    Declarations ofVector() {
        double dimension = number("dimension").orElse(1);
        if (!(dimension >= 1 && dimension <= MOST_ENTRIES && dimension == Math.rint(dimension))) {
            throw new IllegalArgumentException(
                    "dimension must be a whole number from 1 to a million, but is " + dimension);
        }
        return Declarations.ofVector(
                words.containsKey("dimension") ? OptionalInt.of((int) dimension) : OptionalInt.empty(),
                number("rho").orElse(0),
                tolerance(),
                traits());
    }

    /** Returns the declarations of a family's member, or throws an {@link IllegalArgumentException}. */
    Declarations ofMember() {
        List<Long> lengths = list("shape", words.getOrDefault("dimension", "any"), "x").stream()
                .map(word -> word.equals("any") ? Declarations.ANY_LENGTH : Encoding.integer(word))
                .toList();
        if (lengths.isEmpty() || lengths.stream().mapToDouble(Math::abs).reduce(1, (a, b) -> a * b) > MOST_ENTRIES) {
            throw new IllegalArgumentException("the shape must have from 1 to a million entries, but is " + lengths);
        }
        Set<Feature> features = traits();
        FEATURES.forEach((request, feature) -> {
            if (offers(request)) {
                features.add(feature);
            }
        });

        return new Declarations(
                lengths.stream().map(Long::intValue).toList(),
                list("dtypes", "float64", ",").stream().map(Info::numberType).toList(),
                number("rho"),
                tolerance(),
                features);
    }

    /** Returns what source code appends to a member to get the object whose functions were called. */
    String code() {
        return Names.printable(words.getOrDefault("code", ""));
    }

    private Set<Feature> traits() {
        Set<Feature> features = EnumSet.noneOf(Feature.class);
        words.forEach((name, word) ->
                Optional.ofNullable(TRAITS.get(name + "=" + word)).ifPresent(features::add));
        if (words.containsKey("lipschitz")) {
            features.add(Feature.LIPSCHITZ);
        }
        return features;
    }

    private double tolerance() {
        // The options refuse one that is out of range.
        return CheckOptions.defaults()
                .withTolerance(number("tolerance").orElse(0))
                .tolerance();
    }

    private OptionalDouble number(String name) {
        String word = words.get(name);
        return word == null ? OptionalDouble.empty() : OptionalDouble.of(Encoding.number(word));
    }

    private List<String> list(String name, String absent, String separator) {
        return Stream.of(words.getOrDefault(name, absent).split(separator))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
