package org.proxlab.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proxlab.prepare.FittedModel;
import org.proxlab.prepare.Predictions;
import org.proxlab.report.HtmlPage;
import org.proxlab.report.Json;
import org.proxlab.report.ResultTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "predict",
        description = "Applies a model that 'fit --save' stored to new rows.",
        footer = {
            "%nExample:",
            "  proxlab fit src/main/resources/samples/stackloss.csv --response stack.loss --cv 5 --save fit.json",
            "  proxlab predict fit.json src/main/resources/samples/stackloss.csv"
        })
final class PredictCommand extends BaseCommand {
    @Parameters(index = "0", paramLabel = "MODEL.json", description = "The saved model.")
    private Path modelFile;

    @Parameters(
            index = "1",
            paramLabel = "NEW.csv",
            description = "Rows with the model's columns, in any order; - is standard input.")
    private Path file;

    @Option(names = "--output", paramLabel = "FILE.csv", order = 89, description = "Also write the result as a table.")
    private @Nullable Path output;

    @Mixin
    private DataOptions data;

    @Mixin
    private TableOptions tables;

    @Override
    List<Path> outputs() {
        List<Path> outputs = super.outputs();
        if (output != null) {
            outputs.add(output);
        }
        return outputs;
    }

    @Override
    int run() throws IOException {
        protect(modelFile);
        FittedModel model = FittedModel.load(modelFile);
        Predictions predictions = model.predict(data.files(file, tables, this));
        if (!model.converged()) {
            warn("this model's fit had NOT converged, so these are the predictions of an unfinished fit");
        }
        String quantity = model.predictsProbabilities()
                ? "probability of " + model.responseName() + " = "
                        + model.positiveLabel().orElse("1")
                : "predicted " + model.responseName();
        if (wantsJson()) {
            print(new Json()
                    .put("response", model.responseName())
                    .put("positive", model.positiveLabel())
                    .put("converged", model.converged())
                    .put("rows", predictions.rows())
                    .put("predictions", predictions.values()));
        } else {
            out().print(table(predictions, quantity).text());
        }
        if (output != null) {
            write(output, table(predictions, "prediction").csv());
        }
        writeReport(() -> new HtmlPage("Predictions of " + model.responseName()).table(table(predictions, quantity)));
        return ExitCode.DONE;
    }

    private static ResultTable table(Predictions predictions, String heading) {
        ResultTable table = new ResultTable("row", heading);
        for (int i = 0; i < predictions.values().length; i++) {
            table.row(predictions.rows().get(i), predictions.values()[i]);
        }
        return table;
    }
}
