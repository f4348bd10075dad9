package org.proxlab.prove.internal.translation;

import java.util.Map;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Rational;
import org.proxlab.prove.internal.model.Substitution;
import org.proxlab.prove.internal.model.Unknowns;
import org.proxlab.prove.internal.model.VaryingPoint;
import org.proxlab.prove.internal.model.VaryingScalar;
import org.proxlab.prove.internal.syntax.Limits;
import org.proxlab.prove.internal.translation.Value.Constant;
import org.proxlab.prove.internal.translation.Value.Point;
import org.proxlab.prove.internal.translation.Value.Quantity;

/** Sums and products of constants, points and scalars. It refuses whatever would not stay linear. */
final class Arithmetic {
    /** Fractions of this length cost about twice as much as short ones, and the cost grows with the square. */
    private static final double DOUBLING_BITS = 300;

    private final Unknowns unknowns;
    private final int lengthening;
    private double operations;

    Arithmetic(Unknowns unknowns, int lengthening) {
        this.lengthening = lengthening;
        this.unknowns = unknowns;
    }

    Value plus(Value a, Value b) {
        if (a instanceof Constant x && b instanceof Constant y) {
            return new Constant(x.value().add(y.value()));
        }
        if (a.moves() || b.moves()) {
            return a.isPoint() || b.isPoint()
                    ? point(a.varyingPoint().plus(b.varyingPoint()))
                    : new Value.MovingQuantity(a.varyingScalar().plus(b.varyingScalar()));
        }
        if (a instanceof Point || b instanceof Point) {
            unknowns.join(a.vector(), b.vector());
            return new Point(a.vector().plus(b.vector()));
        }
        return new Quantity(a.scalar().plus(b.scalar()));
    }

    Value times(Value a, Value b) {
        if (a instanceof Constant factor) {
            return times(factor.value(), b);
        }
        if (b instanceof Constant factor) {
            return times(factor.value(), a);
        }
        throw new IllegalArgumentException(
                a.isPoint() && b.isPoint()
                        ? "two points cannot be multiplied; write dot(u, v)"
                        : "the product of " + a.kind() + " and " + b.kind()
                                + " is not linear in the unknowns; one factor" + " must be a constant");
    }

    Value times(Coefficient factor, Value value) {
        if (value instanceof Constant constant) {
            return new Constant(factor.multiply(constant.value()));
        }
        if (value.moves()) {
            return value.isPoint()
                    ? point(value.varyingPoint().times(factor))
                    : new Value.MovingQuantity(value.varyingScalar().times(factor));
        }
        return value instanceof Point
                ? new Point(value.vector().times(factor))
                : new Quantity(value.scalar().times(factor));
    }

    Value negate(Value value) {
        return times(Rational.ONE.negate(), value);
    }

    Value dot(Value a, Value b) {
        return a.moves() || b.moves()
                ? new Value.MovingQuantity(
                        VaryingScalar.of(new VaryingScalar.Product(a.varyingPoint(), b.varyingPoint())))
                : new Quantity(unknowns.dot(a.vector(), b.vector()));
    }

    /** The variables may have cancelled. */
    private Value point(VaryingPoint point) {
        return point.isFixed()
                ? new Point(new Substitution(Map.of(), unknowns).of(point))
                : new Value.MovingPoint(point);
    }

    /** Counts the work that a value took, and refuses a theorem that is too long to run. */
    void count(Value value) {
        if (value instanceof Constant constant) {
            count(constant.value());
        } else if (value.moves()) {
            (value.isPoint()
                            ? value.varyingPoint().terms()
                            : value.varyingScalar().terms())
                    .values()
                    .forEach(this::count);
            spend(
                    value.isPoint()
                            ? value.varyingPoint().size()
                            : value.varyingScalar()
                                    .arguments()
                                    .mapToInt(VaryingPoint::size)
                                    .sum());
        } else {
            (value instanceof Point ? value.vector().terms() : value.scalar().terms())
                    .values()
                    .forEach(this::count);
            spend(1);
        }
    }

    private void count(Coefficient constant) {
        int bits = constant.bits() / lengthening;
        RoundedConstants.requireShort(bits);
        spend(1 + Math.pow(bits / DOUBLING_BITS, 2));
    }

    void spend(double cost) {
        operations += cost;
        if (operations > Limits.OPERATIONS) {
            throw new IllegalArgumentException(
                    "running the theorem takes more than " + Limits.OPERATIONS + " operations; shorten its loops");
        }
    }
}
