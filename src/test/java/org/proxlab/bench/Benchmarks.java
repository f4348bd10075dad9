package org.proxlab.bench;

import java.io.IOException;
import java.util.regex.Pattern;
import org.openjdk.jmh.runner.NoBenchmarksException;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs the benchmarks whose class names match a regular expression: {@code mvn -Pbench test -Dbench=REGEX}. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] arguments) throws IOException, InterruptedException, RunnerException {
        Pattern wanted = Pattern.compile(arguments.length > 0 ? arguments[0] : ".");
        boolean glmnet = wanted.matcher(GlmnetComparison.class.getName()).find();
        boolean memory = wanted.matcher(PathMemory.class.getName()).find();
        try {
            new Runner(new OptionsBuilder()
                            .include(wanted.pattern())
                            .shouldFailOnError(true)
                            .build())
                    .run();
        } catch (NoBenchmarksException noJmhClass) {
            if (!glmnet && !memory) {
                throw new IllegalArgumentException("no benchmark matches " + wanted, noJmhClass);
            }
        }
        if (memory) {
            System.out.print("\n" + PathMemory.measure());
        }
        if (glmnet) {
            System.out.print("\n" + GlmnetComparison.measure());
        }
    }
}
