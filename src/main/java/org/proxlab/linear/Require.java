package org.proxlab.linear;

/** Argument checks that throw an {@link IllegalArgumentException} naming the argument and its value. */
public final class Require {
    private Require() {}

    /** Returns the value if it is finite and above zero. */
    public static double positive(String name, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException(name + " must be positive and finite, but is " + value);
        }
        return value;
    }

    /** Returns the count if it is at least one. */
    public static int positive(String name, int count) {
        if (count < 1) {
            throw new IllegalArgumentException(name + " must be at least 1, but is " + count);
        }
        return count;
    }

    /** Returns the value if it is finite and not below zero. */
    public static double nonNegative(String name, double value) {
        if (!(value >= 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException(name + " must be finite and not negative, but is " + value);
        }
        return value;
    }

    /** Returns the value if it is neither NaN nor infinite. */
    public static double finite(String name, double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(name + " must be finite, but is " + value);
        }
        return value;
    }

    /** Returns the vector if no entry is NaN or infinite. */
    public static double[] finite(String name, double[] vector) {
        for (int i = 0; i < vector.length; i++) {
            if (!Double.isFinite(vector[i])) {
                throw new IllegalArgumentException(name + "[" + i + "] must be finite, but is " + vector[i]);
            }
        }
        return vector;
    }

    /** Returns the vector if it has the expected length. */
    public static double[] length(String name, double[] vector, int expected) {
        if (vector.length != expected) {
            throw new IllegalArgumentException(name + " has length " + vector.length + ", but needs " + expected);
        }
        return vector;
    }

    /** Returns a deep copy of the rows if they form a finite, non-empty rectangle. */
    public static double[][] matrixCopy(String name, double[][] rows) {
        if (rows.length == 0 || rows[0].length == 0) {
            throw new IllegalArgumentException(name + " needs at least one row and one column");
        }
        double[][] copy = new double[rows.length][];
        for (int i = 0; i < rows.length; i++) {
            String row = name + "[" + i + "]";
            copy[i] = finite(row, length(row, rows[i], rows[0].length)).clone();
        }
        return copy;
    }
}
