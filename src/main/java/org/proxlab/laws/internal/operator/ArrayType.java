package org.proxlab.laws.internal.operator;

import java.util.List;

/** The shape and the number type of an array, whose entries are held row by row. A scalar has an empty shape. */
public record ArrayType(List<Integer> shape, NumberType numbers) {
    public ArrayType {
        shape = List.copyOf(shape);
    }

    public static ArrayType vector(int length) {
        return new ArrayType(List.of(length), NumberType.FLOAT64);
    }

    public ArrayType of(NumberType other) {
        return new ArrayType(shape, other);
    }

    /** Returns the number of entries, a complex number counting as one. */
    public int size() {
        int size = 1;
        for (int length : shape) {
            size *= length;
        }
        return size;
    }
}
