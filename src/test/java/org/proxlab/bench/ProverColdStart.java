package org.proxlab.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.proxlab.report.Numbers;
import org.proxlab.report.ResultTable;

/** The whole {@code ./proxlab prove} command, exact check included. */
final class ProverColdStart {
    private static final int RUNS = 3;

    private static final String FRANK_WOLFE = """
            function f: convex, smooth 1
            function K: indicator, diameter 1
            point solution minimises f + K
            point anywhere
            x = prox(K, anywhere, 1)
            for k = 0 to 9
              point corner[k] minimises K(corner[k]) + dot(corner[k], grad(f, x))
              x = (k * x + 2 * corner[k]) / (k + 2)
            end
            show f(x) - f(solution) <= 1 / 6
            """;

    private ProverColdStart() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path frankWolfe = Files.writeString(Files.createTempFile("frank-wolfe", ".theorem"), FRANK_WOLFE);
        Path usage = Files.createTempFile("proxlab-bench", ".txt");
        try {
            // The first run builds the jar and archives its classes.
            Commands.output("./proxlab", "prove", "--list");
            ResultTable table = new ResultTable("result", "seconds", "processor seconds", "MB");
            for (int steps : new int[] {10, 30, 45, 100}) {
                time(table, usage, "gradient-descent", "--set", "N=" + steps);
            }
            time(table, usage, "item", "--set", "N=15", "--set", "q=0.001");
            time(table, usage, frankWolfe.toString());
            time(table, usage, "fista", "--set", "N=25");
            time(table, usage, "halpern", "--set", "N=50");
            for (String id : List.of("gradient-descent-for-all", "fista-for-all", "criticality-rate-for-all")) {
                time(table, usage, id);
            }
            System.out.print("prove in a new JVM: the best of " + RUNS + " runs\n" + table.text());
        } finally {
            Files.delete(frankWolfe);
            Files.delete(usage);
        }
    }

    private static void time(ResultTable table, Path usage, String... arguments)
            throws IOException, InterruptedException {
        List<String> start = List.of("/usr/bin/time", "-f", "%U %S %M", "-o", usage.toString(), "./proxlab", "prove");
        double best = Double.POSITIVE_INFINITY;
        double work = Double.POSITIVE_INFINITY;
        long kilobytes = 0;
        String output = "";
        for (int run = 0; run < RUNS; run++) {
            long began = System.nanoTime();
            output = Commands.output(
                    Stream.concat(start.stream(), Stream.of(arguments)).toArray(String[]::new));
            best = Math.min(best, (System.nanoTime() - began) / 1e9);
            String[] used = Files.readString(usage).strip().split(" ", -1);
            work = Math.min(work, Double.parseDouble(used[0]) + Double.parseDouble(used[1]));
            kilobytes = Math.max(kilobytes, Long.parseLong(used[2]));
        }
        table.row(output.lines().findFirst().orElseThrow(), Numbers.brief(best), Numbers.brief(work), kilobytes / 1024);
    }
}
