package org.proxlab.check;

/** A statement that is false as printed, paired with a corrected form that holds. */
public abstract class Erratum<I> extends Refutation<I> {
    private final Class<? extends Claim<?>> correction;

    /** Takes the place of the statement and the claim that corrects it. */
    protected Erratum(String source, Class<? extends Claim<?>> correction) {
        super(source);
        this.correction = correction;
    }

    /** Returns the id of the corrected form. */
    public final String correction() {
        return idOf(correction);
    }
}
