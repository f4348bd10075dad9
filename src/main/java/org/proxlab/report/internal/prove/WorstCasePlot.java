package org.proxlab.report.internal.prove;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.proxlab.prove.internal.result.ExactNumber;
import org.proxlab.prove.internal.result.ProverResult;
import org.proxlab.prove.internal.result.ProverRun;
import org.proxlab.report.Chart;
import org.proxlab.report.HtmlPage;
import org.proxlab.report.Numbers;

/** Plots the tightness against the parameter that takes most values, with a line for each choice of the others. */
final class WorstCasePlot {
    /** An axis whose largest value is this many times its least is logarithmic. */
    private static final double WIDE = 30;

    private WorstCasePlot() {}

    static void add(ProverRun run, HtmlPage page) {
        String across = run.varied().get(0);
        List<ProverResult> plotted = run.findings().stream()
                .filter(finding ->
                        finding.tightness().isPresent() && finding.parameters().containsKey(across))
                .toList();
        if (plotted.isEmpty()) {
            return;
        }
        ToDoubleFunction<ProverResult> x = finding ->
                Objects.requireNonNull(finding.parameters().get(across)).value();
        ToDoubleFunction<ProverResult> y = finding -> finding.tightness().orElseThrow();
        Chart chart = new Chart(across, "tightness");
        if (isWide(plotted, x)) {
            chart.logX();
        }
        if (isWide(plotted, y)) {
            chart.logY();
        }
        Map<String, List<ProverResult>> lines = plotted.stream()
                .collect(
                        Collectors.groupingBy(finding -> label(run, finding), LinkedHashMap::new, Collectors.toList()));
        lines.forEach((label, findings) -> {
            List<ProverResult> sorted =
                    findings.stream().sorted(Comparator.comparingDouble(x)).toList();
            chart.line(label, column(sorted, x), column(sorted, y));
        });
        chart.points("", column(plotted, x), column(plotted, y));
        int missing = run.findings().size() - plotted.size();
        page.chart(
                chart,
                "The worst ratio of left side to right side, in floating point."
                        + (missing == 0
                                ? ""
                                : " It has no point for " + Numbers.count(missing, "row") + " of the table."));
    }

    private static String label(ProverRun run, ProverResult finding) {
        List<String> parts = new ArrayList<>(run.hasOneTheorem() ? List.of() : List.of(finding.name()));
        for (String name : run.varied().subList(1, run.varied().size())) {
            ExactNumber value = finding.parameters().get(name);
            if (value != null) {
                parts.add(name + " = " + value.brief());
            }
        }
        return String.join(", ", parts);
    }

    private static boolean isWide(List<ProverResult> findings, ToDoubleFunction<ProverResult> coordinate) {
        DoubleSummaryStatistics range =
                Arrays.stream(column(findings, coordinate)).summaryStatistics();
        return range.getMin() > 0 && range.getMax() > WIDE * range.getMin();
    }

    private static double[] column(List<ProverResult> findings, ToDoubleFunction<ProverResult> coordinate) {
        return findings.stream().mapToDouble(coordinate).toArray();
    }
}
