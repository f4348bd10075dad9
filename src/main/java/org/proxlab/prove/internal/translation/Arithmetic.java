package org.proxlab.prove.internal.translation;

import org.hipparchus.fraction.BigFraction;
import org.proxlab.prove.internal.algebra.Combination;
import org.proxlab.prove.internal.algebra.Fractions;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.model.Unknowns;
import org.proxlab.prove.internal.syntax.Limits;

/** Sums and products of constants, points and scalars. It refuses whatever would not stay linear. */
final class Arithmetic {
    /** Fractions of this length cost about twice as much as short ones, and the cost grows with the square. */
    private static final double DOUBLING_BITS = 300;

    private final Unknowns unknowns;
    private double operations;

    Arithmetic(Unknowns unknowns) {
        this.unknowns = unknowns;
    }

    static String kind(Object value) {
        if (value instanceof BigFraction) {
            return "a constant";
        }
        if (value instanceof Vector) {
            return "a point";
        }
        return value instanceof Scalar
                ? "a number that depends on the unknowns"
                : "a function, operator, map or subspace";
    }

    static Scalar scalar(Object value) {
        if (value instanceof Scalar scalar) {
            return scalar;
        }
        if (value instanceof BigFraction constant) {
            return Scalar.constant(constant);
        }
        throw new IllegalArgumentException(
                "a number is needed here, not " + kind(value) + "; write |u|^2, dot(u, v) or f(x)");
    }

    /** The constant 0 also stands for the origin. */
    static Vector point(Object value) {
        if (value instanceof Vector point) {
            return point;
        }
        if (value instanceof BigFraction constant && constant.signum() == 0) {
            return Vector.ZERO;
        }
        throw new IllegalArgumentException(
                "a point is needed here, not " + kind(value) + "; points are declared with: point x");
    }

    Object plus(Object a, Object b) {
        if (a instanceof BigFraction x && b instanceof BigFraction y) {
            return x.add(y);
        }
        if (a instanceof Vector || b instanceof Vector) {
            unknowns.join(point(a), point(b));
            return point(a).plus(point(b));
        }
        return scalar(a).plus(scalar(b));
    }

    Object times(Object a, Object b) {
        if (a instanceof BigFraction factor) {
            if (b instanceof BigFraction other) {
                return factor.multiply(other);
            }
            return b instanceof Vector point ? point.times(factor) : scalar(b).times(factor);
        }
        if (b instanceof BigFraction) {
            return times(b, a);
        }
        throw new IllegalArgumentException(
                a instanceof Vector && b instanceof Vector
                        ? "two points cannot be multiplied; write dot(u, v)"
                        : "the product of " + kind(a) + " and " + kind(b) + " is not linear in the unknowns; one factor"
                                + " must be a constant");
    }

    Scalar dot(Vector a, Vector b) {
        unknowns.join(a, b);
        return a.dot(b);
    }

    /** Counts the work that a value took, and refuses a theorem that is too long to run. */
    void count(Object value) {
        if (value instanceof Combination<?, ?> combination) {
            combination.terms().values().forEach(this::count);
        } else if (value instanceof BigFraction fraction) {
            Constants.requireShort(Fractions.bits(fraction));
            spend(Math.pow(Fractions.bits(fraction) / DOUBLING_BITS, 2));
        }
        spend(1);
    }

    void spend(double cost) {
        operations += cost;
        if (operations > Limits.OPERATIONS) {
            throw new IllegalArgumentException(
                    "running the theorem takes more than " + Limits.OPERATIONS + " operations; shorten its loops");
        }
    }
}
