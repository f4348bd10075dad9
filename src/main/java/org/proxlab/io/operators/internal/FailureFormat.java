package org.proxlab.io.operators.internal;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.proxlab.laws.internal.family.PastFailure;

/** Past failures as Java properties, such as {@code 0.mu=1.5}. A hash of the rest shows whether a file is whole. */
final class FailureFormat {
    private static final String HASH = "hash";

    private FailureFormat() {}

    static String text(List<PastFailure> failures) throws IOException {
        Properties properties = new Properties();
        for (int k = 0; k < failures.size(); k++) {
            PastFailure failure = failures.get(k);
            String prefix = k + ".";
            failure.parameters().forEach((name, value) -> properties.setProperty(prefix + "parameter." + name, value));
            properties.setProperty(prefix + "complex", String.valueOf(failure.isComplex()));
            properties.setProperty(prefix + "axis", String.valueOf(failure.varyingAxis()));
            properties.setProperty(prefix + "lengths", words(failure.otherLengths().stream()));
            properties.setProperty(
                    prefix + "x", words(Arrays.stream(failure.x()).boxed()));
            properties.setProperty(prefix + "mu", String.valueOf(failure.mu()));
        }
        properties.setProperty(HASH, hash(properties));
        StringWriter text = new StringWriter();
        properties.store(text, "Failures that proxlab check tries first. This file may be deleted.");
        return text.toString();
    }

    /** Throws an {@link IllegalArgumentException} if the text is not as it was written. */
    static List<PastFailure> parse(String text) throws IOException {
        Properties properties = new Properties();
        properties.load(new StringReader(text));
        Object stored = properties.remove(HASH);
        if (!hash(properties).equals(stored)) {
            throw new IllegalArgumentException("the hash does not match");
        }
        return IntStream.iterate(0, k -> properties.containsKey(k + ".x"), k -> k + 1)
                .mapToObj(k -> failure(properties, k + "."))
                .toList();
    }

    private static PastFailure failure(Properties properties, String prefix) {
        String start = prefix + "parameter.";
        Map<String, String> parameters = properties.stringPropertyNames().stream()
                .filter(key -> key.startsWith(start))
                .collect(Collectors.toMap(key -> key.substring(start.length()), properties::getProperty));
        return new PastFailure(
                parameters,
                Boolean.parseBoolean(properties.getProperty(prefix + "complex")),
                Integer.parseInt(properties.getProperty(prefix + "axis", "")),
                words(properties.getProperty(prefix + "lengths", ""))
                        .map(Integer::valueOf)
                        .toList(),
                words(properties.getProperty(prefix + "x", ""))
                        .mapToDouble(Double::parseDouble)
                        .toArray(),
                Double.parseDouble(properties.getProperty(prefix + "mu", "")));
    }

    private static String hash(Properties properties) {
        return Integer.toHexString(new TreeMap<>(properties).toString().hashCode());
    }

    private static String words(Stream<?> numbers) {
        return numbers.map(String::valueOf).collect(Collectors.joining(" "));
    }

    private static Stream<String> words(String text) {
        return Stream.of(text.split(" ")).filter(word -> !word.isEmpty());
    }
}
