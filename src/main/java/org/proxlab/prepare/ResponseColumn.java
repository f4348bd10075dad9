package org.proxlab.prepare;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.proxlab.io.Names;
import org.proxlab.io.internal.NameSearch;
import org.proxlab.io.internal.frame.Column;

/**
 * What a model predicts.
 *
 * @param logistic whether a prediction is a probability
 * @param positive the label that counts as 1, if the column holds labels
 */
record ResponseColumn(
        String name, boolean logistic, @Nullable String positive) {
    private static final Set<String> POSITIVE_BY_DEFAULT = Set.of("yes", "true", "case");

    /** Returns whether a column is to be read as two labels, and otherwise refuses all but numbers in it. */
    static boolean holdsLabels(Column column, boolean logistic, @Nullable String positive) {
        if (positive != null || (logistic && column.isText())) {
            return true;
        }
        if (column.isText()) {
            throw column.source()
                    .error("the response " + Names.quoted(column.name()) + " holds text, such as "
                            + Names.quoted(column.text(0)) + "; it needs numbers, or two labels and --loss logistic");
        }
        column.requireNumbers();
        return false;
    }

    /** Returns the response of a column of labels that has no missing one. */
    static ResponseColumn ofLabels(Column column, @Nullable String given) {
        List<String> labels = Categories.levels(column);
        String start = "the response " + Names.quoted(column.name()) + " has ";
        if (labels.size() != 2) {
            throw column.source()
                    .error(start + labels.size() + (labels.size() == 1 ? " label (" : " labels (")
                            + NameSearch.listed(labels) + "), but the logistic loss needs two");
        }
        List<String> candidates = given != null
                ? NameSearch.find(given, labels).stream().mapToObj(labels::get).toList()
                : labels.stream()
                        .filter(label -> POSITIVE_BY_DEFAULT.contains(label.toLowerCase(Locale.ROOT)))
                        .toList();
        if (candidates.size() != 1) {
            throw column.source()
                    .error(start + "the labels " + Names.quoted(labels.get(0)) + " and " + Names.quoted(labels.get(1))
                            + (given == null
                                    ? "; say which counts as 1 with --positive LABEL"
                                    : ", but --positive is " + Names.quoted(given)));
        }
        return new ResponseColumn(column.name(), true, candidates.get(0));
    }

    double[] encode(Column column) {
        if (positive != null) {
            return IntStream.range(0, column.size())
                    .mapToDouble(row -> column.text(row).equals(positive) ? 1 : 0)
                    .toArray();
        }
        double[] values = Predictor.numbers(column);
        for (int row = 0; logistic && row < values.length; row++) {
            if (values[row] < 0 || values[row] > 1) {
                boolean twoCodes = Arrays.stream(values).distinct().limit(3).count() == 2;
                throw column.error(
                        row,
                        "the logistic loss needs a response from 0 to 1, but this is " + column.text(row)
                                + (twoCodes ? "; say which of the two values counts as 1 with --positive" : ""));
            }
        }
        return values;
    }
}
