/** Suprema of weakly convex functions, whose prox is the prox of their worst member (Section 5). */
@NullMarked
package org.proxlab.functions.suprema;

import org.jspecify.annotations.NullMarked;
