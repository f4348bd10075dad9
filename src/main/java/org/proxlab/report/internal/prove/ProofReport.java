package org.proxlab.report.internal.prove;

import static org.proxlab.report.Html.tag;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.proxlab.io.Names;
import org.proxlab.prove.internal.result.ExactNumber;
import org.proxlab.prove.internal.result.ExplicitExample;
import org.proxlab.prove.internal.result.ExplicitMember;
import org.proxlab.prove.internal.result.ProverResult;
import org.proxlab.prove.internal.result.ProverRun;
import org.proxlab.prove.internal.result.WrittenProof;
import org.proxlab.report.Html;
import org.proxlab.report.HtmlPage;
import org.proxlab.report.Numbers;
import org.proxlab.report.ResultTable;

/** The page of {@code prove}: for each theorem its statement and verdict, and then its proof or its counterexample. */
public final class ProofReport {
    /** Beyond this many theorems or draws, only those that do not hold are set out in full, unless all were stored. */
    private static final int MOST_IN_FULL = 60;

    private static final String STEP = "display: flex; flex-wrap: wrap; gap: 0 0.6rem; align-items: baseline;"
            + " padding: 0.45rem 0; border-bottom: 1px solid var(--line)";

    private static final String FORMULA = "max-width: 100%; overflow-x: auto; overflow-y: hidden; padding: 0.15rem 0";

    private ProofReport() {}

    /** Returns the page. */
    public static HtmlPage page(ProverRun run) {
        List<ProverResult> findings = run.findings();
        HtmlPage page = new HtmlPage(findings.size() == 1 ? findings.get(0).name() : "Theorems");
        run.warnings().stream().map(Names::printable).forEach(page::warning);
        Predicate<ProverResult> inFull = finding -> run.stored()
                || findings.size() <= MOST_IN_FULL
                || !finding.verdict().holds();
        Function<ProverResult, String> anchor = finding -> "theorem-" + (findings.indexOf(finding) + 1);
        if (findings.size() > 1) {
            page.paragraph(ProofSummary.tally(findings));
            if (!run.varied().isEmpty()) {
                WorstCasePlot.add(run, page);
            }
            page.table(ProofSummary.table(
                    run,
                    finding -> inFull.test(finding)
                            ? tag("a", finding.name()).with("href", "#" + anchor.apply(finding))
                            : finding.name(),
                    ProofReport::verdict));
        }
        for (ProverResult finding : findings.stream().filter(inFull).toList()) {
            if (findings.size() > 1) {
                page.add(tag("h2", finding.name()).with("id", anchor.apply(finding)));
            }
            add(finding, page);
        }
        return page.typeset();
    }

    private static void add(ProverResult finding, HtmlPage page) {
        page.paragraph(
                verdict(finding),
                finding.parameters().isEmpty() ? "" : " at " + finding.parameterText(),
                ". ",
                finding.explanation(),
                ProofSummary.ratioSentence(finding));
        page.code(finding.statement().strip());
        if (finding.roundings().size() > 1) {
            ResultTable table = new ResultTable("constant", "taken as");
            finding.roundings().forEach((constant, fraction) -> table.row(constant, fraction));
            page.add(tag("details", tag("summary", "The rounded constants"), table.html()));
        }
        finding.writtenProof()
                .ifPresent(proof -> add(proof, finding.provedFactor().orElseThrow(), page));
        finding.counterexample().ifPresent(example -> add(example, page));
    }

    private static void add(WrittenProof proof, ExactNumber factor, HtmlPage page) {
        page.add(tag("h3", "Proof"));
        String right = factor.text().equals("1") ? "the right side" : factor.brief() + " times the right side";
        if (!proof.steps().isEmpty()) {
            page.paragraph(
                    "Each line below is true of every instance. Multiply its larger side minus its smaller side by the"
                            + " multiplier before it, entry by entry for a matrix, and add the results. That sum is not negative.");
            List<Html> steps = proof.steps().stream()
                    .map(step -> tag(
                                    "li",
                                    formula(step.multiplier() + "\\;\\times"),
                                    formula("\\big[\\," + step.condition() + "\\,\\big]"),
                                    tag("div", step.description())
                                            .styled("muted")
                                            .with("style", "width: 100%; font-size: 0.85rem"))
                            .with("style", STEP))
                    .toList();
            page.add(tag("ol", steps).with("style", "padding: 0"));
        }
        String difference = "Take " + right + " minus the left side"
                + (proof.steps().isEmpty() ? "" : ", and subtract that sum") + ". ";
        if (proof.squares().isEmpty()) {
            page.paragraph(
                    difference,
                    proof.squareCount() == 0
                            ? "No unknown remains."
                            : "What remains is a sum of " + Numbers.count(proof.squareCount(), "square")
                                    + ", which the checker confirmed by an exact factorisation.");
        } else {
            page.paragraph(difference, "What remains is the sum of these terms, none of which can be negative:");
            proof.squares().forEach(square -> page.add(formula("+\\;" + square)));
        }
        page.add(tag(
                        "p",
                        "Numbers that end in dots are shortened here. The option --certificate stores the exact multipliers.")
                .styled("muted"));
    }

    private static void add(ExplicitExample example, HtmlPage page) {
        page.add(tag("h3", "Counterexample"));
        if (!example.otherUnknowns().isEmpty()) {
            page.code(String.join("\n", example.otherUnknowns()));
        }
        for (ExplicitMember member : example.members()) {
            page.paragraph(member.definition());
            if (!member.rows().isEmpty()) {
                ProofPictures.add(member, example.dimension(), page);
                page.table(ProofSummary.table(member));
            }
        }
        page.add(tag(
                "details",
                tag("summary", "Both sides exactly"),
                tag(
                        "pre",
                        "left  = " + example.left().text() + "\nright = "
                                + example.right().text())));
    }

    private static Html verdict(ProverResult finding) {
        return tag("span", finding.verdictText()).styled(finding.verdict().holds() ? "good" : "bad");
    }

    private static Html formula(String tex) {
        return tag("div", tag("code", tex).styled("language-math")).with("style", FORMULA);
    }
}
