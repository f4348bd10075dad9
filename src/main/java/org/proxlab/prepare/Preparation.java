package org.proxlab.prepare;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.proxlab.linear.Require;
import org.proxlab.models.regression.Loss;

/**
 * Says what the columns of some files are to a regression. Immutable: each {@code with} method returns a copy.
 *
 * <pre>{@code
 * DesignMatrix design = Preparation.ofResponse("bmi")
 *         .withComposition("Acidaminococcus:Zymophilus")
 *         .withUnpenalised("age", "sex")
 *         .prepare(DataFiles.of(counts).transposed().joining(people));
 * design.model(design.regression().fit(0.1)).save(file);
 * }</pre>
 *
 * <p>Every column but the response and the weights is a predictor. A column of text whose values repeat is a category,
 * with one 0/1 term NAME=level for each level but the first in sorted order. One with no value twice names the rows,
 * and is left out with a notice. Wherever several columns can be named, a name may also be a list such as "a,b" or a
 * range such as "FIRST:LAST".
 */
public final class Preparation {
    private final ColumnChoices choices;

    private Preparation(ColumnChoices choices) {
        this.choices = choices;
    }

    /** Starts with the column to predict, under the squared loss. */
    public static Preparation ofResponse(String column) {
        return new Preparation(
                new ColumnChoices(column, Loss.squared(), null, null, List.of(), null, List.of(), List.of()));
    }

    /**
     * Sets the loss. It belongs here because the logistic loss takes a response of two labels, and makes the model's
     * predictions probabilities.
     */
    public Preparation withLoss(Loss loss) {
        return new Preparation(choices.withResponse(loss, choices.positive(), choices.weights()));
    }

    /** Sets which of the response's two labels counts as 1. Otherwise one of them must be yes, true or case. */
    public Preparation withPositive(String label) {
        return new Preparation(choices.withResponse(choices.loss(), label, choices.weights()));
    }

    /** Sets the column that holds each row's weight in the loss. */
    public Preparation withWeights(String column) {
        return new Preparation(choices.withResponse(choices.loss(), choices.positive(), column));
    }

    /** Adds a composition: counts or shares, which enter as logarithms whose coefficients sum to 0. */
    public Preparation withComposition(String... columns) {
        List<List<String>> all = Stream.concat(choices.compositions().stream(), Stream.of(List.of(columns)))
                .toList();
        return new Preparation(choices.withCompositions(all, choices.pseudoCount()));
    }

    /** Sets what is added to a composition's values before the logarithm. Otherwise it is 0.5 for counts, 0 for shares. */
    public Preparation withPseudoCount(double pseudoCount) {
        return new Preparation(
                choices.withCompositions(choices.compositions(), Require.nonNegative("the pseudo-count", pseudoCount)));
    }

    /** Sets the columns that are categories even if their levels are numbers. */
    public Preparation withCategories(String... columns) {
        return new Preparation(choices.withTerms(List.of(columns), choices.unpenalised()));
    }

    /** Sets the terms that have no penalty. The name of a category stands for all its terms. */
    public Preparation withUnpenalised(String... terms) {
        return new Preparation(choices.withTerms(choices.categories(), List.of(terms)));
    }

    /**
     * Reads the files and returns their terms.
     *
     * @throws IllegalArgumentException with the file, the place and the remedy, if the files do not fit these choices
     */
    public DesignMatrix prepare(DataFiles files) throws IOException {
        choices.check();
        return new DesignBuilder(choices, JoinedTable.read(files, choices.needed(), choices.asText(), false)).build();
    }
}
