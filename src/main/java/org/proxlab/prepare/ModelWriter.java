package org.proxlab.prepare;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.zip.CRC32;

/** Writes a model as JSON with one line a column, so that a person can read it and compare two of them. */
final class ModelWriter {
    /** Rises whenever an earlier release would misread a file. Every earlier format must stay readable. */
    static final int FORMAT = 1;

    static final String KIND = "proxlab model";

    private ModelWriter() {}

    static String text(ModelContents model) {
        if (!Double.isFinite(model.intercept())
                || !Arrays.stream(model.coefficients()).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("the fit has a coefficient that is not finite, so it cannot be saved");
        }
        String positive = model.response().positive();
        List<String> fields = new ArrayList<>();
        fields.add(field("format", Integer.toString(FORMAT)));
        fields.add(field("kind", quoted(KIND)));
        fields.add(field("response", quoted(model.response().name())));
        if (positive != null) {
            fields.add(field("positive", quoted(positive)));
        }
        fields.add(field("link", quoted(model.response().logistic() ? "logit" : "identity")));
        fields.add(field("lambda", number(model.lambda())));
        fields.add(field("converged", Boolean.toString(model.converged())));
        fields.add(field("intercept", number(model.intercept())));
        fields.add(field("columns", "[\n    " + String.join(",\n    ", columns(model)) + "\n  ]"));
        fields.add(field("checksum", quoted(checksum(model))));
        return "{\n  " + String.join(",\n  ", fields) + "\n}\n";
    }

    /**
     * Returns a CRC of all that decides a prediction. It is taken over the values and not their spelling, so a file
     * may be reformatted. It is part of format 1, and must never change.
     */
    static String checksum(ModelContents model) {
        List<String> values = new ArrayList<>();
        ResponseColumn response = model.response();
        values.add(response.name() + " " + response.logistic() + " " + response.positive() + " " + model.converged());
        values.add(bits(model.intercept()));
        for (Predictor predictor : model.predictors()) {
            values.add(predictor.column());
            if (predictor instanceof Predictor.Category category) {
                values.addAll(category.levels());
            } else if (predictor instanceof Predictor.LogPart part) {
                values.add(bits(part.pseudoCount()) + " " + part.counts());
            } else {
                values.add(predictor.unit());
            }
        }
        Arrays.stream(model.coefficients()).mapToObj(ModelWriter::bits).forEach(values::add);
        CRC32 crc = new CRC32();
        crc.update(String.join("\n", values).getBytes(UTF_8));
        return HexFormat.of().toHexDigits((int) crc.getValue());
    }

    /** Adding zero turns -0.0 into 0.0, as some JSON tools do. */
    private static String bits(double value) {
        return Long.toHexString(Double.doubleToLongBits(value + 0.0));
    }

    private static List<String> columns(ModelContents model) {
        PrimitiveIterator.OfDouble coefficients =
                Arrays.stream(model.coefficients()).iterator();
        List<String> lines = new ArrayList<>();
        for (Predictor predictor : model.predictors()) {
            List<String> fields = new ArrayList<>(List.of(field("name", quoted(predictor.column()))));
            if (predictor instanceof Predictor.Category category) {
                List<String> values = new ArrayList<>(List.of("0"));
                category.terms().forEach(term -> values.add(number(coefficients.nextDouble())));
                fields.add(field("type", quoted("category")));
                fields.add(field(
                        "levels",
                        category.levels().stream()
                                .map(ModelWriter::quoted)
                                .toList()
                                .toString()));
                fields.add(field("coefficients", values.toString()));
            } else {
                fields.addAll(settings(predictor));
                fields.add(field("coefficient", number(coefficients.nextDouble())));
            }
            lines.add("{" + String.join(", ", fields) + "}");
        }
        return lines;
    }

    private static List<String> settings(Predictor predictor) {
        List<String> fields = new ArrayList<>();
        if (predictor instanceof Predictor.LogPart part) {
            fields.add(field("type", quoted(part.counts() ? "log-count" : "log-share")));
            fields.add(field("pseudo_count", number(part.pseudoCount())));
        } else {
            fields.add(field("type", quoted("number")));
        }
        if (!predictor.unit().isEmpty()) {
            fields.add(field("unit", quoted(predictor.unit())));
        }
        return fields;
    }

    private static String field(String name, String value) {
        return quoted(name) + ": " + value;
    }

    private static String quoted(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }

    /** Returns the shortest digits that read back as the same double. */
    private static String number(double value) {
        return value == 0 ? "0" : NumberOutput.toString(value, true);
    }
}
