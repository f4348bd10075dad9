package org.proxlab.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proxlab.io.Names;
import org.proxlab.linear.Require;
import org.proxlab.prepare.Preparation;
import picocli.CommandLine.Option;

/** The options of {@code fit} that give columns their parts. */
final class ColumnOptions {
    private static final int LONGEST_LIST = 60;

    @Option(
            names = "--response",
            paramLabel = "NAME",
            required = true,
            order = 1,
            description = "The column to predict from all the others.")
    private String response;

    @Option(
            names = "--composition",
            paramLabel = "FIRST:LAST",
            order = 4,
            description = "These columns, or A,B,C, are counts or shares: they enter as logarithms, and their"
                    + " coefficients sum to 0. Repeat it for a second composition.")
    private List<String> compositions = List.of();

    @Option(
            names = "--pseudo-count",
            paramLabel = "C",
            order = 5,
            description = "Added before those logarithms (default 0.5 for counts, 0 for shares).")
    private @Nullable Double pseudoCount;

    @Option(
            names = {"--unpenalised", "--unpenalized"},
            paramLabel = "A,B",
            order = 6,
            description = "Terms that have no penalty.")
    private List<String> unpenalised = List.of();

    @Option(
            names = "--categories",
            paramLabel = "A,B",
            order = 7,
            description = "Columns whose numbers are the levels of a category. Text needs no option.")
    private List<String> categories = List.of();

    @Option(
            names = "--positive",
            paramLabel = "LABEL",
            order = 8,
            description = "For logistic: the response's label that counts as 1 (default: yes, true or case).")
    private @Nullable String positive;

    @Option(names = "--weights", paramLabel = "COLUMN", order = 9, description = "Each row's weight in the loss.")
    private @Nullable String weights;

    Preparation preparation() {
        Preparation preparation = Preparation.ofResponse(response)
                .withUnpenalised(unpenalised.toArray(String[]::new))
                .withCategories(categories.toArray(String[]::new));
        for (String composition : compositions) {
            preparation = preparation.withComposition(composition);
        }
        if (pseudoCount != null) {
            preparation = preparation.withPseudoCount(Require.nonNegative("--pseudo-count", pseudoCount));
        }
        if (positive != null) {
            preparation = preparation.withPositive(positive);
        }
        return weights == null ? preparation : preparation.withWeights(weights);
    }

    /** Returns the end of the model's description, such as ", composition a:z, unpenalised age". */
    String description() {
        StringBuilder words = new StringBuilder();
        compositions.forEach(
                composition -> words.append(", composition ").append(Names.shortened(composition, LONGEST_LIST)));
        if (!unpenalised.isEmpty()) {
            words.append(", unpenalised ").append(Names.shortened(String.join(",", unpenalised), LONGEST_LIST));
        }
        return Names.printable(words + (weights == null ? "" : ", weighted by " + weights));
    }
}
