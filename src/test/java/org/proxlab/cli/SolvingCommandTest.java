package org.proxlab.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the solving commands share, seen through {@code fit}. */
class SolvingCommandTest {
    /** Here y = 1000 a + 2 b exactly. */
    private static final String DATA = "y,a,b\n1000,1,0\n2,0,1\n1002,1,1\n2006,2,3\n";

    @TempDir
    Path folder;

    private static Run fit(String table, String options, Object... more) {
        List<Object> arguments = new ArrayList<>(List.of(("fit - --response y " + options).split(" ", -1)));
        arguments.addAll(List.of(more));
        return Run.withInput(table.replace("/", "\n"), arguments.toArray());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "y,a,b/1000,1,0/2,0,1/9,NA,9/1002,1,1|--drop-missing|left out 1 row with missing values (line 4)",
                "y,a,b/g,kg,m/1000,1,0/2,0,1/1002,1,1/Total,2,2|--skip-lines 2,6-7|''",
                "y;a;b/1.000;1;0/2;0;1/1.002;1;1|--decimal comma|''",
                "y;a;b/1000;1,000;0/2;0;1/1002;1;1|--decimal comma|''",
                "y:a:b/1000:1:0/2:0:1/1002:1:1|--separator :|''",
                "id,Y,a,b,x/p,1000,1,0,/q,2,0,1,/r,1002,1,1,|--ignore ID,x|''"
            })
    void anOptionSettlesWhatWasRefused(String table, String option, String notice) {
        assertThat(fit(table, "--lambda 0").exitCode()).isEqualTo(ExitCode.BAD_INPUT);
        Run run = fit(table, "--lambda 0 --json " + option);
        assertThat(run.json().at("/coefficients/a").asDouble()).isCloseTo(1000, within(1e-3));
        assertThat(run.err()).contains(notice);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--tolerance -1|--tolerance must be finite and not negative",
                "--time-limit NaN|--time-limit must be finite",
                "--max-iterations -1|--max-iterations must be a whole number from 0",
                "--sum-to Infinity|--sum-to must be finite",
                "--audit|need --method smoothing or --method epochs",
                "--method smoothing --alpha 1|alpha must lie strictly between 0 and 1",
                "--method newton|one of auto, multipliers, smoothing, epochs",
                "--tolerance 0,5|must be a number",
                "--encoding klingon|--encoding must be",
                "--separator ab|--separator must be",
                "--decimal x|--decimal must be",
                "--skip-lines 3-1|--skip-lines takes",
                "--ignore aa|did you mean \"a\"?",
                "--ignore a,b|no column besides",
                "--constraints -|only one table can come from standard input"
            })
    void refusesOptionsOutOfRange(String option, String message) {
        Run run = fit(DATA, "--lambda 1 " + option);
        assertThat(run.exitCode()).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(run.err()).contains(message).hasLineCount(1);
    }

    @Test
    void neverDropsAConstraint() throws IOException {
        Path constraints = Files.writeString(folder.resolve("c.csv"), "a,b\n1,-1\n1,\n");
        assertThat(fit(DATA, "--lambda 1 --drop-missing --constraints", constraints)
                        .err())
                .contains("c.csv, line 3, column \"b\": the value is missing; write 0");
    }

    @Test
    void neverWritesOverAnInput() throws IOException {
        Path constraints = Files.writeString(folder.resolve("c.csv"), "a,b\n1,-1\n");
        Run run = fit(DATA, "--lambda 1 --constraints", constraints, "--output", folder.resolve("./c.csv"));
        assertThat(run.exitCode()).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(run.err()).contains("over the input");
        assertThat(constraints).hasContent("a,b\n1,-1\n");
    }

    @Test
    void namesStayTextInBothFiles() {
        Path page = folder.resolve("fit.html");
        Path table = folder.resolve("fit.csv");
        fit("y,<img src=x>,=1+1/1,1,0/2,0,1/4,1,1", "--lambda 0.01 --report", page, "--output", table);
        assertThat(page).content(UTF_8).contains("&lt;img src=x&gt;").doesNotContain("<img");
        assertThat(table).content(UTF_8).contains("'=1+1");
    }

    @Test
    void aRunThatStopsShortSaysByHowMuchAndIsAudited() {
        String options = "--lambda 1 --method smoothing --max-iterations 20 --audit";
        Path page = folder.resolve("fit.html");
        Run run = fit(DATA, options, "--report", page);
        assertThat(page).content(UTF_8).containsPattern("</h1>\\s*<p class=\"warning\">NOT converged");
        assertThat(run.exitCode()).isEqualTo(ExitCode.STOPPED_SHORT);
        assertThat(run.out())
                .contains("NOT converged", "times the tolerance 1e-8", "every inequality held")
                .containsPattern("descent-step .* <= .* held");
        JsonNode json = fit(DATA, options + " --json").json();
        assertThat(json.get("status").asText()).isEqualTo("iteration_limit");
        assertThat(json.at("/audit/held").asBoolean()).isTrue();
        assertThat(json.at("/audit/checks").findValuesAsText("id")).contains("descent-step");
    }

    @Test
    @Timeout(60)
    @DisabledOnOs(OS.WINDOWS)
    void anInterruptedSolvePrintsItsBestPointAndReplacesNoFile() throws Exception {
        Path data = Files.writeString(folder.resolve("data.csv"), DATA);
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "fit",
                data.toString()));
        command.addAll(List.of("--response y --lambda 1 --method smoothing --tolerance 0 --max-iterations 999999999999"
                .split(" ", -1)));
        Path model = Files.writeString(folder.resolve("model.json"), "earlier");
        Path table = Files.writeString(folder.resolve("table.csv"), "earlier");
        Path page = folder.resolve("new.html");
        command.addAll(List.of("--save=" + model, "--output=" + table, "--report=" + page));
        Process process = new ProcessBuilder(command).start();
        try {
            // The first progress line shows that the solve is under way.
            assertThat(process.errorReader(UTF_8).lines().anyMatch(line -> line.contains("stationarity")))
                    .isTrue();
            process.toHandle().destroy();
            assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
                    .contains("interrupted", "objective");
            assertThat(process.waitFor()).isEqualTo(ExitCode.STOPPED_SHORT);
            assertThat(model).hasContent("earlier");
            assertThat(table).hasContent("earlier");
            assertThat(page).content().contains("interrupted");
        } finally {
            process.destroyForcibly();
        }
    }
}
