package org.proxlab.io.operators.internal;

import java.util.Optional;
import org.proxlab.internal.json.JsonTree;
import org.proxlab.io.Names;

/**
 * One of the listed values of a parameter.
 *
 * @param position its place in the list, by which requests name it
 * @param value a number, string, boolean, list or map, with an empty optional for null
 * @param code an expression for it in the server's language
 */
record ListedValue(int position, Object value, String code) {
    /** Reads a value that is JSON, or else takes it as text. */
    static ListedValue parse(int position, String text, String code) {
        Object value;
        try {
            value = text.isBlank()
                    ? text
                    : JsonTree.parse(text, (fault, line) -> new IllegalArgumentException(fault))
                            .plain();
        } catch (IllegalArgumentException notJson) {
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
