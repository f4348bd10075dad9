package org.proxlab.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.proxlab.prepare.FittedModel;
import org.proxlab.prepare.Predictions;
import org.proxlab.report.internal.solving.PredictionOutput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "predict",
        description = "Applies a model that 'fit --save' stored to new rows.",
        footer = {
            "%nExample:",
            "  proxlab fit src/main/resources/samples/stackloss.csv --response stack.loss --cv 5 --save fit.json",
            "  proxlab predict fit.json src/main/resources/samples/stackloss.csv"
        })
final class PredictCommand extends TableCommand {
    @Parameters(index = "0", paramLabel = "MODEL.json", description = "The saved model.")
    private Path modelFile;

    @Parameters(
            index = "1",
            paramLabel = "NEW.csv",
            description = "Rows with the model's columns, in any order; - is standard input.")
    private Path file;

    @Mixin
    private DataOptions data;

    @Override
    int run() throws IOException {
        protect(modelFile);
        FittedModel model = FittedModel.load(modelFile);
        Predictions predictions = model.predict(data.files(file, this));
        if (!model.converged()) {
            warn("this model's fit had NOT converged, so these are the predictions of an unfinished fit");
        }
        publish(new PredictionOutput(model, predictions));
        return ExitCode.DONE;
    }
}
