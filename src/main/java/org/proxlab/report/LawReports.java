package org.proxlab.report;

import org.proxlab.laws.LawReport;
import org.proxlab.laws.LawResult;
import org.proxlab.report.internal.check.Findings;

/** The outcome of {@code check} as JSON and as a page. */
public final class LawReports {
    private LawReports() {}

    /** Adds the fields of a report to a JSON object. */
    public static Json addTo(Json object, LawReport report) {
        return object.put("subject", report.subject())
                .put("seed", report.seed())
                .put("passed", report.passed())
                .put("laws", report.laws().stream().map(LawReports::json).toList())
                .put("notes", report.notes())
                .put("warnings", report.warnings());
    }

    /** Adds the findings, the table of laws and the notes to a page. */
    public static HtmlPage addTo(HtmlPage page, LawReport report) {
        page.paragraph(Html.tag("strong", report.summary()).styled(report.passed() ? "good" : "bad"));
        report.gaps().forEach(page::warning);
        Findings findings = new Findings(report);
        findings.addCauses(page);
        page.table(findings.htmlTable());
        report.notes().forEach(page::paragraph);
        return page;
    }

    private static Json json(LawResult law) {
        Json object = new Json()
                .put("name", law.name())
                .put("status", law.status())
                .put("statement", law.statement())
                .put("inputs", law.inputs());
        law.finding()
                .ifPresent(finding -> object.put("message", finding.message())
                        .put("counterexample", finding.counterexample())
                        .put("snippet", finding.snippet()));
        law.cause().ifPresent(cause -> object.put("cause", cause));
        return object;
    }
}
