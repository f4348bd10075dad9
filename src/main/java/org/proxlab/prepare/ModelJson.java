package org.proxlab.prepare;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.proxlab.io.Names;
import org.proxlab.io.internal.MemoryLimit;
import org.proxlab.io.internal.Source;

/** A value in a model's file, which knows its name and its line, so that any misfit can be pointed out. */
record ModelJson(Object value, String name, long line, Source source) {
    /** Parsed JSON takes about this many times the space of its text. */
    private static final int MEMORY_FACTOR = 10;

    private static final int DEEPEST = 20;

    private record Fields(Map<String, ModelJson> byName) {}

    private record Items(List<ModelJson> list) {}

    /** Reads a file that holds one JSON object. */
    static ModelJson read(Path file) throws IOException {
        Source source = new Source(file.toString(), Source.Role.MAIN);
        if (Files.isDirectory(file)) {
            throw source.error("this is a folder, not a file");
        }
        JsonFactory factory = JsonFactory.builder()
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(DEEPEST)
                        .maxDocumentLength(MemoryLimit.BYTES / MEMORY_FACTOR)
                        .build())
                .build();
        boolean started = false;
        try (InputStream in = Files.newInputStream(file);
                JsonParser parser = factory.createParser(in)) {
            started = parser.nextToken() == JsonToken.START_OBJECT;
            if (!started) {
                throw notAModel(source);
            }
            ModelJson root = parse(parser, "the model", source);
            if (parser.nextToken() != null) {
                throw root.damaged("is followed by other text");
            }
            return root;
        } catch (JsonProcessingException e) {
            String place =
                    e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNr();
            throw started
                    ? source.error("the model is damaged: its JSON is cut short or broken" + place
                            + "; restore it from a copy, or fit it again")
                    : notAModel(source);
        } catch (CharConversionException e) {
            throw notAModel(source);
        }
    }

    private static IllegalArgumentException notAModel(Source source) {
        return source.error("this is not a saved model, which is the JSON object that 'fit --save' writes");
    }

    private static ModelJson parse(JsonParser parser, String name, Source source) throws IOException {
        long line = parser.currentTokenLocation().getLineNr();
        Object value = switch (parser.currentToken()) {
            case START_OBJECT -> {
                Map<String, ModelJson> fields = new HashMap<>();
                for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
                    parser.nextToken();
                    fields.put(key, parse(parser, Names.quoted(key), source));
                }
                yield new Fields(fields);
            }
            case START_ARRAY -> {
                List<ModelJson> items = new ArrayList<>();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    items.add(parse(parser, "an entry of " + name, source));
                }
                yield new Items(items);
            }
            case VALUE_STRING -> parser.getText();
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            default -> parser.currentToken();
        };
        return new ModelJson(value, name, line, source);
    }

    boolean has(String key) {
        return as(Fields.class, "an object").byName().containsKey(key);
    }

    ModelJson get(String key) {
        ModelJson field = as(Fields.class, "an object").byName().get(key);
        if (field == null) {
            throw damaged("lacks " + Names.quoted(key));
        }
        return field;
    }

    List<ModelJson> items() {
        return as(Items.class, "a list").list();
    }

    String text() {
        return as(String.class, "text");
    }

    boolean truth() {
        return as(Boolean.class, "true or false");
    }

    double number() {
        double number = as(Double.class, "a number");
        if (!Double.isFinite(number)) {
            throw damaged("must be finite");
        }
        return number;
    }

    IllegalArgumentException damaged(String fault) {
        return source.error(line, "the file is damaged: " + name + " " + fault);
    }

    private <T> T as(Class<T> type, String words) {
        if (!type.isInstance(value)) {
            throw damaged("must be " + words);
        }
        return type.cast(value);
    }
}
