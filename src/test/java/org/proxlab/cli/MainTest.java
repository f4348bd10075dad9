package org.proxlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
    @Test
    void listsTheCommandsWhenGivenNothing() {
        Run run = Run.of();
        assertThat(run.exitCode()).isZero();
        assertThat(run.out()).contains("claims", "check", "fit", "disperse", "dro", "experiment");
    }

    @Test
    void printsItsVersion() {
        assertThat(Run.of("--version").out()).startsWith("proxlab ").hasLineCount(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"claims", "check", "fit", "disperse", "dro", "experiment"})
    void everyCommandHasHelpWithAnExample(String command) {
        Run run = Run.of(command, "--help");
        assertThat(run.exitCode()).isZero();
        assertThat(run.out())
                .contains("--json", "--seed", "Example", "  proxlab " + command)
                .matches("\\p{ASCII}*");
    }

    @Test
    void helpStatesTheLimitOfACount() {
        assertThat(Run.of("dro", "--help").out()).containsIgnoringWhitespaces("N may be from 1 to 10,000,000.");
    }

    @Test
    void anImpossibleFileNameIsExplained() {
        assertThat(Run.of("dro", "a\0b").err())
                .contains("is not a valid file name")
                .doesNotContain("Exception");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "clams|did you mean claims?",
                "claims --sed 1|did you mean --seed?",
                "claims --seed one|--seed",
                "dro absent.csv --starts 2000000000|--starts must be a whole number from 1 to 10,000,000, but is",
                "dro absent.csv --starts 99999999999999999999|--starts must be a whole number from 1 to 10,000,000",
                "disperse absent.csv --starts 0|--starts must be a whole number from 1 to",
                "dro absent.csv --max-iterations -1|--max-iterations must be a whole number from 0 to",
                "fit|(see 'proxlab fit --help')",
                "fit absent.csv --response y --lambda 1|absent.csv: no such file",
                "fit src --response y --lambda 1|src: this is a folder"
            })
    void badUsageIsOneLine(String arguments, String message) {
        Run run = Run.of((Object[]) arguments.split(" ", -1));
        assertThat(run.exitCode()).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).startsWith("proxlab: ").contains(message).hasLineCount(1);
    }
}
