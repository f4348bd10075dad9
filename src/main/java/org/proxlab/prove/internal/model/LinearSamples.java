package org.proxlab.prove.internal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Sign;
import org.proxlab.prove.internal.algebra.Vector;

/** The inputs and outputs of an unknown linear map. An input in the span of earlier ones gets no new unknown. */
public final class LinearSamples {
    /** An input with its output. */
    public record Pair(Vector input, Vector output) {}

    private final List<Pair> pairs = new ArrayList<>();

    /** Pairs in echelon form, by the last unknown of the input. */
    private final Map<Integer, Pair> echelon = new HashMap<>();

    private final Domain domain;

    LinearSamples(Domain domain) {
        this.domain = domain;
    }

    /** Returns the pairs whose outputs are unknowns of their own. */
    List<Pair> pairs() {
        return Collections.unmodifiableList(pairs);
    }

    Vector apply(Vector input, Supplier<Vector> newOutput) {
        return known(input).orElseGet(() -> {
            Pair pair = new Pair(input, newOutput.get());
            pairs.add(pair);
            learn(pair);
            return pair.output();
        });
    }

    /** Returns the output, if the input lies in the span of those so far. */
    Optional<Vector> known(Vector input) {
        Pair rest = reduced(new Pair(input, Vector.ZERO));
        return rest.input().isZero() ? Optional.of(rest.output().negate()) : Optional.empty();
    }

    /** Records an output that follows from the kind of map. Returns false if the pair follows from those so far. */
    boolean learn(Pair pair) {
        Pair rest = reduced(pair);
        int pivot = rest.input().lastUnknown();
        // A row is divided by its pivot. Without the row, the conditions of the map still say the same.
        if (domain.isKnown(rest.input().coefficient(pivot), Sign.NON_ZERO)) {
            echelon.put(pivot, rest);
        }
        return !rest.input().isZero() || !rest.output().isZero();
    }

    private Pair reduced(Pair pair) {
        Vector input = pair.input();
        Vector output = pair.output();
        for (Pair row = echelon.get(input.lastUnknown()); row != null; row = echelon.get(input.lastUnknown())) {
            int pivot = input.lastUnknown();
            Coefficient factor = input.coefficient(pivot)
                    .divide(row.input().coefficient(pivot))
                    .negate();
            input = input.plus(factor, row.input());
            output = output.plus(factor, row.output());
        }
        return new Pair(input, output);
    }
}
