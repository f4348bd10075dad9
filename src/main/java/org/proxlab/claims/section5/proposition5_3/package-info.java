/** Proposition 5.3: an iteration for the prox of a supremum of affine functions. */
@NullMarked
package org.proxlab.claims.section5.proposition5_3;

import org.jspecify.annotations.NullMarked;
