package org.proxlab.prepare;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.proxlab.io.internal.NameSearch;
import org.proxlab.models.regression.Fit;
import org.proxlab.models.regression.Loss;
import org.proxlab.models.regression.Regression;

/** The terms and the response that a {@link Preparation} made of some files, ready to be fitted. Immutable. */
public final class DesignMatrix {
    /** The numbers, with one array for each term. */
    record Values(double[][] columns, double[] y, double @Nullable [] weights) {}

    private final ResponseColumn response;
    private final List<Predictor> predictors;
    private final List<String> terms;
    private final Values values;
    private final Regression regression;

    DesignMatrix(
            ResponseColumn response,
            Loss loss,
            List<Predictor> predictors,
            Values values,
            List<int[]> compositions,
            int[] unpenalised) {
        this.response = response;
        this.predictors = predictors;
        this.terms = predictors.stream()
                .flatMap(predictor -> predictor.terms().stream())
                .toList();
        this.values = values;
        Regression model = Regression.ofColumns(values.columns(), values.y())
                .withLoss(loss)
                .withUnpenalised(unpenalised);
        for (int[] composition : compositions) {
            model = model.withSumTo(0, composition);
        }
        this.regression = values.weights() == null ? model : model.withWeights(values.weights());
    }

    /**
     * Returns the lasso on these terms, with the loss, the weights, the unpenalised terms and each composition's sum
     * of 0. Its own methods add a penalty, bounds and constraints.
     */
    public Regression regression() {
        return regression;
    }

    /** Returns a fit of {@link #regression} as a model that can be saved, and can predict from other files. */
    public FittedModel model(Fit fit) {
        if (fit.coefficients().length != terms.size()) {
            throw new IllegalArgumentException("the fit has " + fit.coefficients().length
                    + " coefficients, but there are " + terms.size() + " terms");
        }
        return new FittedModel(new ModelContents(
                response, predictors, fit.intercept(), fit.coefficients().clone(), fit.lambda(), fit.converged()));
    }

    /** Returns the names of the terms, in the order of a fit's coefficients. */
    public List<String> terms() {
        return terms;
    }

    /** Returns a copy of a term's values. */
    public double[] column(String term) {
        return values.columns()[NameSearch.indexOf(term, terms, "the design")].clone();
    }

    /** Returns the terms that have the same value in every row. */
    public List<String> constantTerms() {
        return IntStream.range(0, terms.size())
                .filter(j -> Arrays.stream(values.columns()[j]).allMatch(value -> value == values.columns()[j][0]))
                .mapToObj(terms::get)
                .toList();
    }

    /** Returns the name of the response, as the file spells it. */
    public String responseName() {
        return response.name();
    }

    /** Returns the label that counts as 1, if the response holds labels. */
    public Optional<String> positiveLabel() {
        return Optional.ofNullable(response.positive());
    }

    /** Returns a copy of the response, with labels as 0 and 1. */
    public double[] response() {
        return values.y().clone();
    }
}
