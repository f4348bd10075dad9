package org.proxlab.claims.dispersion;

/** The ways to run Section 7's two algorithms, which differ in how they find the prox. */
public enum Variant {
    /** Algorithm 3 with the iteration of Proposition 5.3, started afresh at each step. */
    THREE_PRINTED("Algorithm 3, printed prox"),
    /** The same with that iteration started from its last weights. */
    THREE_WARM("Algorithm 3, printed prox, warm"),
    /** Algorithm 3 with the library's exact active-set prox. */
    THREE_FAST("Algorithm 3, fast prox"),
    /** Algorithm 4, whose prox has a closed form. */
    FOUR("Algorithm 4");

    private final String label;

    Variant(String label) {
        this.label = label;
    }

    /** Returns its name in a table. */
    public String label() {
        return label;
    }
}
