package org.proxlab.claims.internal;

import java.util.List;

/** The parts of the paper. A claim's source starts with one of them. */
public final class Parts {
    private static final List<String> READING_ORDER = List.of(
            "Section 1",
            "Section 2",
            "Algorithm 1",
            "Theorem 3.1",
            "Remark 3.1",
            "Section 3",
            "Theorem 3.2",
            "Algorithm 2",
            "Theorem 4.1",
            "Lemma 5.1",
            "Theorem 5.1",
            "Theorem 5.2",
            "Proposition 5.1",
            "Section 5.1",
            "Proposition 5.2",
            "Section 5.2",
            "Proposition 5.3",
            "Section 6.1",
            "Section 6.2",
            "Section 6.3",
            "Section 7",
            "Algorithm 3",
            "Algorithm 4",
            "Section A.1",
            "Lemma A.1",
            "Lemma A.2",
            "Theorem A.1",
            "Lemma A.3",
            "Lemma A.4",
            "Proposition A.1",
            "Proposition A.2",
            "Beyond the paper");

    private Parts() {}

    /** Returns the part that a source lies in: "Theorem 3.1" for "Theorem 3.1, (5)". */
    public static String of(String source) {
        return source.split(",", 2)[0];
    }

    /** Returns the place of that part in reading order. */
    public static int position(String source) {
        int position = READING_ORDER.indexOf(of(source));
        if (position < 0) {
            throw new IllegalStateException("a claim cites '" + source + "', not one of " + READING_ORDER);
        }
        return position;
    }
}
