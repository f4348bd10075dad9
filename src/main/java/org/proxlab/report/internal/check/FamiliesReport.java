package org.proxlab.report.internal.check;

import static org.proxlab.report.Html.tag;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.proxlab.laws.internal.family.FamilyReport.Verdict;
import org.proxlab.report.HtmlPage;
import org.proxlab.report.Json;
import org.proxlab.report.Numbers;
import org.proxlab.report.ResultTable;

/**
 * The outcome of {@code check} on a file of families: a line for each, and then the root causes.
 *
 * @param subject the file or the command
 */
public record FamiliesReport(String subject, List<FamilyOutput> families, List<String> notes, long seed) {
    public boolean passed() {
        return !hasFailure() && unfinished() == 0;
    }

    public boolean hasFailure() {
        return count(Verdict.FAILED) > 0;
    }

    public long unfinished() {
        return count(Verdict.UNFINISHED);
    }

    /** Returns the report for a terminal, with each family's table of laws only if asked for. */
    public String text(boolean withTables) {
        ResultTable table = emptyTable();
        families.forEach(each -> addRow(table, each, each.name(), each.verdict()));
        StringBuilder text = new StringBuilder(table.text()).append('\n');
        families.forEach(each -> text.append(each.details(withTables)));
        familiesByGap().forEach((gap, names) -> text.append(Findings.warning(String.join(", ", names), gap)));
        notes.forEach(note -> text.append(Findings.wrapped(note, "")));
        return text.append(summary()).append('\n').toString();
    }

    public Json json() {
        return new Json()
                .put("subject", subject)
                .put("passed", passed())
                .put("operators", families.stream().map(FamilyOutput::json).toList())
                .put("notes", notes)
                .put("warnings", warnings());
    }

    public HtmlPage page() {
        ResultTable table = emptyTable();
        for (int k = 0; k < families.size(); k++) {
            FamilyOutput each = families.get(k);
            addRow(table, each, tag("a", each.name()).with("href", "#family-" + k), each.htmlVerdict());
        }
        HtmlPage page = new HtmlPage("Check of " + subject)
                .paragraph(tag("strong", summary()).styled(passed() ? "good" : "bad"))
                .table(table);
        warnings().forEach(page::warning);
        notes.forEach(page::paragraph);
        for (boolean passed : new boolean[] {false, true}) {
            for (int k = 0; k < families.size(); k++) {
                if (families.get(k).family().passed() == passed) {
                    families.get(k).addTo(page, "family-" + k);
                }
            }
        }
        return page;
    }

    private static ResultTable emptyTable() {
        return new ResultTable("family", "verdict", "members", "rho", "cause");
    }

    private static void addRow(ResultTable table, FamilyOutput each, Object name, Object verdict) {
        table.row(name, verdict, each.family().members(), each.family().rho().replaceFirst("^rho ", ""), each.remark());
    }

    private List<String> warnings() {
        return families.stream()
                .flatMap(
                        each -> each.family().report().warnings().stream().map(warning -> each.name() + ": " + warning))
                .toList();
    }

    /** Many families may share a gap, such as the lack of a value, which is then printed once. */
    private Map<String, List<String>> familiesByGap() {
        Map<String, List<String>> names = new LinkedHashMap<>();
        for (FamilyOutput each : families) {
            each.family()
                    .report()
                    .gaps()
                    .forEach(gap -> names.computeIfAbsent(gap, unused -> new ArrayList<>())
                            .add(each.name()));
        }
        return names;
    }

    private long count(Verdict verdict) {
        return families.stream()
                .filter(each -> each.family().verdict() == verdict)
                .count();
    }

    private String summary() {
        String all = Numbers.count(families.size()) + (families.size() == 1 ? " family" : " families");
        long passes = count(Verdict.PASSED) + count(Verdict.KNOWN_FAILURE);
        String share = passes == families.size() ? all : Numbers.count(passes) + " of " + all;
        String remarks = Stream.of(
                        Numbers.count(count(Verdict.KNOWN_FAILURE), "known failure"),
                        Numbers.count(count(Verdict.SKIPPED)) + " skipped",
                        Numbers.count(unfinished()) + " unfinished",
                        Numbers.count(warnings().size(), "warning"))
                .filter(remark -> !remark.startsWith("0 "))
                .collect(Collectors.joining(" and "));
        return subject + ": "
                + (hasFailure() ? Numbers.count(count(Verdict.FAILED)) + " of " + all + " FAILED" : share + " passed")
                + (remarks.isEmpty() ? "" : ", with " + remarks) + " (seed " + seed + ")";
    }
}
