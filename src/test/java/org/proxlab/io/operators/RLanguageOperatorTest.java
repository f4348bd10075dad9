package org.proxlab.io.operators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.proxlab.io.operators.internal.FailureCache;
import org.proxlab.io.operators.internal.Interpreters;
import org.proxlab.io.operators.internal.OperatorProgram;
import org.proxlab.laws.LawReport;

class RLanguageOperatorTest extends FileCheck {
    private static final String L1 = "value <- function(x) sum(abs(x))\n";

    @BeforeEach
    void needsR() {
        Programs.require("Rscript", "--version");
    }

    @Test
    void aSetThatPrintsAndReusesCommonNamesPasses() throws IOException {
        LawReport report = check("two points.R", """
                rho <- Inf
                c <- 2
                paste <- function(...) stop("not the server's")
                value <- function(x) all(abs(x) == c)
                prox <- function(x, mu) { cat("ok "); matrix(ifelse(x < 0, -c, c)) }
                """);

        report.assertPassed();
        assertThat(report.toString()).contains("needs a finite rho", "It began: \"ok ok");
    }

    @Test
    void theSnippetFailsUntilTheFaultIsMended() throws IOException {
        String faulty = L1 + "lipschitz <- function(n) 1\nprox <- function(x, mu) sign(x) * pmax(abs(x) - 1, 0)\n";
        String mended = faulty.replace("- 1", "- mu");

        LawReport report = check("l1.R", faulty);

        String snippet = finding(report, "minimises").snippet();
        assertThat(Programs.exitCode("Rscript", write("a.R", faulty + snippet).toString()))
                .isEqualTo(1);
        assertThat(Programs.exitCode("Rscript", write("b.R", mended + snippet).toString()))
                .isZero();
        assertThat(finding(report, "declared-lipschitz").message()).contains("constant 1 for length 2");
    }

    @Test
    void whatAProfileOrASubprocessPrintsIsIgnored() throws IOException {
        Path profile = write("profile", "cat('error: no mirror\\nWelcome! '); options(OutDec = ',')\n");
        Path rscript = write("Rscript", "#!/bin/sh\nR_PROFILE_USER='" + profile + "' exec Rscript \"$@\"\n");
        assumeTrue(rscript.toFile().setExecutable(true) && Programs.exitCode(rscript.toString(), "--version") == 0);
        Path file = write("l1.R", L1 + """
                system("printf 'ok 1'")
                prox <- function(x, mu) fft(fft(sign(x) * pmax(abs(x) - mu, 0)), inverse = TRUE) / length(x)
                """);

        try (OperatorProgram program =
                OperatorProgram.ofFile(file, new Interpreters("", rscript.toString()), OPTIONS)) {
            LawReport report = program.checkOperator(FailureCache.NONE);

            report.assertPassed();
            assertThat(report.toString()).contains("It began: \"error: no mirror\"");
        }
    }

    @Test
    void errorsAreShownWhetherInLoadingOrInACall() throws IOException {
        assertThat(finding(check("stops.R", L1 + "prox <- function(x, mu) stop('not yet')\n"), "finite")
                        .message())
                .isEqualTo("prox(x = [0], mu = 1) raised Error: not yet (stops.R:2).");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> check("half.R", L1))
                .withMessageEndingWith("defines no function prox");
    }
}
