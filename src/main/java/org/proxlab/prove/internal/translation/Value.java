package org.proxlab.prove.internal.translation;

import java.util.List;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.model.Sampled;
import org.proxlab.prove.internal.model.Variable;
import org.proxlab.prove.internal.model.VaryingPoint;
import org.proxlab.prove.internal.model.VaryingScalar;
import org.proxlab.prove.internal.syntax.Expression;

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

    /** Returns whether it depends on a variable. */
    default boolean moves() {
        return this instanceof MovingPoint || this instanceof MovingQuantity;
    }

    default boolean isPoint() {
        return this instanceof Point || this instanceof MovingPoint;
    }

    default VaryingScalar varyingScalar() {
        return VaryingScalar.of(new VaryingScalar.Fixed(scalar()));
    }

    default VaryingPoint varyingPoint() {
        return VaryingPoint.of(vector());
    }

    record MovingPoint(VaryingPoint varyingPoint) implements Value {
        @Override
        public String kind() {
            return "a point";
        }
    }

    record MovingQuantity(VaryingScalar varyingScalar) implements Value {
        @Override
        public String kind() {
            return "a number that depends on the unknowns";
        }
    }

    /**
     * A definition with arguments.
     *
     * @param frame what its names without an index meant where it was written
     * @param variable stands for its argument in its gradient and its prox
     */
    record Definition(List<String> parameters, Expression body, Scope.Frame frame, Variable variable) implements Value {
        @Override
        public String kind() {
            return "a definition";
        }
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
