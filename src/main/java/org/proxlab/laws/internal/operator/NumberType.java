package org.proxlab.laws.internal.operator;

import java.util.Locale;

/** The type of the entries of an array. Whatever the type, the validator holds the entries as doubles. */
public enum NumberType {
    FLOAT64,
    FLOAT32,
    /** Each entry takes two doubles: the real part, and then the imaginary part. */
    COMPLEX128,
    COMPLEX64,
    INT64;

    /** Returns how many doubles hold one entry. */
    public int width() {
        return isComplex() ? 2 : 1;
    }

    public boolean isComplex() {
        return this == COMPLEX128 || this == COMPLEX64;
    }

    public boolean isSinglePrecision() {
        return this == FLOAT32 || this == COMPLEX64;
    }

    /** Returns NumPy's name for the type. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
