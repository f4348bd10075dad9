package org.proxlab.io.operators.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.proxlab.io.Names;

/**
 * One of the listed values of a parameter.
 *
 * @param position its place in the list, by which requests name it
 * @param value a number, string, boolean, list or map, with an empty optional for null
 * @param code an expression for it in the server's language
 */
record ListedValue(int position, Object value, String code) {
    private static final JsonFactory JSON = new JsonFactory();

    /** Reads a value that is JSON, or else takes it as text. */
    static ListedValue parse(int position, String text, String code) {
        Object value;
        try (JsonParser parser = JSON.createParser(text)) {
            value = parser.nextToken() == null ? text : read(parser);
            value = parser.nextToken() == null ? value : text;
        } catch (IOException notJson) {
            value = text;
        }
        return new ListedValue(position, value, Names.printable(code.isEmpty() ? text : code));
    }

    /** Returns the choice behind an option that {@link #asOption} made, if it is one. */
    static Optional<ListedValue> behind(Object option) {
        if (option instanceof Numeric numeric) {
            return Optional.of(numeric.choice);
        }
        return option instanceof ListedValue choice ? Optional.of(choice) : Optional.empty();
    }

    /** Returns this as the validator wants it, which tries an option that is a {@link Number} as a step and an entry. */
    Object asOption() {
        return value instanceof Number number ? new Numeric(this, number.doubleValue()) : this;
    }

    @Override
    public String toString() {
        return code;
    }

    private static Object read(JsonParser parser) throws IOException {
        return switch (parser.currentToken()) {
            case START_ARRAY -> {
                List<Object> items = new ArrayList<>();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    items.add(read(parser));
                }
                yield items;
            }
            case START_OBJECT -> {
                Map<String, Object> fields = new LinkedHashMap<>();
                for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                    parser.nextToken();
                    fields.put(name, read(parser));
                }
                yield fields;
            }
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getNumberValue();
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            case VALUE_NULL -> Optional.empty();
            default -> parser.getText();
        };
    }

    private static final class Numeric extends Number {
        private final ListedValue choice;
        private final double number;

        Numeric(ListedValue choice, double number) {
            this.choice = choice;
            this.number = number;
        }

        @Override
        public int intValue() {
            return (int) number;
        }

        @Override
        public long longValue() {
            return (long) number;
        }

        @Override
        public float floatValue() {
            return (float) number;
        }

        @Override
        public double doubleValue() {
            return number;
        }

        @Override
        public String toString() {
            return choice.toString();
        }
    }
}
