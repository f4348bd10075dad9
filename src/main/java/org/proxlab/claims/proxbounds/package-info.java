/** Propositions A.1 and A.2: how far the prox of a weakly convex function can go, and the steps of their proofs. */
@NullMarked
package org.proxlab.claims.proxbounds;

import org.jspecify.annotations.NullMarked;
