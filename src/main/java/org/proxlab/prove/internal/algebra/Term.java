package org.proxlab.prove.internal.algebra;

import org.jspecify.annotations.Nullable;

/** What a {@link Scalar} is linear in. */
public sealed interface Term {
    /** The number 1. */
    Term ONE = new Value(0);

    /** An unknown number, such as a function's value. Index 0 stands for the number 1. */
    record Value(int index) implements Term {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Value that && index == that.index;
        }

        @Override
        public int hashCode() {
            return index;
        }
    }

    /** An inner product, which is the same in either order. */
    record Product(Vector left, Vector right) implements Term {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Product that
                    && ((left.equals(that.left) && right.equals(that.right))
                            || (left.equals(that.right) && right.equals(that.left)));
        }

        @Override
        public int hashCode() {
            return left.hashCode() * right.hashCode() + left.hashCode() + right.hashCode();
        }
    }
}
