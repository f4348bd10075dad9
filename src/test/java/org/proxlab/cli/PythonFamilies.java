package org.proxlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.proxlab.FixedSeed;
import org.proxlab.io.operators.OperatorCheck;
import org.proxlab.io.operators.Programs;

/** A test that writes Python families to a file, and runs {@code check} on it. */
abstract class PythonFamilies {
    private static final String PREAMBLE = """
            import os, time
            import numpy as np
            from proxlab import Operator, family

            def ridge(weight, used, **fields):
                return Operator(lambda x: weight * np.sum(x**2) / 2, lambda x, mu: x / (1 + mu * used), **fields)
            """;

    @TempDir
    Path folder;

    Path write(String families) throws IOException {
        Programs.require(OperatorCheck.DEFAULT_PYTHON, "-c", "import numpy");
        return Files.writeString(folder.resolve("library.py"), PREAMBLE + families);
    }

    Run check(String families, Object... options) throws IOException {
        return Run.of(Stream.concat(Stream.of("check", write(families)), Stream.of(options))
                .toArray());
    }

    /** Returns the JSON of each family by its name. */
    Map<String, JsonNode> results(String families, Object... options) throws IOException {
        Run run = check(
                families,
                Stream.concat(Stream.of("--json", "--seed", FixedSeed.VALUE), Stream.of(options))
                        .toArray());
        assertThat(run.exitCode()).as(run.err()).isBetween(0, 1);
        Map<String, JsonNode> byName = new LinkedHashMap<>();
        run.json().get("operators").forEach(each -> byName.put(each.get("name").asText(), each));
        return byName;
    }

    /** Returns the laws that failed and that no other failure explains, by their names. */
    static Map<String, JsonNode> causes(JsonNode family) {
        Map<String, JsonNode> causes = new LinkedHashMap<>();
        for (JsonNode law : family.get("laws")) {
            if (law.get("status").asText().equals("failed") && !law.has("cause")) {
                causes.put(law.get("name").asText(), law);
            }
        }
        return causes;
    }

    /** Starts the command in a JVM of its own, with its errors among its output. */
    static Process start(Object... arguments) throws IOException {
        Stream<Object> java = Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName());
        return new ProcessBuilder(Stream.concat(java, Stream.of(arguments))
                        .map(String::valueOf)
                        .toList())
                .redirectErrorStream(true)
                .start();
    }

    /** Waits until a family has written this file. */
    String awaitFile(String name) throws IOException, InterruptedException {
        Path file = folder.resolve(name);
        for (int k = 0; k < 1200 && !(Files.exists(file) && Files.size(file) > 0); k++) {
            Thread.sleep(50);
        }
        return Files.readString(file);
    }
}
