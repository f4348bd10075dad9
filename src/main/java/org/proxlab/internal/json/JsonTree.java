package org.proxlab.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A part of a JSON document. Its accessors refuse the wrong shape, and name the place. */
public final class JsonTree {
    private static final int DEEPEST = 100;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(DEEPEST).build())
            .build();

    /** Words the error about one kind of document. */
    public interface Refusal {
        /** Returns the error for a fault such as "/proofs/0/id is missing", at a line that counts from 1. */
        IllegalArgumentException of(String fault, long line);
    }

    private record Fields(Map<String, JsonTree> byName) {}

    private record Items(List<JsonTree> list) {}

    private record Numeral(String text, Number value) {}

    private final Refusal refusal;
    private final @Nullable JsonTree parent;
    private final Object key;
    private final long line;

    /** One of the records above, a string, a boolean, or null for a part that is missing or null. */
    private @Nullable Object content;

    private JsonTree(Refusal refusal, @Nullable JsonTree parent, Object key, long line) {
        this.refusal = refusal;
        this.parent = parent;
        this.key = key;
        this.line = line;
    }

    /** Reads a whole document. An empty one is a missing value. */
    public static JsonTree parse(String json, Refusal refusal) {
        JsonTree root = new JsonTree(refusal, null, "", 1);
        try (JsonParser parser = FACTORY.createParser(json)) {
            if (parser.nextToken() != null) {
                root.read(parser);
            }
            if (parser.nextToken() != null) {
                throw root.damaged("has more text after its end");
            }
            return root;
        } catch (JsonProcessingException e) {
            long line = e.getLocation() == null ? 1 : e.getLocation().getLineNr();
            throw refusal.of("its JSON is cut short or broken", line);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void read(JsonParser parser) throws IOException {
        content = switch (parser.currentToken()) {
            case START_OBJECT -> {
                Map<String, JsonTree> fields = new LinkedHashMap<>();
                for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                    parser.nextToken();
                    fields.put(name, child(name, parser));
                }
                yield new Fields(fields);
            }
            case START_ARRAY -> {
                List<JsonTree> items = new ArrayList<>();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    items.add(child(items.size(), parser));
                }
                yield new Items(items);
            }
            case VALUE_STRING -> parser.getText();
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> new Numeral(parser.getText(), parser.getNumberValue());
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            case VALUE_NULL -> null;
            default -> throw new JsonParseException(parser, "not a value");
        };
    }

    private JsonTree child(Object key, JsonParser parser) throws IOException {
        JsonTree child =
                new JsonTree(refusal, this, key, parser.currentTokenLocation().getLineNr());
        child.read(parser);
        return child;
    }

    /** Returns whether this part is there, and not null. */
    public boolean isPresent() {
        return content != null;
    }

    public boolean isList() {
        return content instanceof Items;
    }

    /** Returns a field of this object, which need not be {@linkplain #isPresent present}. */
    public JsonTree field(String name) {
        JsonTree field = as(Fields.class, "an object").byName().get(name);
        return field == null ? new JsonTree(refusal, this, name, line) : field;
    }

    /** Returns all fields of this object, in their order. */
    public <T> Map<String, T> fields(Function<JsonTree, T> reader) {
        Map<String, T> fields = new LinkedHashMap<>();
        as(Fields.class, "an object").byName().forEach((name, value) -> fields.put(name, reader.apply(value)));
        return fields;
    }

    public List<JsonTree> items() {
        return as(Items.class, "a list").list();
    }

    public String text() {
        return as(String.class, "text");
    }

    /** Returns a string, or a number with the very digits that were written. */
    public String literal() {
        return content instanceof Numeral numeral ? numeral.text() : text();
    }

    public boolean truth() {
        return as(Boolean.class, "true or false");
    }

    public double number() {
        double number = as(Numeral.class, "a number").value().doubleValue();
        if (!Double.isFinite(number)) {
            throw damaged("should be finite");
        }
        return number;
    }

    /** Returns this part as maps, lists, strings, numbers and booleans, with an empty optional for null. */
    public Object plain() {
        if (content instanceof Fields) {
            return fields(JsonTree::plain);
        }
        if (content instanceof Items items) {
            return items.list().stream().map(JsonTree::plain).toList();
        }
        if (content instanceof Numeral numeral) {
            return numeral.value();
        }
        return content == null ? Optional.empty() : content;
    }

    /** Returns the error that says this of this part, as in {@code damaged("is empty")}. */
    public IllegalArgumentException damaged(String fault) {
        return refusal.of((parent == null ? "it" : path()) + " " + fault, line);
    }

    private String path() {
        return parent == null ? "" : parent.path() + "/" + key;
    }

    private <T> T as(Class<T> type, String words) {
        if (content == null || !type.isInstance(content)) {
            throw damaged(content == null ? "is missing" : "should be " + words);
        }
        return type.cast(content);
    }
}
