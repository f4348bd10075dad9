package org.proxlab.prove.internal.algebra;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A real number that a formula treats as a variable.
 *
 * @param index orders the symbols; a symbol is defined and bounded by earlier ones only
 * @param name how the theorem language writes it
 * @param whole whether it is known to be a whole number
 */
public record Symbol(int index, String name, boolean whole, Definition definition) implements Comparable<Symbol> {
    /** What a symbol stands for. */
    public sealed interface Definition {
        /** Returns the formulas of which the symbol is a function. */
        default List<Coefficient> arguments() {
            return List.of();
        }
    }

    /** A parameter, a counter, or a constant that a loop carries from pass to pass. */
    public record Free() implements Definition {}

    /** A root that is the variable in place of its parameter, so that 1 - q has the factor 1 - sqrt(q). */
    public record RootOfParameter(String parameter, int degree) implements Definition {}

    /** The non-negative root. Formulas replace its power of this degree by the radicand. */
    public record Root(Coefficient radicand, int degree) implements Definition {
        @Override
        public List<Coefficient> arguments() {
            return List.of(radicand);
        }
    }

    /** The base is positive, unless the exponent is whole. */
    public record Power(Coefficient base, Coefficient exponent) implements Definition {
        @Override
        public List<Coefficient> arguments() {
            return List.of(base, exponent);
        }
    }

    public record Exp(Coefficient argument) implements Definition {
        @Override
        public List<Coefficient> arguments() {
            return List.of(argument);
        }
    }

    public record Log(Coefficient argument) implements Definition {
        @Override
        public List<Coefficient> arguments() {
            return List.of(argument);
        }
    }

    public record Floor(Coefficient argument) implements Definition {
        @Override
        public List<Coefficient> arguments() {
            return List.of(argument);
        }
    }

    public Coefficient value() {
        return Formula.of(BigFraction.ONE, Polynomial.of(List.of(this), BigInteger.ONE), Map.of());
    }

    @Override
    public int compareTo(Symbol other) {
        return Integer.compare(index, other.index);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Symbol that && index == that.index;
    }

    @Override
    public int hashCode() {
        return index;
    }

    @Override
    public String toString() {
        return name;
    }
}
