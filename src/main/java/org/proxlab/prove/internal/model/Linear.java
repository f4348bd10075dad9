package org.proxlab.prove.internal.model;

import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Vector;

/** A linear map, or the projection onto a subspace. */
public sealed interface Linear extends Sampled permits UnknownMap, UnknownSubspace {
    /** Returns a bound on its norm. */
    Coefficient norm();

    Vector apply(Vector x, boolean adjoint);

    /** Returns how that call is written. */
    String text(String argument, boolean adjoint);
}
