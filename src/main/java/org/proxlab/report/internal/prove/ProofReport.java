package org.proxlab.report.internal.prove;

import static org.proxlab.report.Html.tag;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.proxlab.io.Names;
import org.proxlab.prove.internal.result.ExplicitExample;
import org.proxlab.prove.internal.result.ExplicitMember;
import org.proxlab.prove.internal.result.ProverResult;
import org.proxlab.prove.internal.result.ProverRun;
import org.proxlab.report.Html;
import org.proxlab.report.HtmlPage;
import org.proxlab.report.ResultTable;

/** The page of {@code prove}: for each theorem its statement and verdict, and then its proof or its counterexample. */
public final class ProofReport {
    /** Beyond this many theorems or draws, only those that do not hold are set out in full, unless all were stored. */
    private static final int MOST_IN_FULL = 60;

    private ProofReport() {}

    /** Returns the page. */
    public static HtmlPage page(ProverRun run) {
        List<ProverResult> findings = run.findings();
        HtmlPage page = new HtmlPage(findings.size() == 1 ? findings.get(0).name() : "Theorems");
        run.warnings().stream().map(Names::printable).forEach(page::warning);
        Predicate<ProverResult> inFull = finding -> run.stored() || findings.size() <= MOST_IN_FULL || !finding.holds();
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
                finding.parameterText().isEmpty() ? "" : " for " + finding.parameterText(),
                ". ",
                finding.explanation(),
                ProofSummary.ratioSentence(finding));
        ProofSummary.stepSentences(finding).forEach(page::paragraph);
        page.code(finding.statement().strip());
        if (finding.roundings().size() > 1) {
            ResultTable table = new ResultTable("constant", "taken as");
            finding.roundings().forEach((constant, fraction) -> table.row(constant, fraction));
            page.add(tag("details", tag("summary", "The rounded constants"), table.html()));
        }
        finding.writtenProof().ifPresent(proof -> new HtmlProof(page.add(tag("h3", "Proof"))).write(proof));
        ProofSummary.counterexample(finding).ifPresent(example -> add(example, page));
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
}
