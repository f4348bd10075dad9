package org.proxlab.prove.internal.result;

import org.jspecify.annotations.Nullable;
import org.proxlab.prove.ProofVerdict;

/**
 * What became of a {@code have}.
 *
 * @param refutation the finding at the values at which the line is false, if it is
 */
public record StepVerdict(
        int line,
        ProofVerdict verdict,
        String explanation,
        @Nullable ProverResult refutation) {
    static StepVerdict proved(int line) {
        return new StepVerdict(line, ProofVerdict.PROVED, "", null);
    }

    static StepVerdict undecided(int line, String obstacle) {
        return new StepVerdict(line, ProofVerdict.UNDECIDED, obstacle, null);
    }

    static StepVerdict refuted(int line, ProverResult at) {
        return new StepVerdict(
                line,
                ProofVerdict.REFUTED,
                "Line " + line + " is false" + (at.parameters().isEmpty() ? "" : " at " + at.parameterText()) + ". "
                        + at.explanation(),
                at);
    }
}
