package org.proxlab.prove.internal.translation;

import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.model.Sampled;

/** What an expression or a name stands for. */
sealed interface Value {
    /** Returns what errors call it. */
    String kind();

    default Scalar scalar() {
        throw new IllegalArgumentException(
                "a number is needed here, not " + kind() + "; write |u|^2, dot(u, v) or f(x)");
    }

    default Vector vector() {
        throw new IllegalArgumentException(
                "a point is needed here, not " + kind() + "; points are declared with: point x");
    }

    record Constant(Coefficient value) implements Value {
        @Override
        public String kind() {
            return "a constant";
        }

        @Override
        public Scalar scalar() {
            return Scalar.constant(value);
        }

        /** The constant 0 also stands for the origin. */
        @Override
        public Vector vector() {
            return value.isZero() ? Vector.ZERO : Value.super.vector();
        }
    }

    record Point(Vector vector) implements Value {
        @Override
        public String kind() {
            return "a point";
        }
    }

    record Quantity(Scalar scalar) implements Value {
        @Override
        public String kind() {
            return "a number that depends on the unknowns";
        }
    }

    record Declared(Sampled sampled) implements Value {
        @Override
        public String kind() {
            return "a function, operator, map or subspace";
        }
    }
}
