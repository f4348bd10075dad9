package org.proxlab.prove.internal.search;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Term;
import org.proxlab.prove.internal.algebra.Vector;

/** Solves each of some equations w = 0 between vectors for its last unknown, and substitutes the solutions. */
public final class Elimination {
    /** A vector as what is left of it, plus a combination of the zero vectors, by their positions. */
    private record Split(Vector rest, Vector zeros) {}

    /** For each eliminated unknown, a vector that has it last and with the factor 1, and the zeros that add up to it. */
    private final NavigableMap<Integer, Split> rows = new TreeMap<>();

    private final Map<Vector, Split> splits = new HashMap<>();

    Elimination(List<Vector> zeros) {
        for (int k = 0; k < zeros.size(); k++) {
            Split split = split(zeros.get(k));
            int pivot = split.rest().lastUnknown();
            if (pivot >= 0) {
                Coefficient factor = split.rest().coefficient(pivot).reciprocal();
                rows.put(
                        pivot,
                        new Split(
                                split.rest().times(factor),
                                Vector.unknown(k).minus(split.zeros()).times(factor)));
                splits.clear();
            }
        }
    }

    /** Returns the unknowns that no result of a substitution has. */
    public Set<Integer> eliminated() {
        return rows.keySet();
    }

    public Vector of(Vector vector) {
        return split(vector).rest();
    }

    public Scalar of(Scalar scalar) {
        if (rows.isEmpty()) {
            return scalar;
        }
        Map<Term, Coefficient> sum = new LinkedHashMap<>();
        scalar.terms()
                .forEach((term, factor) -> (term instanceof Term.Product product
                                ? of(product.left()).dot(of(product.right()))
                                : Scalar.of(term))
                        .addTo(sum, factor));
        return new Scalar(sum);
    }

    /** Returns for each zero vector w a vector v, such that substitution takes Σ ⟨w, v⟩ away from the scalar. */
    Map<Integer, Vector> partners(Scalar scalar) {
        Map<Integer, Vector> partners = new TreeMap<>();
        scalar.terms().forEach((term, factor) -> {
            if (term instanceof Term.Product product) {
                addPartner(split(product.left()).zeros().times(factor), product.right(), partners);
                addPartner(split(product.right()).zeros().times(factor), of(product.left()), partners);
            }
        });
        return partners;
    }

    private static void addPartner(Vector zeros, Vector partner, Map<Integer, Vector> partners) {
        zeros.terms().forEach((zero, factor) -> partners.merge(zero, partner.times(factor), Vector::plus));
    }

    private Split split(Vector vector) {
        return splits.computeIfAbsent(vector, unused -> {
            Vector rest = vector;
            Vector zeros = Vector.ZERO;
            for (Map.Entry<Integer, Split> row : rows.descendingMap().entrySet()) {
                Coefficient factor = rest.terms().get(row.getKey());
                if (factor != null) {
                    rest = rest.plus(factor.negate(), row.getValue().rest());
                    zeros = zeros.plus(factor, row.getValue().zeros());
                }
            }
            return new Split(rest, zeros);
        });
    }
}
