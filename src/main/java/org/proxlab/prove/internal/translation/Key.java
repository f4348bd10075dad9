package org.proxlab.prove.internal.translation;

import org.jspecify.annotations.Nullable;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Rational;

/** A name with its index worked out, as in x[3] or x[k + 1]. */
record Key(String stem, @Nullable Coefficient index) {
    /** Returns what all keys have in common that could be the same one. */
    String family() {
        return index == null ? stem : stem + "[]";
    }

    /** Returns the index, or 0 if there is none. */
    Coefficient position() {
        return index == null ? Rational.ZERO : index;
    }

    @Override
    public String toString() {
        return index == null ? stem : stem + "[" + index + "]";
    }
}
