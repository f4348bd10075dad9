/** Theorem 5.2: the prox of a supremum is the prox of the function whose envelope is largest. */
@NullMarked
package org.proxlab.claims.section5.theorem5_2;

import org.jspecify.annotations.NullMarked;
