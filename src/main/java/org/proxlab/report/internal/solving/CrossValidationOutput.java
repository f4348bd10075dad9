package org.proxlab.report.internal.solving;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.proxlab.models.regression.CrossValidation;
import org.proxlab.models.regression.CrossValidation.Score;
import org.proxlab.models.regression.Fit;
import org.proxlab.report.Chart;
import org.proxlab.report.HtmlPage;
import org.proxlab.report.Json;
import org.proxlab.report.Numbers;
import org.proxlab.report.ResultTable;

/** A cross-validated path, with the fits at the best λ and at the largest λ within one standard error of it. */
public record CrossValidationOutput(FitLabels labels, CrossValidation validation, int folds) implements CommandOutput {
    private static final String BEST = "best";
    private static final String ONE_ERROR = "one standard error";

    @Override
    public String text() {
        return labels.heading() + choices().text() + "\n" + coefficients(false).text() + "\n" + remark() + "\n";
    }

    @Override
    public void addTo(Json json) {
        new FitOutput(labels, validation.best().fit()).addTo(json);
        Json chosen = new Json()
                .put("folds", folds)
                .put("best", entry(validation.best()))
                .put("one_standard_error", entry(validation.withinOneStandardError()));
        json.put("cv", chosen)
                .put("path", validation.scores().stream().map(this::entry).toList());
    }

    @Override
    public ResultTable table() {
        return coefficients(true);
    }

    @Override
    public HtmlPage page() {
        double[] lambdas = series(score -> score.fit().lambda());
        Chart curve = new Chart("λ", "held-out loss")
                .logX()
                .errorBars(
                        "",
                        lambdas,
                        series(score -> score.meanLoss() - score.standardError()),
                        series(score -> score.meanLoss() + score.standardError()))
                .verticalRule(BEST, validation.best().fit().lambda())
                .verticalRule(
                        ONE_ERROR, validation.withinOneStandardError().fit().lambda())
                .points("held-out loss", lambdas, series(Score::meanLoss));
        HtmlPage page = labels.startPage()
                .heading("Cross-validation")
                .paragraph(remark())
                .chart(curve, "The mean loss on held-out observations, with one standard error to each side.")
                .table(choices());
        List<Fit> fits = validation.scores().stream().map(Score::fit).toList();
        Map<String, Fit> chosen = new LinkedHashMap<>();
        chosen.put(BEST, validation.best().fit());
        chosen.put(ONE_ERROR, validation.withinOneStandardError().fit());
        labels.plots()
                .addPath(page, fits, chosen)
                .heading("Coefficients")
                .table(labels.roundedCoefficients(List.of(BEST, "one error"), List.copyOf(chosen.values())));
        return labels.plots()
                .addObservedAgainstPredicted(page, validation.best().fit());
    }

    private String remark() {
        List<Score> scores = validation.scores();
        boolean atEnd = validation.best().equals(scores.get(scores.size() - 1));
        return folds + " folds, " + Numbers.count(scores.size(), "lambda") + "."
                + (atEnd ? " The best is the last: a smaller --min-ratio may do better." : "");
    }

    private Json entry(Score score) {
        return labels.entry(score.fit())
                .put("cv_loss", score.meanLoss())
                .put("cv_standard_error", score.standardError());
    }

    private double[] series(ToDoubleFunction<Score> part) {
        return validation.scores().stream().mapToDouble(part).toArray();
    }

    private ResultTable choices() {
        ResultTable table = new ResultTable("choice", "lambda", "non-zero", "held-out loss", "standard error");
        addChoice(table, BEST, validation.best());
        addChoice(table, ONE_ERROR, validation.withinOneStandardError());
        return table;
    }

    private static void addChoice(ResultTable table, String name, Score score) {
        table.row(name, score.fit().lambda(), score.fit().nonZeros(), score.meanLoss(), score.standardError());
    }

    private ResultTable coefficients(boolean withZeros) {
        List<Fit> chosen = List.of(
                validation.best().fit(), validation.withinOneStandardError().fit());
        return labels.coefficients(List.of(BEST, ONE_ERROR), chosen, withZeros);
    }
}
