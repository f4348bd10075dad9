package org.proxlab.prove.internal.translation;

import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.model.Domain;

/** The functions of constants that lead out of the fractions. */
interface Constants extends Domain {
    /** Returns how many times longer than usual its fractions may be. */
    default int lengthening() {
        return 1;
    }

    Coefficient power(Coefficient base, Coefficient exponent);

    Coefficient log(Coefficient x);

    Coefficient exp(Coefficient x);

    Coefficient floor(Coefficient x);
}
