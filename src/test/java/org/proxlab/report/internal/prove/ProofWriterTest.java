package org.proxlab.report.internal.prove;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.proxlab.prove.internal.result.WrittenProof;
import org.proxlab.prove.internal.result.WrittenProof.Inequality;
import org.proxlab.prove.internal.result.WrittenProof.Step;
import org.proxlab.report.HtmlPage;

class ProofWriterTest {
    private static final Inequality TANGENT =
            new Inequality("f at x[k-1], from below by its tangent at best", "f(x[k-1]) >= f(best)", "k + 1 / L");

    private static final WrittenProof INDUCTION = new WrittenProof(List.of(
            new Step("The first pass", "a[1] <= a[0]", List.of(), List.of(), true),
            new Step("Each later pass", "a[k] <= a[k-1]", List.of(TANGENT), List.of("sqrt(q) * |x[k]|^2"), false)));

    @Test
    void writesTitledStepsAsText() {
        assertThat(TextProof.of(INDUCTION).replaceAll("\\s+", " "))
                .containsSubsequence(
                        "The first pass",
                        "too long to print",
                        "Each later pass",
                        "a[k] <= a[k-1]",
                        "(k + 1 / L) times [f(x[k-1]) >= f(best)]",
                        "sqrt(q) * |x[k]|^2");
    }

    @Test
    void typesetsWeightsThatAreFormulasAndTheNamesInAReason() {
        HtmlPage page = new HtmlPage("induction");
        new HtmlProof(page).write(INDUCTION);
        assertThat(page.render())
                .containsSubsequence(
                        "<h4>Each later pass</h4>", "\\Bigl(k + \\dfrac{1}{L}\\Bigr)\\;\\times",
                        ">x_{k - 1}</code>, from below by its tangent at <code", "\\sqrt{q}");
    }
}
