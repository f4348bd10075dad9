package org.proxlab.report.internal.check;

import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.proxlab.laws.LawReport;
import org.proxlab.report.CatalogueReport;
import org.proxlab.report.HtmlPage;
import org.proxlab.report.Json;
import org.proxlab.report.LawReports;

/** The outcome of {@code check} in each form of output. The text has the tables of laws only if they are asked for. */
public record CheckOutput(boolean passed, Supplier<Json> json, Supplier<String> text, Supplier<HtmlPage> page) {
    public static CheckOutput of(LawReport report, boolean withTable) {
        return new CheckOutput(
                report.passed(),
                () -> LawReports.addTo(new Json(), report),
                () -> new Findings(report).text(withTable),
                () -> LawReports.addTo(new HtmlPage("Check of " + report.subject()), report));
    }

    public static CheckOutput of(FamiliesReport all, boolean withTables) {
        return new CheckOutput(all.passed(), all::json, () -> all.text(withTables), all::page);
    }

    public static CheckOutput of(CatalogueReport all, boolean withTables) {
        Supplier<String> text = () -> all.reports().values().stream()
                        .filter(report -> withTables)
                        .map(report -> new Findings(report).text(true) + "\n")
                        .collect(Collectors.joining())
                + all.text();
        return new CheckOutput(all.passed(), all::json, text, all::page);
    }
}
