package org.proxlab.prove.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Term;
import org.proxlab.prove.internal.algebra.Vector;

/**
 * A vector that is zero, since a condition says that a sum of squares with it is at most zero. No finite multiple of
 * |w|² ≤ 0 cancels a term ⟨w, v⟩, so a proof may also use that each such term is zero.
 */
public record ZeroVector(String key, Vector vector) {
    public static List<ZeroVector> of(List<Condition> conditions) {
        List<ZeroVector> zeros = new ArrayList<>();
        for (Condition condition : conditions) {
            Map<Term, Coefficient> terms = condition.expression().terms();
            if (condition.size() == 1 && (areSquares(terms, -1) || (condition.equality() && areSquares(terms, 1)))) {
                int index = 0;
                for (Term term : terms.keySet()) {
                    zeros.add(new ZeroVector(condition.key() + ".zero(" + index++ + ")", ((Term.Product) term).left()));
                }
            }
        }
        return zeros;
    }

    private static boolean areSquares(Map<Term, Coefficient> terms, int sign) {
        for (Map.Entry<Term, Coefficient> term : terms.entrySet()) {
            if (!(term.getKey() instanceof Term.Product product
                    && product.left().equals(product.right())
                    && term.getValue().isFraction()
                    && term.getValue().fraction().signum() == sign)) {
                return false;
            }
        }
        return true;
    }

    /** Returns the key of the condition that this is orthogonal to an unknown vector. */
    public String key(int unknown) {
        return key + ".dot(" + unknown + ")";
    }

    /** Returns that condition for each unknown of its space. */
    public List<Condition> conditions(Unknowns unknowns) {
        List<String> labels = unknowns.vectorLabels();
        return IntStream.range(0, labels.size())
                .filter(unknown -> unknowns.spaceOf(unknown) == unknowns.spaceOf(vector.lastUnknown()))
                .mapToObj(unknown -> Condition.equation(
                        key(unknown),
                        vector.dot(Vector.unknown(unknown)),
                        () -> new Wording(
                                unknowns.expanded(vector) + " is zero",
                                Wording.call("dot", unknowns.expanded(vector), labels.get(unknown)) + " = 0")))
                .toList();
    }
}
