package org.proxlab.claims.internal;

import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.proxlab.prove.ProofVerdict;
import org.proxlab.prove.Theorem;

/**
 * How far the bound (8) of Theorem 3.1 is from the worst case, after some steps and for one alpha.
 *
 * @param tightness the largest ratio of left side to right side, in floating point
 * @param provedDivisor a number by which the right side is proved divisible, rounded down to two decimals
 */
public record Looseness(int steps, String alpha, OptionalDouble tightness, OptionalDouble provedDivisor) {
    /** The theorem that is measured, at its default parameters but for K and alpha. */
    public static final String THEOREM = "gradient-rate-for-identity";

    /** The columns of the table. */
    public static final List<String> ALPHAS = List.of("0.1", "1/3", "0.5", "0.9");

    /** The search for a certificate needs the bound to exceed the worst case by this relative amount. */
    private static final double MARGIN = 1e-5;

    /** Returns the table row after row, from 1 step on, and tells {@code progress} how many cells are done. */
    public static List<Looseness> table(int mostSteps, IntConsumer progress) {
        AtomicInteger done = new AtomicInteger();
        return IntStream.range(0, mostSteps * ALPHAS.size())
                .parallel()
                .mapToObj(cell -> {
                    Looseness looseness = of(1 + cell / ALPHAS.size(), ALPHAS.get(cell % ALPHAS.size()));
                    progress.accept(done.incrementAndGet());
                    return looseness;
                })
                .toList();
    }

    /** Finds the worst case, and then proves the theorem again with its right side divided. */
    public static Looseness of(int steps, String alpha) {
        Theorem theorem = Theorem.shipped(THEOREM).with("K", steps).with("alpha", alpha);
        OptionalDouble tightness = theorem.prove().tightness();
        OptionalDouble divisor = tightness.stream()
                .mapToLong(ratio -> (long) (100 * (1 - MARGIN) / ratio))
                .filter(hundredths -> theorem.withRightSideTimes("100 / " + hundredths)
                                .prove()
                                .verdict()
                        == ProofVerdict.PROVED)
                .mapToDouble(hundredths -> (double) hundredths / 100)
                .findAny();
        return new Looseness(steps, alpha, tightness, divisor);
    }
}
