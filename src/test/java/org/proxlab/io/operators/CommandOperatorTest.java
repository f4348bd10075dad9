package org.proxlab.io.operators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.proxlab.laws.LawReport;

class CommandOperatorTest extends FileCheck {
    @BeforeEach
    void needsAShell() {
        Programs.require("/bin/sh", "-c", "true");
    }

    /** Returns a server of the zero function, whose prox is this shell code. */
    private String server(String prox) throws IOException {
        return "cd '" + folder + "' && sh "
                + write("zero.sh", """
                echo starting
                while read -r request rest; do
                  case $request in
                    info) echo ok lipschitz=0 ;;
                    value) echo ok 0 ;;
                    prox) %s ;;
                  esac
                done
                """.formatted(prox)).getFileName();
    }

    private void assertEnded(String pidFile) throws IOException {
        long pid = Long.parseLong(Files.readString(folder.resolve(pidFile)).strip());
        // A process that has ended but is not yet reaped has no command.
        ProcessHandle.of(pid)
                .filter(process -> process.info().command().isPresent())
                .ifPresent(process -> assertThat(process.onExit()).succeedsWithin(10, TimeUnit.SECONDS));
    }

    @Test
    void aSoundServerPasses() throws IOException {
        OperatorCheck.ofCommand(server("echo ok ${rest#* }"), OPTIONS).assertPassed();
    }

    @Test
    void theSnippetIsTheRequestToRepeat() throws IOException {
        LawReport report = OperatorCheck.ofCommand(server("echo ok $rest"), OPTIONS);

        assertThat(finding(report, "finite").message()).endsWith("returned [1, 0], of length 2 instead of 1.");
        assertThat(finding(report, "finite").snippet()).isEqualTo("prox 1 0");
    }

    @Test
    void aHangIsReportedAndItsProcessesAreKilled() throws IOException {
        String command = server("echo $$ > server; sleep 600 & echo $! > child; wait");

        LawReport report = OperatorCheck.ofCommand(command, OPTIONS.withTimeLimit(Duration.ofSeconds(1)));

        assertThat(finding(report, "responds").message()).endsWith("did not return within 1 s.");
        assertEnded("server");
        assertEnded("child");
    }

    @Test
    void anOrphanDoesNotOutliveTheCheck() throws IOException {
        Programs.require("/usr/bin/setsid", "true");

        LawReport report = OperatorCheck.ofCommand(server("sleep 600 & echo $! > orphan; exit 3"), OPTIONS);

        assertThat(finding(report, "responds").message()).contains("ended the process with exit code 3");
        assertEnded("orphan");
    }

    @Test
    void aCommandThatDoesNotStartIsBadInput() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> OperatorCheck.ofCommand("echo no licence >&2; exit 9", OPTIONS))
                .withMessageEndingWith("ended the process with exit code 9; it last printed \"no licence\"");
    }
}
