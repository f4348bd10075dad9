package org.proxlab.internal;

import java.lang.reflect.Array;
import java.lang.reflect.RecordComponent;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A {@code toString} for public records with arrays, which Java would print as addresses. */
public final class Records {
    private static final int ENTRIES_SHOWN = 10;

    private Records() {}

    /** Returns the record as Java prints it, but with the first entries of each array. */
    public static String toString(Record record) {
        StringJoiner text = new StringJoiner(", ", record.getClass().getSimpleName() + "[", "]");
        for (RecordComponent component : record.getClass().getRecordComponents()) {
            try {
                text.add(
                        component.getName() + "=" + show(component.getAccessor().invoke(record)));
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException("cannot read " + component, e);
            }
        }
        return text.toString();
    }

    private static String show(@Nullable Object value) {
        if (value == null || !value.getClass().isArray()) {
            return String.valueOf(value);
        }
        int length = Array.getLength(value);
        StringJoiner text = new StringJoiner(", ", "[", "]");
        for (int i = 0; i < Math.min(length, ENTRIES_SHOWN); i++) {
            text.add(show(Array.get(value, i)));
        }
        return (length > ENTRIES_SHOWN ? text.add("... " + (length - ENTRIES_SHOWN) + " more") : text).toString();
    }
}
