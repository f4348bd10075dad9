package org.proxlab.prepare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proxlab.io.Names;
import org.proxlab.io.internal.MemoryLimit;
import org.proxlab.io.internal.NameLists;
import org.proxlab.io.internal.NameSearch;
import org.proxlab.io.internal.frame.Column;
import org.proxlab.io.internal.frame.IndexColumns;

/** Gives each column its part in the regression, keeps the complete rows, and makes the terms. */
final class DesignBuilder {
    private final ColumnChoices choices;
    private final JoinedTable all;
    private final Column response;
    private final @Nullable Column weights;

    /** What each column that has a special part is, in words. */
    private final Map<String, String> parts = new HashMap<>();

    private final Set<String> textColumns = new HashSet<>();

    DesignBuilder(ColumnChoices choices, JoinedTable all) {
        this.choices = choices;
        this.all = all;
        this.response = all.column(choices.response());
        this.weights = choices.weights() == null ? null : all.column(choices.weights());
    }

    DesignMatrix build() {
        assign(response.name(), "the response");
        if (ResponseColumn.holdsLabels(response, choices.isLogistic(), choices.positive())) {
            textColumns.add(response.name());
        }
        if (weights != null) {
            assign(weights.name(), "the weights");
            weights.requireNumbers();
        }
        List<Column> candidates = all.columns().stream()
                .filter(column -> !parts.containsKey(column.name()))
                .toList();
        List<List<String>> compositions =
                choices.compositions().stream().map(this::composition).toList();
        for (String category : NameLists.resolve(choices.categories(), all.names(), "--categories")) {
            assign(category, "a category");
            textColumns.add(category);
        }
        List<Column> used = candidates.stream().filter(this::isPredictor).toList();
        List<Column> checked = Stream.of(weights == null ? List.of(response) : List.of(response, weights), used)
                .flatMap(List::stream)
                .toList();
        JoinedTable complete = all.rowsAt(all.completeRows(checked, column -> textColumns.contains(column.name())));
        DesignMatrix design = design(complete, predictors(complete, used, compositions), compositions);
        all.giveNotices();
        return design;
    }

    private void assign(String column, String part) {
        String earlier = parts.put(column, part);
        if (earlier != null) {
            throw new IllegalArgumentException("the column " + Names.quoted(column) + " cannot be both " + earlier
                    + " and " + (earlier.equals(part) ? "part of another" : part));
        }
    }

    private List<String> composition(List<String> lists) {
        List<String> names = NameLists.resolve(lists, all.names(), "--composition");
        if (names.size() < 2) {
            throw new IllegalArgumentException("--composition needs at least two columns, as FIRST:LAST or A,B,C");
        }
        names.forEach(name -> assign(name, "part of a composition"));
        return names;
    }

    /** Decides whether a column holds numbers, levels or the names of the rows, and refuses one that is none of them. */
    private boolean isPredictor(Column column) {
        if (textColumns.contains(column.name())) {
            return true;
        }
        if (parts.containsKey(column.name())) {
            column.requireNumbers();
            return true;
        }
        if (column.namesRows()) {
            IndexColumns.noteRowNames(column);
            return false;
        }
        if (column.isText()) {
            textColumns.add(column.name());
        } else {
            column.requireNumbers("; if they are all levels, give " + NameSearch.option("--categories", column.name()));
            IndexColumns.noteIfCounter(column);
        }
        return true;
    }

    private List<Predictor> predictors(JoinedTable complete, List<Column> used, List<List<String>> compositions) {
        Map<String, Predictor> logParts = new HashMap<>();
        for (List<String> composition : compositions) {
            Compositions.of(composition.stream().map(complete::column).toList(), choices.pseudoCount())
                    .forEach(part -> logParts.put(part.column(), part));
        }
        return used.stream()
                .map(column -> textColumns.contains(column.name())
                        ? Categories.of(complete.column(column.name()))
                        : logParts.getOrDefault(column.name(), new Predictor.Numeric(column.name(), column.unit())))
                .toList();
    }

    private DesignMatrix design(JoinedTable complete, List<Predictor> predictors, List<List<String>> compositions) {
        List<String> terms = predictors.stream()
                .flatMap(predictor -> predictor.terms().stream())
                .toList();
        if (terms.isEmpty()) {
            all.giveNotices();
            throw new IllegalArgumentException(all.description() + " has no column besides "
                    + Names.quoted(response.name()) + " to predict it from");
        }
        requireRoom(predictors, terms.size(), complete.size());
        Map<String, Integer> positions = positions(terms);
        Column y = complete.column(response.name());
        ResponseColumn encoding = textColumns.contains(y.name())
                ? ResponseColumn.ofLabels(y, choices.positive())
                : new ResponseColumn(y.name(), choices.isLogistic(), null);
        double[][] columns = predictors.stream()
                .flatMap(predictor -> Stream.of(predictor.encode(complete.column(predictor.column()))))
                .toArray(double[][]::new);
        return new DesignMatrix(
                encoding,
                choices.loss(),
                predictors,
                new DesignMatrix.Values(columns, encoding.encode(y), weights(complete)),
                compositions.stream().map(names -> indices(names, positions)).toList(),
                indices(unpenalisedTerms(predictors), positions));
    }

    private void requireRoom(List<Predictor> predictors, int terms, int rows) {
        double bytes = (double) Double.BYTES * terms * rows;
        if (bytes > MemoryLimit.BYTES) {
            Predictor widest = predictors.stream()
                    .max(Comparator.comparingInt(predictor -> predictor.terms().size()))
                    .orElseThrow();
            int own = widest.terms().size();
            String ignore = all.column(widest.column()).toIgnore();
            throw new IllegalArgumentException(all.description() + " gives " + terms + " terms of " + rows
                    + " rows, too many for a third of Java's memory; "
                    + (2 * own > terms && !ignore.isEmpty()
                            ? own + " come from one category, which " + ignore + " leaves out; or "
                            : "")
                    + MemoryLimit.advice(4 * bytes));
        }
    }

    private static Map<String, Integer> positions(List<String> terms) {
        Map<String, Integer> positions = new HashMap<>();
        for (String term : terms) {
            if (positions.put(term, positions.size()) != null) {
                throw new IllegalArgumentException(
                        "two terms would be called " + Names.quoted(term) + "; rename one of their columns");
            }
        }
        return positions;
    }

    private static int[] indices(List<String> terms, Map<String, Integer> positions) {
        return terms.stream().mapToInt(positions::get).distinct().sorted().toArray();
    }

    /** The user may name a column, for all its terms, or one term of a category. */
    private List<String> unpenalisedTerms(List<Predictor> predictors) {
        List<String> names = new ArrayList<>();
        Map<String, List<String>> termsByColumn = new HashMap<>();
        for (Predictor predictor : predictors) {
            termsByColumn.put(predictor.column(), predictor.terms());
            names.add(predictor.column());
        }
        predictors.stream()
                .filter(Predictor.Category.class::isInstance)
                .forEach(category -> names.addAll(category.terms()));
        return NameLists.resolve(choices.unpenalised(), names, "--unpenalised").stream()
                .flatMap(name -> termsByColumn.getOrDefault(name, List.of(name)).stream())
                .toList();
    }

    private double @Nullable [] weights(JoinedTable complete) {
        if (weights == null) {
            return null;
        }
        Column column = complete.column(weights.name());
        double[] values = Predictor.numbers(column);
        IntStream.range(0, values.length)
                .filter(row -> values[row] < 0)
                .findFirst()
                .ifPresent(row -> {
                    throw column.error(row, "a weight must not be negative, but this is " + column.text(row));
                });
        return values;
    }
}
