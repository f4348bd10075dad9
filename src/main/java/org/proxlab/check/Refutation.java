package org.proxlab.check;

/** A statement that is expected to fail, such as a theorem stripped of a hypothesis that it needs. */
public abstract class Refutation<I> extends Claim<I> {
    /** Takes the place of the statement. */
    protected Refutation(String source) {
        super(source);
    }

    /** Computes both sides again in 50-digit arithmetic; the counterexample counts only if they still disagree. */
    protected abstract PreciseComparison confirm(I counterexample);
}
