package org.proxlab.prove.internal.checker;

import java.util.List;
import java.util.Map;

/**
 * The proof of one obligation, with its formulas in the theorem language. The lemmas settle signs. For an inequality it then
 * claims that right - left = Σ weight × condition + Σ weight × |vector|² + a constant that is not negative.
 *
 * @param cases the case for which it was found, in words; it is only a hint
 */
public record Argument(int line, String cases, List<Lemma> lemmas, List<Use> uses, List<Square> squares) {
    /** Shows that a formula has a sign. */
    public sealed interface Lemma {}

    /** The formula equals the reason, whose sign is plain from how it is put together. */
    public record Identity(String formula, String reason) implements Lemma {}

    /** The formula has a sign both where the divider is not negative, and where it is negative. */
    public record Split(String formula, String divider, List<Lemma> above, List<Lemma> below) implements Lemma {}

    /**
     * A condition with its weight.
     *
     * @param combination for a condition that is a matrix M, the u of uᵀMu by index; empty for any other
     */
    public record Use(String condition, String weight, Map<Integer, String> combination) {}

    /** A weight, and the coefficients of the unknown vectors whose sum is squared. */
    public record Square(String weight, Map<Integer, String> vector) {}
}
