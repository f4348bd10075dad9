package org.proxlab.report;

import java.util.Locale;
import org.proxlab.laws.Finding;
import org.proxlab.laws.LawReport;
import org.proxlab.laws.LawResult;

/** The outcome of {@code check} as JSON and as a page. Its text comes from the report itself, as tests need it too. */
public final class LawReports {
    private LawReports() {}

    /** Adds the fields of a report to a JSON object. */
    public static Json addTo(Json object, LawReport report) {
        return object.put("subject", report.subject())
                .put("seed", report.seed())
                .put("passed", report.passed())
                .put("laws", report.laws().stream().map(LawReports::json).toList())
                .put("notes", report.notes());
    }

    /** Adds the findings, the table of laws and the notes to a page. */
    public static HtmlPage addTo(HtmlPage page, LawReport report) {
        page.paragraph(Html.tag("strong", report.summary()).styled(report.passed() ? "good" : "bad"));
        for (LawResult law : report.rootCauses()) {
            Finding finding = law.finding().orElseThrow();
            page.add(Html.tag("h3", status(law), " " + law.name())).paragraph(finding.message());
            if (!finding.snippet().isEmpty()) {
                page.code(finding.snippet());
            }
        }
        ResultTable table = new ResultTable("law", "status", "inputs", "demand");
        for (LawResult law : report.laws()) {
            String cause =
                    law.cause().map(name -> " (explained by " + name + ")").orElse("");
            table.row(law.name(), status(law), law.inputs(), law.statement() + cause);
        }
        page.table(table);
        report.notes().forEach(page::paragraph);
        return page;
    }

    private static Html status(LawResult law) {
        String style = switch (law.status()) {
            case PASSED -> "good";
            case FAILED -> "bad";
            case WARNING -> "bad";
            case SKIPPED -> "muted";
        };
        return Html.tag("span", law.status().name().toLowerCase(Locale.ROOT)).styled(style);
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
