package org.proxlab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PredictCommandTest {
    private static final String SAMPLES = "src/main/resources/samples/";
    private static final String STUDY = SAMPLES + "counts.tsv --transpose --join " + SAMPLES + "people.csv";

    @TempDir
    Path folder;

    /** Runs the words, with each "@" standing for the next of the paths. */
    private static Run run(String input, String words, Path... paths) {
        var next = Stream.of(paths).iterator();
        return Run.withInput(
                input,
                Arrays.stream(words.split(" "))
                        .map(word -> word.equals("@") ? next.next() : word)
                        .toArray());
    }

    @Test
    void goesFromRawFilesToPredictions() throws IOException {
        Path model = folder.resolve("model.json");
        Path report = folder.resolve("fit.html");
        String options = " --response bmi --composition Acidaminococcus:Zymophilus --unpenalised age,sex --cv 5";
        JsonNode fit = run("", "fit " + STUDY + options + " --json --save @ --report @", model, report)
                .json();
        String page = Files.readString(report);
        String path = page.substring(page.indexOf("<h2>Path"), page.indexOf("<h2>Coefficients"));
        assertThat(path).contains(">best<", ">one standard error<");
        fit.get("coefficients")
                .forEachEntry((term, value) ->
                        assertThat(path.contains(">" + term + "<")).as(term).isEqualTo(value.asDouble() != 0));
        assertThat(page).contains("Observed against predicted").doesNotContain("residuals of the certificate");

        Path table = folder.resolve("predictions.csv");
        JsonNode fresh = run("", "predict @ " + SAMPLES + "new-people.csv --json --output @", model, table)
                .json();
        assertThat(fresh.get("predictions")).hasSize(6);
        assertThat(Files.readAllLines(table)).startsWith("row,prediction", "N001," + fresh.at("/predictions/0"));

        // With a free intercept, least squares predicts the mean of its own rows.
        JsonNode own = run("", "predict @ " + STUDY + " --json", model).json();
        double mean = Files.readAllLines(Path.of(SAMPLES, "people.csv")).stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(',') + 1)))
                .average()
                .orElseThrow();
        assertThat(own.get("predictions")
                                .valueStream()
                                .mapToDouble(JsonNode::asDouble)
                                .sum()
                        / 96)
                .isCloseTo(mean, within(1e-9));
    }

    @Test
    void predictsTheShareOfThePositiveLabel() {
        Path model = folder.resolve("model.json");
        String data = "g,ill\na,yes\na,no\na,no\na,no\nb,yes\nb,no\n";
        run(data, "fit - --response ill --loss logistic --lambda 0 --save @", model);
        assertThat(run("g\nb\na\n", "predict @ -", model).out())
                .isEqualToIgnoringWhitespace("row probability of ill = yes 1 0.5 2 0.25");
    }

    @Test
    void anUnfinishedFitSaysSoWhereverItIsUsed() {
        Path model = folder.resolve("model.json");
        String data = "x,y\n1,2\n2,5\n4,4\n";
        Run fit = run(data, "fit - --response y --lambda 0.1 --method smoothing --max-iterations 2 --save @", model);
        assertThat(fit.exitCode()).isEqualTo(ExitCode.STOPPED_SHORT);
        assertThat(run(data, "predict @ -", model).err()).contains("NOT converged");
    }

    @Test
    void neverWritesOverAnInputOrLosesAModel() throws IOException {
        Path people = Files.writeString(folder.resolve("people.csv"), "id,y\nA,1\nB,3\n");
        Path model = folder.resolve("model.json");
        String data = "id,x\nA,1\nB,2\n";
        String fit = "fit - --response y --lambda 0 --join @ --save @";
        assertThat(run(data, fit, people, people).err()).contains("over the input");
        run(data, fit, people, model);
        String saved = Files.readString(model);
        assertThat(run("id,x\nA,1\nC,2\n", fit, people, model).exitCode()).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(run(data, "predict @ - --output @", model, model).err()).contains("over the input");
        assertThat(model).hasContent(saved);
    }
}
