package org.proxlab.io.operators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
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
    void errorsAreShownWhetherInLoadingOrInACall() throws IOException {
        assertThat(finding(check("stops.R", L1 + "prox <- function(x, mu) stop('not yet')\n"), "finite")
                        .message())
                .isEqualTo("prox(x = [0], mu = 1) raised Error: not yet.");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> check("half.R", L1))
                .withMessageEndingWith("the file defines no function prox");
    }
}
