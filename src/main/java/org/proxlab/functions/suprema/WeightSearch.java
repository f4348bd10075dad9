package org.proxlab.functions.suprema;

import org.proxlab.functions.BufferedFunction;

/** An algorithm for the prox of an {@link AffineSupremum}. Each call starts from the weights that the last one found. */
interface WeightSearch extends BufferedFunction.Kernel {
    /** Returns the weights behind the last prox. */
    double[] weights();
}
