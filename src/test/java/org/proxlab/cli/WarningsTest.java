package org.proxlab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the commands on tables say, and leave alone, when a result may not be what was meant. */
class WarningsTest {
    private static final String DATA = "x,group,y\n1,a,2.5\n2,b,4.1\n4,a,8.3\n7,b,14.9\n11,a,21.7\n13,b,26.2\n";

    @TempDir
    Path folder;

    private Run run(String input, String words) {
        return Run.withInput(input, (Object[]) words.replace("@", folder + "/").split(" ", -1));
    }

    private static List<String> warnings(Run run) {
        return run.json().get("warnings").valueStream().map(JsonNode::asText).toList();
    }

    private static String losses(String name, String dates) {
        String[] cells = dates.split(" ", -1);
        return "%s,A,B\n%s,1,-1\n%s,-1,3\n%s,0.5,0.25\n%s,-2,-1\n%s,0,0.75\n"
                .formatted(name, cells[0], cells[1], cells[2], cells[3], cells[4]);
    }

    @Test
    void aSoundRunHasNone() {
        Run run = run(DATA, "fit - --response y --lambda 0.1 --json");
        assertThat(warnings(run)).isEmpty();
        assertThat(run.err()).startsWith("note: ").contains("a category of 2 levels");
    }

    @Test
    void loosenessHasTheListToo() {
        assertThat(warnings(run("", "looseness --steps 1 --json"))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"fit - --response A --lambda 0.1", "predict @model.json -", "disperse - --radius 1", "dro - --radius 1"
    })
    void eachReachesTheTerminalTheJsonAndTheReport(String command) throws IOException {
        String data = losses("Date", "20240105 20240112 20240119 20240126 20240202");
        run(data, "fit - --response A --lambda 0 --save @model.json");
        Run run = run(data, command + " --json --report @page.html");
        assertThat(warnings(run)).singleElement().asString().contains("\"Date\"", "dates, such as 20240105");
        assertThat(run.err()).contains("warning: " + warnings(run).get(0));
        assertThat(Files.readString(folder.resolve("page.html"))).contains("dates, such as 20240105");
    }

    @ParameterizedTest
    @CsvSource({
        "when, 20240105 20231112 20240119 20240126 20240202",
        "when, 202401050930 202401050931 202401050932 202401050933 202401050934",
        "Date, 1052024 1122024 12192023 1262024 2022024",
        "date, 240105 240112 240119 240126 240202",
        "month, 202311 202312 202401 202402 202403",
        "TradeDate, 45296 45303 45310 45317 45324",
        "timestamp, 1704412800000 1705017600000 1705622400000 1706227200000 1706832000000",
        "Year, 2024 2023 2022 2021 2020",
        "week, 202401 202414 202427 202452 202501",
        "date_sold, 2024005 2024012 2023219 2024026 2024033",
        "Date, 19001 19002 19003 19004 19005",
        "Date, 2460315.5 2460322.5 2460329.5 2460336.5 2460343.5",
        "Date, 1.05 1.12 1.19 1.26 2.02",
        "time, 1991.496 1991.5 1991.504 1991.508 1991.512"
    })
    void droNeverInvestsInDates(String name, String dates) {
        Run run = run(losses(name, dates), "dro - --sum-to 1 --box=-0.5,1.5 --json");
        // With the weight w on A, the worst of 2w - 1 and 3 - 4w, 1/4 + w/4 and 3(1 - w)/4 is least at w = 11/17.
        assertThat(run.json().get("point").size()).isEqualTo(2);
        assertThat(run.json().at("/point/A").asDouble()).isCloseTo(11.0 / 17, within(1e-6));
        assertThat(warnings(run)).singleElement().asString().contains("left out", name);
    }

    @ParameterizedTest
    @CsvSource({
        "C, 45296 45303 45310 45317 45324, 1",
        "month, 45296 31303 52310 45317 22324, 1",
        "cost, 45296 31303 52310 45317 22324, 0",
        "cost, 20240105 20240112 20241319 20240126 20240202, 0",
        "asof, 20240105 20240105 20240105 20240112 20240112, 1",
        "Date, 5.01 12.01 19.01 26.01 2.02, 1",
        "date_weight, 3 1 4 1 5, 0",
        "date_weight, 1 2 4 7 9, 0"
    })
    void droKeepsWhatMayBeACost(String name, String values, int warnings) {
        Run run = run(losses(name, values), "dro - --sum-to 1 --box 0,1 --json");
        assertThat(run.json().get("point").has(name)).isTrue();
        assertThat(warnings(run)).hasSize(warnings);
    }

    @ParameterizedTest
    @CsvSource({"45296, 45303, 45310, 1", "45296, 45303, 45999, 0"})
    void aFewDayNumbersAreSuspectedOnlyIfEvenlySpaced(int first, int second, int third, int warnings) {
        String data = "C,A\n%d,1\n%d,-2\n%d,0.5\n".formatted(first, second, third);
        assertThat(warnings(run(data, "disperse - --radius 1 --json"))).hasSize(warnings);
    }

    @ParameterizedTest
    @CsvSource({"--cv 3 --time-limit 0", "--lambda 0.1 --max-iterations 0"})
    void anUnfinishedFitReplacesOnlyAnotherUnfinishedOne(String unfinished) throws IOException {
        String fit = "fit - --response y --json --save @model.json ";
        Path model = folder.resolve("model.json");
        for (int time = 0; time < 2; time++) {
            Run run = run(DATA, fit + unfinished);
            assertThat(run.err()).contains("wrote", "marked as NOT converged");
            assertThat(warnings(run)).anyMatch(warning -> warning.startsWith("NOT converged"));
        }
        assertThat(warnings(run(DATA, "predict @model.json - --json")))
                .anyMatch(text -> text.contains("NOT converged"));

        run(DATA, fit + "--lambda 0.1");
        String good = Files.readString(model);
        Run run = run(DATA, fit + unfinished);
        assertThat(run.exitCode()).isEqualTo(ExitCode.STOPPED_SHORT);
        assertThat(warnings(run)).anyMatch(warning -> warning.contains("model.json was left as it was"));
        assertThat(good).contains("\"converged\": true").isEqualTo(Files.readString(model));
    }
}
