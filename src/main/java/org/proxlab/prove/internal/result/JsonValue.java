package org.proxlab.prove.internal.result;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.proxlab.prove.internal.algebra.Fractions;

/**
 * A part of a certificate's JSON, whose accessors refuse the wrong shape and name the place.
 *
 * @param content a map, a list, the text of a string or a number, or null if the part is missing
 */
record JsonValue(String path, @Nullable Object content) {
    private static final int DEEPEST = 20;
    private static final int LONGEST_FRACTION = 50_000;

    static JsonValue parse(String json) {
        JsonFactory factory = JsonFactory.builder()
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .streamReadConstraints(
                        StreamReadConstraints.builder().maxNestingDepth(DEEPEST).build())
                .build();
        try (JsonParser parser = factory.createParser(json)) {
            parser.nextToken();
            JsonValue whole = read(parser, "");
            if (parser.nextToken() != null) {
                throw whole.damaged("has more text after its end");
            }
            return whole;
        } catch (IOException e) {
            String place = e instanceof JsonProcessingException fault && fault.getLocation() != null
                    ? " at line " + fault.getLocation().getLineNr()
                    : "";
            throw new IllegalArgumentException("not a certificate, or a damaged one: its JSON is broken" + place, e);
        }
    }

    private static JsonValue read(JsonParser parser, String path) throws IOException {
        if (parser.hasToken(JsonToken.START_OBJECT)) {
            Map<String, JsonValue> fields = new LinkedHashMap<>();
            for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                parser.nextToken();
                fields.put(name, read(parser, path + "/" + name));
            }
            return new JsonValue(path, fields);
        }
        if (parser.hasToken(JsonToken.START_ARRAY)) {
            List<JsonValue> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(read(parser, path + "/" + items.size()));
            }
            return new JsonValue(path, items);
        }
        return new JsonValue(path, parser.hasToken(JsonToken.VALUE_NULL) ? null : parser.getText());
    }

    JsonValue field(String name) {
        return fields(Function.identity()).getOrDefault(name, new JsonValue(path + "/" + name, null));
    }

    <T> Map<String, T> fields(Function<JsonValue, T> reader) {
        if (!(content instanceof Map<?, ?> map)) {
            throw damaged("should be an object");
        }
        Map<String, T> fields = new LinkedHashMap<>();
        map.forEach((name, value) -> fields.put((String) name, reader.apply((JsonValue) value)));
        return fields;
    }

    Stream<JsonValue> items() {
        if (!(content instanceof List<?> list)) {
            throw damaged("should be a list");
        }
        return list.stream().map(JsonValue.class::cast);
    }

    String text() {
        if (!(content instanceof String text)) {
            throw damaged("should be a string");
        }
        return text;
    }

    BigFraction fraction() {
        try {
            return Fractions.parse(text().length() > LONGEST_FRACTION ? "" : text());
        } catch (NumberFormatException e) {
            throw damaged("should be a number such as 0.25 or 1/3, of at most " + LONGEST_FRACTION + " characters");
        }
    }

    BigFraction[] fractions() {
        return items().map(JsonValue::fraction).toArray(BigFraction[]::new);
    }

    /** Reads a list of rows, or one number as a 1 by 1 matrix. */
    BigFraction[][] matrix() {
        return content instanceof String
                ? new BigFraction[][] {{fraction()}}
                : items().map(JsonValue::fractions).toArray(BigFraction[][]::new);
    }

    IllegalArgumentException damaged(String problem) {
        return new IllegalArgumentException("not a certificate, or a damaged one: " + (path.isEmpty() ? "it" : path)
                + " " + (content == null ? "is missing" : problem));
    }
}
