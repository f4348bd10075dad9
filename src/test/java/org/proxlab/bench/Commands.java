package org.proxlab.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;

/** Runs a program to its end and returns what it printed. */
final class Commands {
    private Commands() {}

    static String outputInNewJvm(Class<?> main, String... arguments) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Stream<String> start = Stream.of(java, "-cp", System.getProperty("java.class.path"), main.getName());
        return output(Stream.concat(start, Arrays.stream(arguments)).toArray(String[]::new));
    }

    static String output(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(command[0] + " ended with code " + process.exitValue());
        }
        return output;
    }
}
