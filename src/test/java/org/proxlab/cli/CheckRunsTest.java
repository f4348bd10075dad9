package org.proxlab.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** What {@code check} keeps of a run that is interrupted, and from one run to the next. */
class CheckRunsTest extends PythonFamilies {
    /** A short run draws no fraction, so only a past failure leads it to 4/3. */
    private static final String SHORTCUT = """
            @family(power=(1, 4), method=["a", "b"])
            def test_shortcut(power, method): return ridge(1, 1 + (power == 4 / 3), shape=(None, None))
            """;

    @Test
    void aPastFailureIsTriedUntilItIsMended() throws IOException {
        Run first = check(SHORTCUT, "--tries", 160);

        assertThat(first.exitCode()).isOne();
        assertThat(check(SHORTCUT, "--tries", 20, "--cache", "none").exitCode()).isZero();
        assertThat(check(SHORTCUT, "--tries", 20).out()).contains("FAILED test_shortcut: minimises", "power = 1.333");
        assertThat(check(SHORTCUT.replace("1 + (", "1 + 0 * ("), "--tries", 20).exitCode())
                .isZero();
        assertThat(cacheFiles()).isEmpty();
    }

    @Test
    void aPastFailureLeavesASeedsReportAsItWasAndADamagedOneIsIgnored() throws IOException {
        Path file = Files.writeString(folder.resolve("Ridge.java"), """
                class Ridge {
                    double value(double[] x) { return x[0] * x[0] / 2; }
                    double[] prox(double[] x, double mu) { return new double[] {x[0] / 2}; }
                    int dimension = 1;
                }
                """);
        Run first = Run.of("check", file, "--tries", 40);
        assertThat(Run.of("check", file, "--tries", 40)).isEqualTo(first);

        Path cache = cacheFiles().get(0);
        String whole = Files.readString(cache);
        for (String damaged :
                List.of("", whole.substring(0, whole.length() - 3), whole.replace(".mu=", ".mu=-"), "\\" + "u12")) {
            Files.writeString(cache, damaged);
            Run run = Run.of("check", file, "--tries", 40);
            assertThat(run.out()).contains("FAILED minimises", "Past failures were not tried");
        }
        assertThat(Run.of("check", file, "--tries", 40)).isEqualTo(first);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void verdictsComeOneByOneAndSurviveAnInterruption() throws Exception {
        Process check = start("check", "--tries", 40, "--time-limit", 100, write("""
                test_sound = family(lambda: ridge(1, 1))
                built = []
                @family(weight=(1, 2))
                def test_faulty_then_slow(weight):
                    built.append(weight)
                    if len(built) == 3:
                        with open(__file__ + ".slow", "w") as file: file.write("now")
                        time.sleep(100)
                    return ridge(weight, 0)
                test_slow = family(lambda: time.sleep(100))
                """));
        BufferedReader output = check.inputReader(UTF_8);

        assertThat(output.lines()
                        .filter(line -> line.endsWith("test_sound: passed"))
                        .findFirst())
                .isPresent();
        awaitFile("library.py.slow");
        check.toHandle().destroy();

        assertThat(output.lines().collect(Collectors.joining("\n")))
                .containsPattern(
                        "test_sound +passed.*\ntest_faulty_then_slow +FAILED.* minimises.*\ntest_slow +unfinished")
                .contains("1 of 3 families FAILED, with 1 unfinished")
                .doesNotContain("responds");
        assertThat(check.waitFor()).isOne();
    }

    private List<Path> cacheFiles() throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve(".proxlab"))) {
            return files.filter(file -> file.toString().endsWith(".properties")).toList();
        }
    }
}
