package org.proxlab.prove.internal.algebra;

import java.util.Locale;
import org.hipparchus.fraction.BigFraction;

/** Something that may be required, or known, of a constant. */
public enum Sign {
    NON_NEGATIVE,
    POSITIVE,
    NON_ZERO;

    public String words() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public boolean holdsOf(BigFraction value) {
        return value.signum() > 0 || this == (value.signum() == 0 ? NON_NEGATIVE : NON_ZERO);
    }
}
