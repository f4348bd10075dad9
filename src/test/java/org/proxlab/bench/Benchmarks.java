package org.proxlab.bench;

import java.util.List;
import java.util.regex.Pattern;
import org.openjdk.jmh.runner.NoBenchmarksException;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.proxlab.prove.CsdpComparison;

/** Runs the benchmarks whose class names match a regular expression: {@code mvn -Pbench test -Dbench=REGEX}. */
public final class Benchmarks {
    /** Measurements that JMH cannot make. Each gets its own JVM, since one can halve the speed of the next. */
    private static final List<Class<?>> STUDIES = List.of(
            SmoothingStepCost.class,
            PlainLoopComparison.class,
            SolverMemory.class,
            PathMemory.class,
            GlmnetComparison.class,
            CsdpComparison.class,
            ProverColdStart.class,
            CheckTimes.class);

    private Benchmarks() {}

    public static void main(String[] arguments) throws Exception {
        Pattern wanted = Pattern.compile(arguments.length > 0 ? arguments[0] : ".");
        List<Class<?>> studies = STUDIES.stream()
                .filter(study -> wanted.matcher(study.getName()).find())
                .toList();
        try {
            new Runner(new OptionsBuilder()
                            .include(wanted.pattern())
                            .shouldFailOnError(true)
                            .build())
                    .run();
        } catch (NoBenchmarksException noJmhClass) {
            if (studies.isEmpty()) {
                throw new IllegalArgumentException("no benchmark matches " + wanted, noJmhClass);
            }
        }
        for (Class<?> study : studies) {
            System.out.print("\n" + Commands.outputInNewJvm(study));
        }
    }
}
