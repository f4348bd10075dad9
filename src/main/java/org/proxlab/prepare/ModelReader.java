package org.proxlab.prepare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.proxlab.io.Names;

/** Opens a saved model of any format up to this release's, and refuses any other file with the reason. */
final class ModelReader {
    private final DoubleStream.Builder coefficients = DoubleStream.builder();

    private ModelReader() {}

    static ModelContents read(Path file) throws IOException {
        ModelJson root = ModelJson.read(file);
        if (root.has("format") && root.get("format").number() > ModelWriter.FORMAT) {
            throw root.source()
                    .error("this model has format " + (long) root.get("format").number()
                            + ", which is newer than this proxlab can read (up to " + ModelWriter.FORMAT
                            + "); open it with a later release");
        }
        if (!root.has("kind") || !root.get("kind").text().equals(ModelWriter.KIND)) {
            throw root.source().error("this is JSON, but not a saved model; 'fit --save' writes one");
        }
        if (root.get("format").number() != ModelWriter.FORMAT) {
            throw root.get("format").damaged("is no format that proxlab has written");
        }
        ModelContents model = new ModelReader().formatOne(root);
        if (root.has("checksum") && !root.get("checksum").text().equals(ModelWriter.checksum(model))) {
            throw root.get("checksum")
                    .damaged("does not match the rest. If you changed the model on purpose, remove that field");
        }
        return model;
    }

    private ModelContents formatOne(ModelJson root) {
        boolean logistic = switch (root.get("link").text()) {
            case "identity" -> false;
            case "logit" -> true;
            default -> throw root.get("link").damaged("must be \"identity\" or \"logit\"");
        };
        ResponseColumn response = new ResponseColumn(
                root.get("response").text(),
                logistic,
                root.has("positive") ? root.get("positive").text() : null);
        List<Predictor> predictors = new ArrayList<>();
        root.get("columns").items().forEach(column -> predictors.add(predictor(column)));
        requireDistinct(predictors.stream().map(Predictor::column).toList(), root.get("columns"));
        return new ModelContents(
                response,
                predictors,
                root.get("intercept").number(),
                coefficients.build().toArray(),
                root.get("lambda").number(),
                root.get("converged").truth());
    }

    private Predictor predictor(ModelJson column) {
        String name = column.get("name").text();
        String type = column.get("type").text();
        if (type.equals("category")) {
            return category(name, column);
        }
        coefficients.add(column.get("coefficient").number());
        return switch (type) {
            case "number" ->
                new Predictor.Numeric(
                        name, column.has("unit") ? column.get("unit").text() : "");
            case "log-count", "log-share" -> {
                double pseudoCount = column.get("pseudo_count").number();
                if (pseudoCount < 0) {
                    throw column.get("pseudo_count").damaged("is negative");
                }
                yield new Predictor.LogPart(name, pseudoCount, type.equals("log-count"));
            }
            default -> throw column.get("type").damaged("is the unknown type " + Names.quoted(type));
        };
    }

    private Predictor category(String name, ModelJson column) {
        List<String> levels =
                column.get("levels").items().stream().map(ModelJson::text).toList();
        requireDistinct(levels, column.get("levels"));
        List<ModelJson> values = column.get("coefficients").items();
        if (values.size() != levels.size() || values.get(0).number() != 0) {
            throw column.get("coefficients").damaged("must have one number for each level, and start with 0");
        }
        values.stream().skip(1).mapToDouble(ModelJson::number).forEach(coefficients);
        return new Predictor.Category(name, levels);
    }

    private static void requireDistinct(List<String> names, ModelJson list) {
        if (names.isEmpty() || Set.copyOf(names).size() < names.size()) {
            throw list.damaged(names.isEmpty() ? "is empty" : "has a name twice");
        }
    }
}
