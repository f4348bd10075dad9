package org.proxlab.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object whose fields keep their order. JSON has no infinity or NaN, so those become null; enum constants are
 * written in lower case.
 */
public final class Json {
    /** Changes only if a field is ever removed or given another meaning. */
    private static final int FORMAT = 1;

    private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

    /** Returns an object from each name to the value at its position. */
    public static Json named(List<String> names, double[] values) {
        Json object = new Json();
        for (int i = 0; i < values.length; i++) {
            object.put(names.get(i), values[i]);
        }
        return object;
    }

    /**
     * Sets a field to null, a string, boolean, number, enum constant or object, or to an optional, array, list or map
     * of those.
     */
    public Json put(String name, @Nullable Object value) {
        fields.put(name, value);
        return this;
    }

    /** Adds to the list {@code warnings} those that it lacks. The field exists afterwards, even if the list is empty. */
    public Json withWarnings(Collection<String> more) {
        Set<Object> all = new LinkedHashSet<>();
        if (fields.get("warnings") instanceof Collection<?> earlier) {
            all.addAll(earlier);
        }
        all.addAll(more);
        return put("warnings", all);
    }

    /** Writes this object as a command's whole output, in ASCII, with the format's version first. */
    public void print(Writer out) throws IOException {
        Json document = new Json().put("format", FORMAT);
        document.fields.putAll(fields);
        JsonFactory factory = JsonFactory.builder()
                .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .build();
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withObjectEmptySeparator("")
                .withArrayEmptySeparator("");
        try (JsonGenerator generator = factory.createGenerator(out)) {
            generator.setPrettyPrinter(
                    new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n")));
            write(document, generator);
            generator.writeRaw('\n');
        }
    }

    private static void write(@Nullable Object value, JsonGenerator out) throws IOException {
        if (value instanceof Json object) {
            write(object.fields, out);
        } else if (value instanceof Map<?, ?> map) {
            out.writeStartObject();
            for (Map.Entry<?, ?> field : map.entrySet()) {
                out.writeFieldName(String.valueOf(field.getKey()));
                write(field.getValue(), out);
            }
            out.writeEndObject();
        } else if (value instanceof Iterable<?> items) {
            out.writeStartArray();
            for (Object item : items) {
                write(item, out);
            }
            out.writeEndArray();
        } else {
            writeOther(value, out);
        }
    }

    private static void writeOther(@Nullable Object value, JsonGenerator out) throws IOException {
        if (value instanceof double[] vector) {
            write(Arrays.stream(vector).boxed().toList(), out);
        } else if (value instanceof int[] vector) {
            out.writeArray(vector, 0, vector.length);
        } else if (value instanceof Object[] items) {
            write(Arrays.asList(items), out);
        } else if (value instanceof Optional<?> optional) {
            write(optional.orElse(null), out);
        } else if (value instanceof OptionalDouble optional) {
            write(optional.orElse(Double.NaN), out);
        } else if (value instanceof Enum<?> constant) {
            out.writeString(constant.name().toLowerCase(Locale.ROOT));
        } else if (value instanceof Double number) {
            // Adding zero turns -0.0 into 0.0.
            out.writeObject(Double.isFinite(number) ? (Double) (number + 0.0) : null);
        } else {
            out.writeObject(value);
        }
    }
}
