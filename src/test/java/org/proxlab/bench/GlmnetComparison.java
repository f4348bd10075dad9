package org.proxlab.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.proxlab.models.regression.Fit;
import org.proxlab.models.regression.Regression;
import org.proxlab.report.Numbers;
import org.proxlab.report.ResultTable;

/** Lasso paths on wide and on tall data, in a new JVM and warm, beside glmnet's on the same numbers. */
final class GlmnetComparison {
    private static final int RUNS = 5;
    private static final String SCRIPT = "src/test/resources/bench/glmnet.R";

    private record Timing(double seconds, int lambdas, double relativeGap, String residentMegabytes) {}

    private interface Run {
        Timing time() throws IOException, InterruptedException;
    }

    private final GaussianData data;
    private final boolean zeroSum;
    private final ResultTable table =
            new ResultTable("path", "lambdas", "seconds", "times glmnet", "worst relative gap", "resident MB");
    private double glmnetSeconds;

    private GlmnetComparison(int rows, int columns) {
        this.data = GaussianData.of(rows, columns);
        this.zeroSum = columns > rows;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        new GlmnetComparison(1000, 5000).print();
        new GlmnetComparison(200_000, 50).print();
    }

    private void print() throws IOException, InterruptedException {
        Path file = Files.createTempFile("proxlab-bench", ".csv");
        try {
            data.writeCsv(file);
            Timing glmnet = glmnet(file, "1e-12");
            glmnetSeconds = glmnet.seconds();
            add("glmnet, thresh 1e-12", glmnet);
            add("glmnet, thresh 1e-24", glmnet(file, "1e-24"));
            add("glmnet, thresh 1e-7", glmnet(file, "1e-7"));
            add("./proxlab fit, new JVM", median(() -> command(file, List.of("./proxlab"))));
            add("java -jar, new JVM", median(() -> command(file, List.of("java", "-jar", "target/proxlab.jar"))));
        } finally {
            Files.delete(file);
        }
        add("warm", median(() -> warm(this::lasso)));
        add("warm, 2 unpenalised", median(() -> warm(() -> lasso().withUnpenalised(1, 2))));
        add("warm, bounds of 0.95", median(() -> warm(() -> lasso().withBounds(-0.95, 0.95))));
        if (zeroSum) {
            add("warm, unconstrained", median(() -> warm(() -> Regression.of(data.x(), data.y()))));
        }
        System.out.print((zeroSum ? "Zero-sum lasso" : "Lasso") + " paths on " + data.y().length + " x "
                + data.x()[0].length + ": medians of " + RUNS + " runs\n" + table.text() + "\n");
    }

    private void add(String name, Timing timing) {
        table.row(
                name,
                timing.lambdas(),
                Numbers.brief(timing.seconds()),
                Numbers.significant(timing.seconds() / glmnetSeconds, 2),
                Numbers.brief(timing.relativeGap()),
                timing.residentMegabytes());
    }

    private static Timing median(Run run) throws IOException, InterruptedException {
        List<Timing> timings = new ArrayList<>();
        while (timings.size() < RUNS) {
            timings.add(run.time());
        }
        timings.sort(Comparator.comparingDouble(Timing::seconds));
        return timings.get(RUNS / 2);
    }

    private static Timing glmnet(Path file, String threshold) throws IOException, InterruptedException {
        String[] words = Commands.output("Rscript", SCRIPT, file.toString(), Integer.toString(RUNS), threshold)
                .strip()
                .split(" ", -1);
        return new Timing(Double.parseDouble(words[0]), Integer.parseInt(words[1]), Double.parseDouble(words[2]), "");
    }

    private Regression lasso() {
        return zeroSum ? data.zeroSumLasso() : Regression.of(data.x(), data.y());
    }

    /** The time includes the copy that {@link Regression#of} takes. */
    private Timing warm(Supplier<Regression> model) {
        long start = System.nanoTime();
        List<Fit> path = model.get().path(100, 0.01);
        double seconds = (System.nanoTime() - start) / 1e9;
        double gap = path.stream()
                .mapToDouble(fit -> fit.dualityGap().orElseThrow() / fit.objective())
                .max()
                .orElseThrow();
        return new Timing(seconds, path.size(), gap, "");
    }

    /** The time is the command's own figure for solving, and the memory is that of the whole process. */
    private Timing command(Path file, List<String> program) throws IOException, InterruptedException {
        Path peak = Files.createTempFile("proxlab-bench", ".txt");
        try {
            String[] command = Stream.of(
                            List.of("/usr/bin/time", "-f", "%M", "-o", peak.toString()),
                            program,
                            List.of("fit", file.toString(), "--response=y", "--path", "--json"),
                            zeroSum ? List.of("--sum-to=0") : List.<String>of())
                    .flatMap(List::stream)
                    .toArray(String[]::new);
            JsonNode answer = new ObjectMapper().readTree(Commands.output(command));
            double gap = answer.get("path")
                    .valueStream()
                    .mapToDouble(fit -> fit.get("duality_gap").doubleValue()
                            / fit.get("objective").doubleValue())
                    .max()
                    .orElseThrow();
            long megabytes = Math.round(Long.parseLong(Files.readString(peak).strip()) * 1024 / 1e6);
            return new Timing(
                    answer.get("seconds").doubleValue(), answer.get("path").size(), gap, Long.toString(megabytes));
        } finally {
            Files.delete(peak);
        }
    }
}
