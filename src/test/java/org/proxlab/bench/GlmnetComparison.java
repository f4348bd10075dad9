package org.proxlab.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.proxlab.cli.Main;
import org.proxlab.models.regression.Fit;
import org.proxlab.report.Numbers;
import org.proxlab.report.ResultTable;

/** The 1000 × 5000 zero-sum path, warm and in a new JVM, beside glmnet's unconstrained path on the same numbers. */
final class GlmnetComparison {
    private static final int RUNS = 5;
    private static final String DEFAULT_THRESHOLD = "1e-7";
    private static final String SCRIPT = "src/test/resources/bench/glmnet.R";

    private record Timing(String name, double seconds, int lambdas, double relativeGap) {}

    private GlmnetComparison() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        GaussianData data = GaussianData.of(1000, 5000);
        Path file = Files.createTempFile("proxlab-bench", ".csv");
        try {
            data.writeCsv(file);
            Timing glmnet = glmnet(file, "1e-12");
            ResultTable table = new ResultTable("path", "lambdas", "seconds", "times glmnet", "worst relative gap");
            for (Timing timing : List.of(glmnet, glmnet(file, DEFAULT_THRESHOLD), warm(data), cold(file))) {
                table.row(
                        timing.name(),
                        timing.lambdas(),
                        Numbers.brief(timing.seconds()),
                        Numbers.significant(timing.seconds() / glmnet.seconds(), 2),
                        Numbers.brief(timing.relativeGap()));
            }
            System.out.print("Lasso paths on 1000 x 5000: the best of " + RUNS + " runs, but one run in a new JVM\n"
                    + table.text());
        } finally {
            Files.delete(file);
        }
    }

    private static Timing glmnet(Path file, String threshold) throws IOException, InterruptedException {
        List<String> words =
                List.of(Commands.output("Rscript", SCRIPT, file.toString(), Integer.toString(RUNS), threshold)
                        .strip()
                        .split(" "));
        return new Timing(
                "glmnet " + words.get(0) + ", unconstrained, thresh " + threshold,
                Double.parseDouble(words.get(1)),
                Integer.parseInt(words.get(2)),
                Double.parseDouble(words.get(3)));
    }

    private static Timing warm(GaussianData data) {
        return Stream.generate(() -> timePath(data))
                .limit(RUNS)
                .min(Comparator.comparingDouble(Timing::seconds))
                .orElseThrow();
    }

    private static Timing timePath(GaussianData data) {
        long start = System.nanoTime();
        List<Fit> path = data.zeroSumPath();
        double seconds = (System.nanoTime() - start) / 1e9;
        double gap = path.stream()
                .mapToDouble(fit -> fit.dualityGap().orElseThrow() / fit.objective())
                .max()
                .orElseThrow();
        return new Timing("proxlab, zero-sum", seconds, path.size(), gap);
    }

    private static Timing cold(Path file) throws IOException, InterruptedException {
        JsonNode answer = new ObjectMapper()
                .readTree(Commands.outputInNewJvm(
                        Main.class, "fit", file.toString(), "--response=y", "--sum-to=0", "--path", "--json"));
        double gap = answer.get("path")
                .valueStream()
                .mapToDouble(fit -> fit.get("duality_gap").doubleValue()
                        / fit.get("objective").doubleValue())
                .max()
                .orElseThrow();
        return new Timing(
                "proxlab fit, zero-sum, new JVM",
                answer.get("seconds").doubleValue(),
                answer.get("path").size(),
                gap);
    }
}
