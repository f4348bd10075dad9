package org.proxlab.report;

import java.util.List;
import java.util.Map;
import org.proxlab.laws.LawReport;
import org.proxlab.laws.LawResult;
import org.proxlab.laws.LawResult.Status;
import org.proxlab.report.internal.check.Findings;

/**
 * The outcome of {@code check --builtin all}.
 *
 * @param reports each operator's report by its name, in the order of printing
 * @param draws how many sets of parameters each operator was checked with
 */
public record CatalogueReport(Map<String, LawReport> reports, int draws, long seed) {
    /** Returns whether every operator passed. */
    public boolean passed() {
        return failures().isEmpty();
    }

    /** Returns a line for each operator, and the root causes of any that failed. */
    public String text() {
        StringBuilder text = new StringBuilder(table().text()).append('\n');
        failures()
                .forEach(report -> text.append(new Findings(report).text(false)).append('\n'));
        warnings().forEach(warning -> text.append("warning: ").append(warning).append('\n'));
        return text.append(summary()).append('\n').toString();
    }

    /** Returns {@code passed} and the list {@code operators}. */
    public Json json() {
        List<Json> operators = reports.entrySet().stream()
                .map(entry -> LawReports.addTo(new Json().put("name", entry.getKey()), entry.getValue()))
                .toList();
        return new Json().put("passed", passed()).put("operators", operators).put("warnings", warnings());
    }

    /** Returns the table, and then each operator's report. */
    public HtmlPage page() {
        HtmlPage page =
                new HtmlPage("Check of the catalogue").paragraph(summary()).table(table());
        reports.forEach((name, report) -> LawReports.addTo(page.heading(name), report));
        return page;
    }

    private List<String> warnings() {
        return reports.entrySet().stream()
                .flatMap(entry -> entry.getValue().warnings().stream().map(warning -> entry.getKey() + ": " + warning))
                .toList();
    }

    private List<LawReport> failures() {
        return reports.values().stream().filter(report -> !report.passed()).toList();
    }

    private String summary() {
        return (reports.size() - failures().size()) + " of " + Numbers.count(reports.size(), "operator")
                + " passed, each with " + draws + " random sets of parameters (seed " + seed + ").";
    }

    private ResultTable table() {
        ResultTable table = new ResultTable("operator", "verdict", "laws held", "warnings");
        reports.forEach((name, report) -> table.row(
                name,
                report.passed() ? "passed" : "FAILED",
                named(report, Status.PASSED).size(),
                String.join(", ", named(report, Status.WARNING))));
        return table;
    }

    private static List<String> named(LawReport report, Status status) {
        return report.laws().stream()
                .filter(law -> law.status() == status)
                .map(LawResult::name)
                .toList();
    }
}
