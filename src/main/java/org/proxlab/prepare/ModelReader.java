package org.proxlab.prepare;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.proxlab.internal.json.JsonTree;
import org.proxlab.io.Names;
import org.proxlab.io.internal.MemoryLimit;
import org.proxlab.io.internal.Source;

/** Opens a saved model of any format up to this release's, and refuses any other file with the reason. */
final class ModelReader {
    /** Parsed JSON takes about this many times the space of its text. */
    private static final int MEMORY_FACTOR = 10;

    private final DoubleStream.Builder coefficients = DoubleStream.builder();

    private ModelReader() {}

    static ModelContents read(Path file) throws IOException {
        return read(file, MemoryLimit.BYTES);
    }

    static ModelContents read(Path file, long memory) throws IOException {
        Source source = new Source(file.toString(), Source.Role.MAIN);
        JsonTree root = JsonTree.parse(
                text(file, memory, source),
                (fault, line) -> source.error(line, "the model is damaged: " + Names.printable(fault)));
        if (root.field("format").isPresent() && root.field("format").number() > ModelWriter.FORMAT) {
            throw source.error(
                    "this model has format " + (long) root.field("format").number()
                            + ", which is newer than this proxlab can read (up to " + ModelWriter.FORMAT
                            + "); open it with a later release");
        }
        if (!root.field("kind").isPresent() || !root.field("kind").text().equals(ModelWriter.KIND)) {
            throw source.error("this is JSON, but not a saved model; 'fit --save' writes one");
        }
        if (root.field("format").number() != ModelWriter.FORMAT) {
            throw root.field("format").damaged("is no format that proxlab has written");
        }
        ModelContents model = new ModelReader().formatOne(root);
        if (root.field("checksum").isPresent() && !root.field("checksum").text().equals(ModelWriter.checksum(model))) {
            throw root.field("checksum")
                    .damaged("does not match the rest. If you changed the model on purpose, remove that field");
        }
        return model;
    }

    private static String text(Path file, long memory, Source source) throws IOException {
        if (Files.isDirectory(file)) {
            throw source.error("this is a folder, not a file");
        }
        int limit = (int) Math.min(memory / MEMORY_FACTOR, 1 << 30);
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(limit);
            String text = new String(bytes, StandardCharsets.UTF_8).replaceFirst("^\uFEFF", "");
            if (!text.stripLeading().startsWith("{")) {
                throw source.error("this is not a saved model, which is the JSON object that 'fit --save' writes");
            }
            if (in.read() >= 0) {
                throw source.error("the model is too large for Java's memory; "
                        + MemoryLimit.advice(4.0 * MEMORY_FACTOR * Math.max(Files.size(file), 2L * limit)));
            }
            return text;
        }
    }

    private ModelContents formatOne(JsonTree root) {
        boolean logistic = switch (root.field("link").text()) {
            case "identity" -> false;
            case "logit" -> true;
            default -> throw root.field("link").damaged("should be \"identity\" or \"logit\"");
        };
        ResponseColumn response = new ResponseColumn(
                root.field("response").text(),
                logistic,
                root.field("positive").isPresent() ? root.field("positive").text() : null);
        List<Predictor> predictors = new ArrayList<>();
        root.field("columns").items().forEach(column -> predictors.add(predictor(column)));
        requireDistinct(predictors.stream().map(Predictor::column).toList(), root.field("columns"));
        return new ModelContents(
                response,
                predictors,
                root.field("intercept").number(),
                coefficients.build().toArray(),
                root.field("lambda").number(),
                root.field("converged").truth());
    }

    private Predictor predictor(JsonTree column) {
        String name = column.field("name").text();
        String type = column.field("type").text();
        if (type.equals("category")) {
            return category(name, column);
        }
        coefficients.add(column.field("coefficient").number());
        String unit = column.field("unit").isPresent() ? column.field("unit").text() : "";
        return switch (type) {
            case "number" -> new Predictor.Numeric(name, unit);
            case "log-count", "log-share" -> {
                double pseudoCount = column.field("pseudo_count").number();
                if (pseudoCount < 0) {
                    throw column.field("pseudo_count").damaged("is negative");
                }
                yield new Predictor.LogPart(name, pseudoCount, type.equals("log-count"), unit);
            }
            default -> throw column.field("type").damaged("is the unknown type " + Names.quoted(type));
        };
    }

    private Predictor category(String name, JsonTree column) {
        List<String> levels =
                column.field("levels").items().stream().map(JsonTree::text).toList();
        requireDistinct(levels, column.field("levels"));
        List<JsonTree> values = column.field("coefficients").items();
        if (values.size() != levels.size() || values.get(0).number() != 0) {
            throw column.field("coefficients").damaged("should have one number for each level, and start with 0");
        }
        values.stream().skip(1).mapToDouble(JsonTree::number).forEach(coefficients);
        return new Predictor.Category(name, levels);
    }

    private static void requireDistinct(List<String> names, JsonTree list) {
        if (names.isEmpty() || Set.copyOf(names).size() < names.size()) {
            throw list.damaged(names.isEmpty() ? "is empty" : "has a name twice");
        }
    }
}
