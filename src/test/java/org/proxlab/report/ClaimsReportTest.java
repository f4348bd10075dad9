package org.proxlab.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.proxlab.check.Comparison;
import org.proxlab.check.Convergence;
import org.proxlab.check.Outcome;
import org.proxlab.check.Verdict;
import org.proxlab.check.Witness;

class ClaimsReportTest {
    private static final String WITH_A_NOTE = "power-increment-bound";

    private static final String PAGE = ClaimsReport.page(
                    List.of(
                            outcome(WITH_A_NOTE, Verdict.HOLDS, null),
                            outcome("misprint", Verdict.REFUTED, WITH_A_NOTE),
                            outcome("surprise", Verdict.REFUTED, null, "refuted by <x>")),
                    outcome -> "rerun " + outcome.id())
            .render();

    private static Outcome outcome(String id, Verdict verdict, String correction, String... surprises) {
        boolean holds = verdict == Verdict.HOLDS;
        double[] steps = {1, 10, 100};
        return new Outcome(
                id,
                "Lemma A.3",
                surprises.length == 0 ? verdict : Verdict.HOLDS,
                verdict,
                1,
                40,
                new double[40],
                Optional.of(new Witness(Map.of("K", 1), Comparison.atMost(3, 4))),
                List.of(new Outcome.ControlOutcome("a smaller constant", true)),
                holds ? Optional.empty() : Optional.of(new Witness(Map.of("K", 7), Comparison.atMost(5, 4))),
                Optional.empty(),
                Optional.ofNullable(correction),
                holds ? Optional.of(new Convergence("residual", steps, steps, steps)) : Optional.empty(),
                List.of(surprises));
    }

    private static String between(String start, String end) {
        return PAGE.substring(PAGE.indexOf(start), PAGE.indexOf(end));
    }

    @Test
    void putsSurprisesAndErrataFirst() {
        assertThat(between("<body>", "<script>"))
                .containsSubsequence(
                        "id=\"surprise\"",
                        "refuted by &lt;x&gt;",
                        "id=\"misprint\"",
                        "K = 7",
                        "Repair.",
                        "id=\"part-All-claims\"",
                        "id=\"" + WITH_A_NOTE + "\"");
    }

    @Test
    void showsAClaimWithItsStatementEvidenceAndCommand() {
        assertThat(between("id=\"" + WITH_A_NOTE + "\"", "<script>"))
                .containsSubsequence(
                        "language-math",
                        "Holds on 40 instances · tightness 0.75 · 1 of 1 control caught",
                        "instances against lhs / rhs",
                        "the bound",
                        "a smaller constant",
                        "rerun " + WITH_A_NOTE);
    }

    @Test
    void needsNothingFromOutside() {
        assertThat(between("<head>", "<script>"))
                .contains("url(data:font/woff2")
                .doesNotContainPattern("url\\((?!data:)|src=\"|href=\"(?!#|https:)");
    }

    @Test
    void adaptsTheNotesToAPageThatStandsAlone() {
        String notes =
                "$`a<b`$, $`c`$ by `here`, [near](a.md#here), [far](a.md#gone), [claim](../org/proxlab/A.java) <b>";
        assertThat(new Markdown(Set.of("here")).render(notes))
                .hasToString("<p><code class=\"language-math\">a&lt;b</code>, <code class=\"language-math\">c</code> by"
                        + " <a href=\"#here\"><code>here</code></a>, <a href=\"#here\">near</a>, far,"
                        + " claim <code>A.java</code> &lt;b&gt;</p>\n");
    }
}
