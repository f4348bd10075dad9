package org.proxlab.report.internal.solving;

import java.util.List;
import java.util.stream.IntStream;
import org.proxlab.models.regression.Fit;
import org.proxlab.report.Chart;
import org.proxlab.report.HtmlPage;
import org.proxlab.report.Json;
import org.proxlab.report.Numbers;
import org.proxlab.report.ResultTable;

/** The fit at one λ. A reader sees the non-zero coefficients; JSON and CSV hold them all. */
public record FitOutput(FitLabels labels, Fit fit) implements CommandOutput {
    @Override
    public String text() {
        return labels.heading() + coefficients(false).text() + "\n" + remark() + "\n";
    }

    @Override
    public void addTo(Json json) {
        labels.addTo(json);
        json.put("lambda", fit.lambda())
                .put("duality_gap", fit.dualityGap())
                .put("intercept", fit.intercept())
                .put("coefficients", Json.named(labels.columns(), fit.coefficients()));
    }

    @Override
    public ResultTable table() {
        return coefficients(true);
    }

    @Override
    public HtmlPage page() {
        double[] positions = IntStream.rangeClosed(1, labels.columns().size())
                .asDoubleStream()
                .toArray();
        Chart chart = new Chart("term number", "coefficient").bars("", positions, fit.coefficients(), 0.8);
        HtmlPage page = labels.startPage()
                .heading("Coefficients")
                .paragraph(remark())
                .chart(chart, "The coefficients, in the order of their terms.")
                .table(coefficients(false));
        return labels.plots().addObservedAgainstPredicted(page, fit);
    }

    private String remark() {
        String bound = fit.dualityGap().isPresent()
                ? "; duality gap " + Numbers.brief(fit.dualityGap().getAsDouble())
                : "";
        return "lambda " + Numbers.precise(fit.lambda()) + ": " + Numbers.count(fit.nonZeros()) + " of "
                + Numbers.count(labels.columns().size(), "coefficient") + " non-zero" + bound;
    }

    private ResultTable coefficients(boolean withZeros) {
        return labels.coefficients(List.of("coefficient"), List.of(fit), withZeros);
    }
}
