package org.proxlab.io.operators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.proxlab.io.operators.internal.Interpreters;
import org.proxlab.io.operators.internal.OperatorProgram;
import org.proxlab.laws.LawReport;
import org.proxlab.laws.LawResult;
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
    void overwrittenArraysAreSeenAcrossTheProcessBoundary() throws IOException {
        LawReport report = check("overwrites.py", SQUARE + """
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
    void anExceptionFromALibraryNamesTheLibraryAndItsCaller() throws IOException {
        write("mylib/core.py", """
                import numpy as np
                def shrink(x, mu):
                    return np.linalg.inv(x)
                """);

        LawReport report = check("calls.py", SQUARE + """
                from mylib.core import shrink
                def prox(x, mu): return shrink(x, mu)
                """);

        assertThat(finding(report, "finite").message())
                .containsPattern(
                        "\\(numpy/linalg/\\w+.py:\\d+, called from mylib/core.py:3, called from calls.py:4\\)");
    }

    @Test
    void aLongMessageIsCutBetweenNumbers() throws IOException {
        LawReport report = check("long.py", SQUARE + "def prox(x, mu): raise KeyError(*[1.25e-17] * 99)\n");

        assertThat(finding(report, "finite").message()).endsWith("1.25e-17, ... (long.py:3).");
    }

    @Test
    void anImaginaryPartIsJudgedByItsSize() throws IOException {
        String sound = SQUARE + "def prox(x, mu): return np.fft.ifft(np.fft.fft(x) / (1 + mu))";

        check("fft.py", sound).assertPassed();
        assertThat(check("fft.py", sound + " + 1e-3j").law("finite").status()).isEqualTo(Status.FAILED);
    }

    @Test
    void noImportCountsAgainstACall() throws IOException {
        write("slow.py", "import time; time.sleep(2.2)");
        Path file = write("lazy.py", """
                import os, time
                is_first = not os.path.exists(__file__ + ".started")
                if not is_first: time.sleep(2.2)
                open(__file__ + ".started", "w").close()
                dimension = 1
                def value(x): return x[0] ** 2 / 2
                def prox(x, mu):
                    if is_first: import slow
                    return x / 2
                """);

        LawReport report =
                OperatorCheck.ofFile(file, OperatorCheck.DEFAULT_PYTHON, OPTIONS.withTimeLimit(Duration.ofSeconds(2)));

        assertThat(report.rootCauses()).extracting(LawResult::name).containsExactly("minimises");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pkg/ops.py            | from .util import shrink
            pkg/deep/ops.py       | from ..util import shrink
            pkg/ops.py            | from pkg.util import shrink
            pkg/ops.py            | from util import shrink
            tests/ops.py          | from pkg.util import shrink
            tests/ops.py          | from inner.util import shrink
            src/inner/ops.py      | from .util import shrink
            broken/ops.py         | from util import shrink
            """)
    void aFileMayBelongToAPackage(String name, String imports) throws IOException {
        write("pyproject.toml", "");
        write("pkg/__init__.py", name.equals("pkg/ops.py") ? "from .ops import prox" : "");
        write("pkg/decimal.py", "raise ImportError('this must not hide the standard library')");
        write("broken/__init__.py", "import absent");
        for (String place : List.of("pkg", "src/inner", "broken")) {
            write(place + "/util.py", "import decimal\ndef shrink(x, mu): return x / (1 + mu)");
        }
        Path file = write(name, SQUARE + imports + "\nprox = shrink");

        try (OperatorProgram program = OperatorProgram.ofFile(file, Interpreters.DEFAULT, OPTIONS)) {
            assertThat(program.familyNames()).isEmpty();
        }
    }

    @Test
    void anExitIsAFailureThatQuotesTheLastLines() throws IOException {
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
                .withMessageEndingWith("defines no function prox(x, mu)");
        Path file = write("any.py", SQUARE);
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        OperatorCheck.ofFile(file, folder.resolve("absent").toString(), OPTIONS))
                .withMessageEndingWith("name one with --python");
    }
}
