package org.proxlab.report.internal.solving;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.proxlab.io.Names;
import org.proxlab.models.regression.Fit;
import org.proxlab.prepare.DesignMatrix;
import org.proxlab.report.HtmlPage;
import org.proxlab.report.Json;
import org.proxlab.report.Numbers;
import org.proxlab.report.ResultTable;

/** The names and words that every answer of {@code fit} puts to its numbers. */
public record FitLabels(DesignMatrix design, String description, boolean convex, boolean logistic) {
    static final String INTERCEPT = "(intercept)";

    private static final String CAVEAT =
            "The model is not convex: a converged fit is a stationary point, which need not be an optimum.";

    List<String> columns() {
        return design.terms();
    }

    FitPlots plots() {
        return new FitPlots(design, logistic);
    }

    String heading() {
        return Names.printable(design.responseName()) + ": " + description + "\n" + (convex ? "" : CAVEAT + "\n")
                + "\n";
    }

    HtmlPage startPage() {
        return new HtmlPage("Regression of " + design.responseName())
                .paragraph(description + "." + (convex ? "" : " " + CAVEAT));
    }

    void addTo(Json json) {
        json.put("convex", convex);
    }

    /** Returns one row a term and one column a fit. Terms that are zero in every fit may be left out. */
    ResultTable coefficients(List<String> headings, List<Fit> fits, boolean withZeros) {
        return coefficients(headings, fits, withZeros, value -> value);
    }

    /** Returns the terms that are not zero, to so few digits that the table fits a phone. */
    ResultTable roundedCoefficients(List<String> headings, List<Fit> fits) {
        return coefficients(headings, fits, false, Numbers::brief);
    }

    private ResultTable coefficients(
            List<String> headings, List<Fit> fits, boolean withZeros, Function<Double, Object> shown) {
        ResultTable table = new ResultTable(
                Stream.concat(Stream.of("term"), headings.stream()).toList());
        table.row(cells(INTERCEPT, fits.stream().map(Fit::intercept).map(shown)));
        for (int j = 0; j < columns().size(); j++) {
            int column = j;
            List<Double> values =
                    fits.stream().map(fit -> fit.coefficients()[column]).toList();
            if (withZeros || values.stream().anyMatch(value -> value != 0)) {
                table.row(cells(columns().get(j), values.stream().map(shown)));
            }
        }
        return table;
    }

    private static Object[] cells(String term, Stream<Object> values) {
        return Stream.concat(Stream.of(term), values).toArray();
    }

    /** Returns a fit as an entry of a path, with only its non-zero coefficients. */
    Json entry(Fit fit) {
        Json nonZero = new Json();
        for (int j = 0; j < columns().size(); j++) {
            if (fit.coefficients()[j] != 0) {
                nonZero.put(columns().get(j), fit.coefficients()[j]);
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
