package org.proxlab.prepare;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.proxlab.io.Names;
import org.proxlab.io.internal.NameSearch;
import org.proxlab.io.internal.frame.Column;
import org.proxlab.io.internal.frame.DateColumns;
import org.proxlab.io.internal.frame.Frame;
import org.proxlab.io.internal.lines.Amount;
import org.proxlab.linear.Vectors;
import org.proxlab.models.regression.Loss;
import org.proxlab.prepare.Predictor.LogPart;

/** Rows to predict: their columns matched to a model's, and checked against what the model was fitted to. */
final class NewRows {
    private final ModelContents model;
    private final JoinedTable all;

    /** The coefficients of each predictor that has one other than 0. No other column can change a prediction. */
    private final Map<Predictor, double[]> used = new LinkedHashMap<>();

    /** The column of each predictor that the files have. */
    private final Map<Predictor, Column> columns = new LinkedHashMap<>();

    private NewRows(ModelContents model, JoinedTable all) {
        this.model = model;
        this.all = all;
        int term = 0;
        for (Predictor predictor : model.predictors()) {
            int next = term + predictor.terms().size();
            double[] coefficients = Arrays.copyOfRange(model.coefficients(), term, next);
            if (Arrays.stream(coefficients).anyMatch(value -> value != 0)) {
                used.put(predictor, coefficients);
            }
            term = next;
        }
        matchColumns();
    }

    static NewRows read(DataFiles files, ModelContents model) throws IOException {
        Set<String> needed = model.predictors().stream().map(Predictor::column).collect(Collectors.toSet());
        Set<String> asText = model.predictors().stream()
                .filter(Predictor.Category.class::isInstance)
                .map(Predictor::column)
                .collect(Collectors.toSet());
        return new NewRows(model, JoinedTable.read(files, needed, asText, true));
    }

    private void matchColumns() {
        Set<String> exact = model.predictors().stream().map(Predictor::column).collect(Collectors.toSet());
        for (Predictor predictor : model.predictors()) {
            // A model may have both "Dose" and "dose", and then neither stands in for the other.
            all.find(predictor.column())
                    .filter(column -> column.name().equals(predictor.column()) || !exact.contains(column.name()))
                    .ifPresent(column -> columns.put(predictor, column));
        }
        List<String> absent = used.keySet().stream()
                .filter(predictor -> !columns.containsKey(predictor))
                .map(Predictor::column)
                .toList();
        if (!absent.isEmpty()) {
            List<String> spare = new ArrayList<>(all.names());
            spare.removeAll(exact);
            throw new IllegalArgumentException(all.description() + " lacks "
                    + (absent.size() == 1 ? "the column " : absent.size() + " columns: ") + NameSearch.listed(absent)
                    + ", which the model needs; "
                    + all.cause(absent.get(0))
                            .or(() -> NameSearch.nearest(absent.get(0), spare)
                                    .map(near -> "is it the column " + Names.quoted(near) + "? Then rename that"))
                            .orElse("add what is missing, or give the file that has it with --join"));
        }
    }

    Predictions predict() {
        Set<Column> categories = new HashSet<>();
        for (Predictor predictor : used.keySet()) {
            if (predictor instanceof Predictor.Category) {
                categories.add(column(predictor));
            } else {
                column(predictor).requireNumbers();
            }
        }
        int[] rows = used.isEmpty()
                ? IntStream.range(0, all.size()).toArray()
                : all.completeRows(used.keySet().stream().map(this::column).toList(), categories::contains);
        JoinedTable complete = all.rowsAt(rows);
        Function<Predictor, Column> cells =
                predictor -> complete.column(column(predictor).name());
        used.keySet().forEach(predictor -> check(predictor, cells.apply(predictor)));
        checkCompositions(cells);
        double[] eta = linearPredictor(complete.main(), cells);
        all.giveNotices();
        Loss link = model.response().logistic() ? Loss.logistic() : Loss.squared();
        Optional<List<String>> names = rowNames();
        return new Predictions(
                IntStream.of(rows)
                        .mapToObj(row -> names.map(given -> given.get(row)).orElse(Integer.toString(row + 1)))
                        .toList(),
                Arrays.stream(eta).map(link::prediction).toArray());
    }

