package org.proxlab.models.regression;

import org.proxlab.functions.penalties.Mcp;
import org.proxlab.functions.penalties.Scad;
import org.proxlab.models.regression.internal.model.PenaltyFunction;

/** A family of penalties, one for each λ. All have the slope λ at 0; they differ in how that slope falls off. */
public final class Penalty {
    private static final Penalty L1 = new Penalty(PenaltyFunction.l1());

    private final PenaltyFunction function;

    private Penalty(PenaltyFunction function) {
        this.function = function;
    }

    /** Returns the lasso's λ|t|. */
    public static Penalty l1() {
        return L1;
    }

    /** Returns the {@link Mcp minimax concave penalty}, for θ &gt; 0. */
    public static Penalty mcp(double theta) {
        return new Penalty(PenaltyFunction.mcp(theta));
    }

    /** Returns the {@link Scad smoothly clipped absolute deviation}, for θ &gt; 1. */
    public static Penalty scad(double theta) {
        return new Penalty(PenaltyFunction.scad(theta));
    }

    PenaltyFunction function() {
        return function;
    }
}
