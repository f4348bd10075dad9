package org.proxlab.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Stream;
import org.proxlab.io.Names;
import org.proxlab.models.regression.Fit;
import org.proxlab.report.HtmlPage;
import org.proxlab.report.Json;
import org.proxlab.report.ResultTable;

/** The names and words that every answer of {@code fit} puts to its numbers. */
record FitLabels(String response, List<String> columns, String description, boolean convex) {
    static final String INTERCEPT = "(intercept)";

    private static final String CAVEAT =
            "The model is not convex: a converged fit is a stationary point, which need not be an optimum.";

    void printHeading(PrintWriter out) {
        out.print(Names.printable(response) + ": " + description + "\n" + (convex ? "" : CAVEAT + "\n") + "\n");
    }

    HtmlPage startPage() {
        return new HtmlPage("Regression of " + response).paragraph(description + "." + (convex ? "" : " " + CAVEAT));
    }

    void addTo(Json json) {
        json.put("convex", convex);
    }

    /** Returns one row a term and one column a fit. Terms that are zero in every fit may be left out. */
    ResultTable coefficients(List<String> headings, List<Fit> fits, boolean withZeros) {
        ResultTable table = new ResultTable(
                Stream.concat(Stream.of("term"), headings.stream()).toList());
        table.row(cells(INTERCEPT, fits.stream().map(Fit::intercept)));
        for (int j = 0; j < columns.size(); j++) {
            int column = j;
            List<Double> values =
                    fits.stream().map(fit -> fit.coefficients()[column]).toList();
            if (withZeros || values.stream().anyMatch(value -> value != 0)) {
                table.row(cells(columns.get(j), values.stream()));
            }
        }
        return table;
    }

    private static Object[] cells(String term, Stream<Double> values) {
        return Stream.concat(Stream.of(term), values).toArray();
    }

    /** Returns a fit as an entry of a path, with only its non-zero coefficients. */
    Json entry(Fit fit) {
        Json nonZero = new Json();
        for (int j = 0; j < columns.size(); j++) {
            if (fit.coefficients()[j] != 0) {
                nonZero.put(columns.get(j), fit.coefficients()[j]);
            }
        }
        return new Json()
                .put("lambda", fit.lambda())
                .put("status", fit.status())
                .put("objective", fit.objective())
                .put("duality_gap", fit.dualityGap())
                .put("stationarity", fit.stationarity())
                .put("gap", fit.gap())
                .put("intercept", fit.intercept())
                .put("coefficients", nonZero);
    }
}
