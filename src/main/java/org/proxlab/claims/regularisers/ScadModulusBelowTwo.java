package org.proxlab.claims.regularisers;

/** The modulus of SCAD needs only θ &gt; 1. */
final class ScadModulusBelowTwo extends ScadClaim {
    ScadModulusBelowTwo() {
        super(1.01, 2);
    }
}
