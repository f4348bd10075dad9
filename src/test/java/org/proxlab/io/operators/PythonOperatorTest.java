package org.proxlab.io.operators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.proxlab.laws.LawReport;
import org.proxlab.laws.LawResult.Status;

class PythonOperatorTest extends FileCheck {
    private static final String SQUARE = """
            import numpy as np
            def value(x): return x @ x / 2
            """;

    @BeforeEach
    void needsPython() {
        Programs.require(OperatorCheck.DEFAULT_PYTHON, "-c", "import numpy");
    }

    @Test
    void aSetThatPrintsAndReturnsListsPassesAndLeavesNoFile() throws IOException {
        write("bounds.py", "HIGH = 2\n");
        LawReport report = check("box.py", """
                import os, sys
                from bounds import HIGH
                print("ok 1 2 3", sys.stdin.read())
                dimension = 3
                def value(x): return (abs(x) <= HIGH).all()
                def prox(x, mu):
                    os.write(1, b"error ")
                    return x if value(x) else [max(-HIGH, min(HIGH, t)) for t in x]
                if __name__ == "__main__": sys.exit(1)
                """);

        report.assertPassed();
        assertThat(report.toString()).contains("of length 3 and", "It began: \"ok 1 2 3\"");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("box.py", "bounds.py");
    }

    @Test
    void theSnippetFailsUntilTheFaultIsMended() throws IOException {
        String faulty = SQUARE + "def prox(x, mu): return x / 2\n";
        String mended = SQUARE + "def prox(x, mu): return x / (1 + mu)\n";

        String snippet = finding(check("square.py", faulty), "minimises").snippet();

        assertThat(Programs.exitCode(OperatorCheck.DEFAULT_PYTHON, "-c", faulty + snippet))
                .isEqualTo(1);
        assertThat(Programs.exitCode(OperatorCheck.DEFAULT_PYTHON, "-c", mended + snippet))
                .isZero();
    }

    @Test
    void badMannersCrossTheProcessBoundary() throws IOException {
        LawReport report = check("rude.py", SQUARE + """
                dimension = 2
                buffer = np.zeros(2)
                lipschitz = lambda n: n
                def prox(x, mu):
                    x /= 1 + mu
                    buffer[:] = x
                    return buffer
                """);

        assertThat(finding(report, "input-untouched").message()).contains("overwrote its input");
        assertThat(finding(report, "stateless").message()).contains("the next call overwrote that array");
        assertThat(finding(report, "declared-lipschitz").message()).contains("constant 2 for length 2");
    }

    @Test
    void aCachedStepIsToldApartFromAWrongFormula() throws IOException {
        LawReport report = check("cached.py", SQUARE + """
                dimension = 1
                cache = {}
                def prox(x, mu): return x[0] / cache.setdefault("factor", 1 + mu)
                """);

        assertThat(finding(report, "stateless").message()).contains("as the first call to a fresh copy");
        assertThat(report.law("minimises").cause()).contains("stateless");
    }

    @Test
    void anExceptionIsShownWithItsLine() throws IOException {
        LawReport report = check("raises.py", SQUARE + "def prox(x, mu): return x / (1 + mu) + 0 * x[1]\n");

        assertThat(finding(report, "finite").message())
                .startsWith("prox(x = [0], mu = 1) raised IndexError: index 1 is out of bounds")
                .endsWith("(raises.py:3).");
    }

    @Test
    void anExitIsAFailureThatQuotesTheLastWords() throws IOException {
        LawReport report = check("exits.py", SQUARE + "def prox(x, mu): raise SystemExit('enough')\n");

        assertThat(report.law("responds").status()).isEqualTo(Status.FAILED);
        assertThat(finding(report, "responds").message())
                .endsWith("ended the process with exit code 1; it last printed \"enough\".");
    }

    @Test
    void aFileThatCannotBeLoadedIsBadInput() throws IOException {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> check("syntax.py", "\ndef value(x) return 0\n"))
                .withMessageContainingAll("cannot load", "SyntaxError", "line 2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> check("half.py", SQUARE))
                .withMessageEndingWith("the file defines no function prox(x, mu)");
        Path file = write("any.py", SQUARE);
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        OperatorCheck.ofFile(file, folder.resolve("absent").toString(), OPTIONS))
                .withMessageEndingWith("name one with --python");
    }
}
