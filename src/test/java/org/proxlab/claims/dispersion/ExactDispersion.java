package org.proxlab.claims.dispersion;

import org.proxlab.models.Region;

/** Lends the claims' enumeration to the tests of other packages. */
public final class ExactDispersion {
    private ExactDispersion() {}

    public static double optimum(double[][] points, Region region) {
        return FlatEnumeration.optimum(points, region);
    }
}
