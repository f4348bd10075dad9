package org.proxlab.check;

import org.hipparchus.dfp.Dfp;
import org.hipparchus.dfp.DfpField;
import org.proxlab.check.Comparison.Relation;
import org.proxlab.check.internal.WitnessText;

/** Both sides of a statement in 50-digit arithmetic, which shows that a counterexample is not a rounding error. */
public record PreciseComparison(Dfp lhs, Relation relation, Dfp rhs) {
    /** Dfp works in groups of four digits and may waste three of the first; this keeps at least 50. */
    private static final DfpField FIELD = new DfpField(56);

    private static final Dfp ROUNDING = FIELD.newDfp("1e-40");

    /** Returns the double as a 50-digit number. */
    public static Dfp precise(double value) {
        return FIELD.newDfp(value);
    }

    /** States lhs ≤ rhs. */
    public static PreciseComparison atMost(Dfp lhs, Dfp rhs) {
        return new PreciseComparison(lhs, Relation.AT_MOST, rhs);
    }

    /** States lhs = rhs. */
    public static PreciseComparison equal(Dfp lhs, Dfp rhs) {
        return new PreciseComparison(lhs, Relation.EQUAL, rhs);
    }

    /** Returns whether the relation fails by more than rounding at this precision. */
    public boolean fails() {
        Dfp difference = lhs.subtract(rhs);
        Dfp excess = relation == Relation.EQUAL ? difference.abs() : difference;
        Dfp allowance = difference.isInfinite()
                ? FIELD.getZero()
                : lhs.abs().add(rhs.abs()).multiply(ROUNDING);
        return excess.greaterThan(allowance);
    }

    @Override
    public String toString() {
        return WitnessText.sides(this);
    }
}
