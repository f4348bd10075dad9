package org.proxlab.bench;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.NoBenchmarksException;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs the benchmarks whose class names match a regular expression: {@code mvn -Pbench test -Dbench=REGEX}. */
public final class Benchmarks {
    /** A measurement that JMH cannot make, which returns its own table. */
    private record Study(Class<?> owner, Callable<String> table) {}

    private Benchmarks() {}

    public static void main(String[] arguments) throws Exception {
        Pattern wanted = Pattern.compile(arguments.length > 0 ? arguments[0] : ".");
        List<Study> studies = Stream.of(
                        new Study(SmoothingStepCost.class, SmoothingStepCost::measure),
                        new Study(PathMemory.class, PathMemory::measure),
                        new Study(GlmnetComparison.class, GlmnetComparison::measure))
                .filter(study -> wanted.matcher(study.owner().getName()).find())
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
        for (Study study : studies) {
            System.out.print("\n" + study.table().call());
        }
    }
}
