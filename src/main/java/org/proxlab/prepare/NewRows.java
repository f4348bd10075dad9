package org.proxlab.prepare;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.proxlab.io.Names;
import org.proxlab.io.internal.NameSearch;
import org.proxlab.io.internal.frame.Column;
import org.proxlab.io.internal.frame.Frame;
import org.proxlab.linear.Vectors;
import org.proxlab.models.regression.Loss;

/** Rows to predict: their columns matched to a model's, and checked against what the model was fitted to. */
final class NewRows {
    private final ModelContents model;
    private final JoinedTable all;

    /** The column for each predictor, in their order. */
    private final List<Column> columns;

    private NewRows(ModelContents model, JoinedTable all) {
        this.model = model;
        this.all = all;
        this.columns = matchedColumns();
    }

    static NewRows read(DataFiles files, ModelContents model) throws IOException {
        Set<String> needed = model.predictors().stream().map(Predictor::column).collect(Collectors.toSet());
        Set<String> asText = model.predictors().stream()
                .filter(Predictor.Category.class::isInstance)
                .map(Predictor::column)
                .collect(Collectors.toSet());
        return new NewRows(model, JoinedTable.read(files, needed, asText, true));
    }

    private List<Column> matchedColumns() {
        Set<String> exact = model.predictors().stream().map(Predictor::column).collect(Collectors.toSet());
        List<Column> matched = new ArrayList<>();
        List<String> absent = new ArrayList<>();
        for (Predictor predictor : model.predictors()) {
            // A model may have both "Dose" and "dose", and then neither stands in for the other.
            all.find(predictor.column())
                    .filter(column -> column.name().equals(predictor.column()) || !exact.contains(column.name()))
                    .ifPresentOrElse(matched::add, () -> absent.add(predictor.column()));
        }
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
        return matched;
    }

    Predictions predict() {
        List<Column> categories = new ArrayList<>();
        for (int k = 0; k < columns.size(); k++) {
            if (model.predictors().get(k) instanceof Predictor.Category) {
                categories.add(columns.get(k));
            } else {
                columns.get(k).requireNumbers();
            }
        }
        int[] rows = all.completeRows(columns, Set.copyOf(categories)::contains);
        JoinedTable complete = all.rowsAt(rows);
        List<Column> cells =
                columns.stream().map(column -> complete.column(column.name())).toList();
        checkUnits(cells);
        double[] eta = linearPredictor(cells);
        all.giveNotices();
        Loss link = model.response().logistic() ? Loss.logistic() : Loss.squared();
        Optional<List<String>> names = rowNames();
        return new Predictions(
                IntStream.of(rows)
                        .mapToObj(row -> names.map(given -> given.get(row)).orElse(Integer.toString(row + 1)))
                        .toList(),
                Arrays.stream(eta).map(link::prediction).toArray());
    }

    private void checkUnits(List<Column> cells) {
        Map<List<Object>, List<Integer>> partsByScale = new LinkedHashMap<>();
        for (int k = 0; k < cells.size(); k++) {
            Predictor predictor = model.predictors().get(k);
            if (predictor instanceof Predictor.Numeric fitted) {
                checkUnit(cells.get(k), fitted.unit());
            } else if (predictor instanceof Predictor.LogPart part) {
                partsByScale
                        .computeIfAbsent(List.of(part.pseudoCount(), part.counts()), scale -> new ArrayList<>())
                        .add(k);
            }
        }
        for (List<Integer> parts : partsByScale.values()) {
            Compositions.requireSameScale(parts.stream().map(cells::get).toList(), (Predictor.LogPart)
                    model.predictors().get(parts.get(0)));
        }
    }

    private static void checkUnit(Column column, String fitted) {
        String given = column.unit();
        if (given.equals(fitted)) {
            return;
        }
        String difference = "the column " + Names.quoted(column.name()) + " has "
                + (given.isEmpty() ? "no unit" : Names.quoted(given)) + " here, but had "
                + (fitted.isEmpty() ? "none" : Names.quoted(fitted)) + " when the model was fitted";
        if (!given.isEmpty() && !fitted.isEmpty()) {
            throw column.source().error(difference + "; convert it");
        }
        column.source().notice(difference + ((given + fitted).equals("%") ? "; 80% stands for 0.8, not for 80" : ""));
    }

    private double[] linearPredictor(List<Column> cells) {
        double[] eta = new double[cells.get(0).size()];
        Arrays.fill(eta, model.intercept());
        int term = 0;
        for (int k = 0; k < cells.size(); k++) {
            for (double[] values : model.predictors().get(k).encode(cells.get(k))) {
                Vectors.addScaled(model.coefficients()[term++], values, eta);
            }
        }
        for (int row = 0; row < eta.length; row++) {
            if (!Double.isFinite(eta[row])) {
                Column first = cells.get(0);
                throw first.source().error("the numbers on " + first.place(row) + " are too large to predict from");
            }
        }
        return eta;
    }

    /** Returns the names that were joined on or that head the samples, or else a spare column that names the rows. */
    private Optional<List<String>> rowNames() {
        Frame main = all.main();
        List<String> keys = main.rowNames();
        Set<String> used = columns.stream().map(Column::name).collect(Collectors.toSet());
        List<Column> spare = main.columns().stream()
                .filter(column -> !used.contains(column.name()))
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
