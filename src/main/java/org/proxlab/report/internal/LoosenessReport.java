package org.proxlab.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.proxlab.claims.internal.Looseness;
import org.proxlab.prove.Theorem;
import org.proxlab.report.Chart;
import org.proxlab.report.HtmlPage;
import org.proxlab.report.Json;
import org.proxlab.report.ResultTable;

/** The table of {@link Looseness} as text, JSON and a page. */
public record LoosenessReport(List<Looseness> cells) {
    private static final String MEANING = """
            The right side of (8), the squared first bound of Theorem 3.1 in arXiv:2502.00525, can be divided by
            each of these numbers after K steps. Each was proved by a certificate checked in exact arithmetic.""";

    /** Returns the table for a terminal. */
    public String text() {
        return MEANING + "\n\n" + table().text() + "\n" + setting() + "\n";
    }

    /** Returns the same with a plot. */
    public HtmlPage page() {
        return new HtmlPage("How loose Theorem 3.1 is")
                .paragraph(MEANING)
                .table(table())
                .chart(chart(), "The reciprocals of the divisors. A bound that could not be improved would lie at 1.")
                .paragraph(setting());
    }

    /** Returns every cell. */
    public Json json() {
        List<Json> rows = cells.stream()
                .map(cell -> new Json()
                        .put("steps", cell.steps())
                        .put("alpha", cell.alpha())
                        .put("tightness", cell.tightness())
                        .put("proved_divisor", cell.provedDivisor()))
                .toList();
        return new Json().put("theorem", Looseness.THEOREM).put("cells", rows);
    }

    /** Returns the worst ratio against K, with a line for each alpha. */
    public Chart chart() {
        Chart chart = new Chart("steps, K", "worst left side / right side")
                .horizontalRule("", 0)
                .horizontalRule("", 1);
        for (String alpha : Looseness.ALPHAS) {
            List<Looseness> column =
                    cells.stream().filter(cell -> cell.alpha().equals(alpha)).toList();
            chart.line(
                    "alpha = " + alpha,
                    column.stream().mapToDouble(Looseness::steps).toArray(),
                    column.stream()
                            .mapToDouble(cell -> cell.tightness().orElse(Double.NaN))
                            .toArray());
        }
        return chart;
    }

    private ResultTable table() {
        List<String> headings = new ArrayList<>(List.of("K"));
        Looseness.ALPHAS.forEach(alpha -> headings.add("alpha = " + alpha));
        ResultTable table = new ResultTable(headings);
        for (int first = 0; first < cells.size(); first += Looseness.ALPHAS.size()) {
            List<Object> row = new ArrayList<>(List.of(cells.get(first).steps()));
            cells.subList(first, first + Looseness.ALPHAS.size()).forEach(cell -> row.add(divisor(cell)));
            table.row(row.toArray());
        }
        return table;
    }

    private static String divisor(Looseness cell) {
        OptionalDouble divisor = cell.provedDivisor();
        return divisor.isPresent() ? String.format(Locale.ROOT, "%.2f", divisor.getAsDouble()) : "-";
    }

    private static String setting() {
        String parameters = Theorem.shipped(Looseness.THEOREM).parameters().entrySet().stream()
                .filter(parameter -> !List.of("K", "alpha").contains(parameter.getKey()))
                .map(parameter -> parameter.getKey() + " = " + parameter.getValue())
                .collect(Collectors.joining(", "));
        return "This is for A = I on the whole space, in every dimension, for all h and g with\n" + parameters
                + ". A dash means that no certificate was found.";
    }
}
