package org.proxlab.claims.internal;

/** A claim with a picture of its counterexample. */
public interface Illustrated {
    /** Computes the picture. */
    Plot plot();
}
