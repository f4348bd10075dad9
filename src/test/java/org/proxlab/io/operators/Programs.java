package org.proxlab.io.operators;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The interpreters that some tests need. */
public final class Programs {
    private static final Map<List<String>, Boolean> WORKS = new ConcurrentHashMap<>();

    private Programs() {}

    /** Skips the test, with the reason, unless this command succeeds. */
    public static void require(String... command) {
        assumeTrue(
                WORKS.computeIfAbsent(List.of(command), unused -> exitCode(command) == 0),
                "this does not run here: " + String.join(" ", command));
    }

    public static int exitCode(String... command) {
        try {
            return new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(Redirect.DISCARD)
                    .start()
                    .waitFor();
        } catch (IOException | InterruptedException e) {
            return -1;
        }
    }
}
