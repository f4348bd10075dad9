package org.proxlab.prove.internal.example;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Term;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.model.Condition;

/**
 * The equation expression = 0 as a row of an echelon form. It determines its last unknown number, if it has one, and
 * otherwise one coordinate of its last unknown vector.
 *
 * @param value the index of that number, or 0
 * @param vector the index of that vector, or -1
 * @param gradient the derivative by that vector
 */
record Equation(Scalar expression, int value, int vector, Vector gradient) {
    /** Returns the equations among the conditions, in an order in which they can be solved. */
    static List<Equation> of(List<Condition> conditions) {
        Map<List<Integer>, Equation> rows = new HashMap<>();
        for (Condition condition : conditions) {
            Optional<Equation> rest = condition.equality() ? of(condition.expression()) : Optional.empty();
            while (rest.isPresent()) {
                Equation equation = rest.get();
                Equation known = rows.putIfAbsent(equation.pivot(), equation);
                rest = known == null
                        ? Optional.empty()
                        : of(equation.expression.plus(
                                equation.leading().divide(known.leading()).negate(), known.expression));
            }
        }
        List<Equation> equations = new ArrayList<>(rows.values());
        equations.sort(Comparator.comparingInt(Equation::value)
                .thenComparingInt(Equation::vector)
                .thenComparingInt(equation -> equation.gradient.lastUnknown()));
        return equations;
    }

    private static Optional<Equation> of(Scalar expression) {
        int value = 0;
        int vector = -1;
        for (Term term : expression.terms().keySet()) {
            if (term instanceof Term.Product product) {
                vector = Math.max(
                        vector,
                        Math.max(product.left().lastUnknown(), product.right().lastUnknown()));
            } else {
                value = Math.max(value, ((Term.Value) term).index());
            }
        }
        if (value > 0) {
            return Optional.of(new Equation(expression, value, -1, Vector.ZERO));
        }
        for (; vector >= 0; vector--) {
            Vector gradient = gradient(expression, vector);
            if (!gradient.isZero()) {
                return Optional.of(new Equation(expression, 0, vector, gradient));
            }
        }
        return Optional.empty();
    }

    private static Vector gradient(Scalar expression, int unknown) {
        Map<Integer, Coefficient> sum = new HashMap<>();
        expression.terms().forEach((term, factor) -> {
            if (term instanceof Term.Product product) {
                product.left().addTo(sum, factor.multiply(product.right().coefficient(unknown)));
                product.right().addTo(sum, factor.multiply(product.left().coefficient(unknown)));
            }
        });
        return new Vector(sum);
    }

    /** Returns whether the square of its vector occurs, which it does in at most one equation for each vector. */
    boolean isQuadratic() {
        return value == 0 && gradient.lastUnknown() == vector;
    }

    /** Returns the factor of its number, or the last factor of its gradient. */
    Coefficient leading() {
        return value > 0 ? expression.coefficient(new Term.Value(value)) : gradient.coefficient(gradient.lastUnknown());
    }

    private List<Integer> pivot() {
        return List.of(value, vector, gradient.lastUnknown());
    }
}
