/** Proposition 5.1: the prox of the largest negative squared distance. */
@NullMarked
package org.proxlab.claims.section5.proposition5_1;

import org.jspecify.annotations.NullMarked;
