package org.proxlab.claims.regularisers;

/** The modulus of SCAD on the printed range θ &gt; 2. */
final class ScadModulus extends ScadClaim {
    ScadModulus() {
        super(2, 100);
    }
}
