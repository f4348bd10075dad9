package org.proxlab.report.internal.solving;

import org.proxlab.prepare.FittedModel;
import org.proxlab.prepare.Predictions;
import org.proxlab.report.HtmlPage;
import org.proxlab.report.Json;
import org.proxlab.report.ResultTable;

/** What a saved model predicts for each new row. */
public record PredictionOutput(FittedModel model, Predictions predictions) implements CommandOutput {
    @Override
    public String text() {
        return table(quantity()).text();
    }

    @Override
    public void addTo(Json json) {
        json.put("response", model.responseName())
                .put("positive", model.positiveLabel())
                .put("converged", model.converged())
                .put("rows", predictions.rows())
                .put("predictions", predictions.values());
    }

    @Override
    public ResultTable table() {
        return table("prediction");
    }

    @Override
    public HtmlPage page() {
        return new HtmlPage("Predictions of " + model.responseName()).table(table(quantity()));
    }

    private String quantity() {
        return model.predictsProbabilities()
                ? "probability of " + model.responseName() + " = "
                        + model.positiveLabel().orElse("1")
                : "predicted " + model.responseName();
    }

    private ResultTable table(String heading) {
        ResultTable table = new ResultTable("row", heading);
        for (int i = 0; i < predictions.values().length; i++) {
            table.row(predictions.rows().get(i), predictions.values()[i]);
        }
        return table;
    }
}