    private Column column(Predictor predictor) {
        return Objects.requireNonNull(columns.get(predictor));
    }

    private static void check(Predictor predictor, Column column) {
        if (predictor instanceof Predictor.Numeric) {
            DateColumns.noteIfDates(column);
        }
        String fitted = predictor.unit();
        String given = column.unit();
        boolean allZero = IntStream.range(0, column.size()).allMatch(row -> column.number(row) == 0);
        if (given.equals(fitted) || allZero) {
            return;
        }
        String difference = "the column " + Names.quoted(column.name()) + " has "
                + (given.isEmpty() ? "no unit" : Names.quoted(given)) + " here, but had "
                + (fitted.isEmpty() ? "none" : Names.quoted(fitted)) + " when the model was fitted";
        if (!given.isEmpty() && !fitted.isEmpty()) {
            throw column.source().error(difference + "; convert it");
        }
        boolean mayNotBeStored = predictor instanceof Predictor.LogPart && fitted.isEmpty();
        if (Amount.isFraction(given + fitted) && !mayNotBeStored) {
            throw column.source()
                    .error(difference + "; that sign changes the value, so write the cells as they were then");
        }
        column.source().notice(difference);
    }

    /** Parts whose coefficient is 0 also show the scale of a composition, where the files have numbers for them. */
    private void checkCompositions(Function<Predictor, Column> cells) {
        Map<List<Object>, List<LogPart>> partsByScale = new LinkedHashMap<>();
        for (Predictor predictor : columns.keySet()) {
            if (predictor instanceof LogPart part && hasOnlyNumbers(cells.apply(part))) {
                partsByScale
                        .computeIfAbsent(List.of(part.pseudoCount(), part.counts()), scale -> new ArrayList<>())
                        .add(part);
            }
        }
        partsByScale.values().stream()
                .filter(parts -> parts.stream().anyMatch(used::containsKey))
                .forEach(parts ->
                        Compositions.requireSameScale(parts.stream().map(cells).toList(), parts.get(0)));
    }

    private static boolean hasOnlyNumbers(Column column) {
        return IntStream.range(0, column.size()).mapToDouble(column::number).allMatch(Double::isFinite);
    }

    private double[] linearPredictor(Frame rows, Function<Predictor, Column> cells) {
        double[] eta = new double[rows.size()];
        Arrays.fill(eta, model.intercept());
        used.forEach((predictor, coefficients) -> {
            double[][] terms = predictor.encode(cells.apply(predictor));
            for (int k = 0; k < terms.length; k++) {
                Vectors.addScaled(coefficients[k], terms[k], eta);
            }
        });
        for (int row = 0; row < eta.length; row++) {
            if (!Double.isFinite(eta[row])) {
                throw rows.source().error("the numbers on " + rows.place(row) + " are too large to predict from");
            }
        }
        return eta;
    }

    /** Returns the names that were joined on or that head the samples, or else a spare column that names the rows. */
    private Optional<List<String>> rowNames() {
        Frame main = all.main();
        List<String> keys = main.rowNames();
        Set<String> predictors = columns.values().stream().map(Column::name).collect(Collectors.toSet());
        List<Column> spare = main.columns().stream()
                .filter(column -> !predictors.contains(column.name()))
                .filter(column ->
                        !column.name().equalsIgnoreCase(model.response().name()))
                .toList();
        Optional<Column> keyColumn = main.isTransposed() ? Optional.empty() : all.find(main.keyName());
        boolean keysAreNames = keyColumn
                .map(key -> spare.stream().anyMatch(column -> column.name().equals(key.name()))
                        && keys.stream().noneMatch(name -> name.matches("-?\\d*[.,]\\d+")))
                .orElse(true);
        if (keysAreNames && !keys.contains("") && Set.copyOf(keys).size() == keys.size()) {
            return Optional.of(keys);
        }
        return spare.stream()
                .filter(Column::namesRows)
                .findFirst()
                .map(names ->
                        IntStream.range(0, names.size()).mapToObj(names::text).toList());
    }
}
