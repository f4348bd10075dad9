package org.proxlab.prepare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.proxlab.io.OutputFile;

/**
 * A fit, with all that is needed to prepare new rows as its own were. Immutable. A file that {@link #save} writes opens
 * in every later release.
 */
public final class FittedModel {
    private final ModelContents contents;

    FittedModel(ModelContents contents) {
        this.contents = contents;
    }

    /**
     * Opens a saved model.
     *
     * @throws IllegalArgumentException if the file is no model, is damaged, or has a newer format than this release's
     */
    public static FittedModel load(Path file) throws IOException {
        return new FittedModel(ModelReader.read(file));
    }

    /** Writes the model as JSON, whole or not at all. */
    public void save(Path file) throws IOException {
        OutputFile.write(file, ModelWriter.text(contents));
    }

    /**
     * Predicts from files that have the columns whose coefficients are not 0, by name and in any order.
     *
     * @throws IllegalArgumentException naming the place, if a column is missing or a level or value cannot be used
     */
    public Predictions predict(DataFiles files) throws IOException {
        return NewRows.read(files, contents).predict();
    }

    /** Returns the name of the column that it predicts. */
    public String responseName() {
        return contents.response().name();
    }

    /** Returns whether it was fitted under the logistic loss, so that its predictions are probabilities. */
    public boolean predictsProbabilities() {
        return contents.response().logistic();
    }

    /** Returns the label whose probability it predicts, if the response held labels. */
    public Optional<String> positiveLabel() {
        return Optional.ofNullable(contents.response().positive());
    }

    /** Returns the intercept, which is 0 if the model has none. */
    public double intercept() {
        return contents.intercept();
    }

    /** Returns the coefficient of each term, in the order of the terms. */
    public Map<String, Double> coefficients() {
        Map<String, Double> named = new LinkedHashMap<>();
        contents.predictors().stream()
                .flatMap(predictor -> predictor.terms().stream())
                .forEach(term -> named.put(term, contents.coefficients()[named.size()]));
        return Collections.unmodifiableMap(named);
    }

    /** Returns whether the fit had converged. One that had not is only the best point that its solver reached. */
    public boolean converged() {
        return contents.converged();
    }
}
