package org.proxlab.prove.internal.result;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.proxlab.prove.internal.translation.Script;

/** The theorems that come with proxlab, in the order of their index. */
public final class ShippedTheorems {
    private static final String FOLDER = "/org/proxlab/prove/theorems/";

    private ShippedTheorems() {}

    public static List<TheoremFile> all() {
        return index().map(ShippedTheorems::load).toList();
    }

    public static Optional<TheoremFile> withId(String id) {
        return index().filter(entry -> entry.endsWith("/" + id)).findFirst().map(ShippedTheorems::load);
    }

    static Stream<String> ids() {
        return index().map(entry -> entry.substring(entry.indexOf('/') + 1));
    }

    private static Stream<String> index() {
        return resource("index.txt")
                .lines()
                .map(String::strip)
                .filter(entry -> !entry.isEmpty() && !entry.startsWith("#"));
    }

    private static TheoremFile load(String entry) {
        int slash = entry.indexOf('/');
        String id = entry.substring(slash + 1);
        return new TheoremFile(
                id, entry.substring(0, slash), Script.parse(id, resource(entry + TheoremFile.EXTENSION)));
    }

    private static String resource(String name) {
        try (InputStream in = ShippedTheorems.class.getResourceAsStream(FOLDER + name)) {
            return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
