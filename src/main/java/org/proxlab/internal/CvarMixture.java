package org.proxlab.internal;

import java.util.List;

/** An ambiguity set whose worst expectation is a weighted sum of conditional values at risk: a linear programme. */
public interface CvarMixture {
    /** The weights p with 0 ≤ p_i ≤ cap and Σ p_i = mass. The cap may be infinite. */
    record Term(double mass, double cap) {}

    /** Returns terms whose masses sum to 1. Adding one p from each gives a distribution of the set. */
    List<Term> terms(int scenarios);
}
