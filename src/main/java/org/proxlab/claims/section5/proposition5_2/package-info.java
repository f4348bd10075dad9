/** Proposition 5.2: the weights of that prox, by sorting. */
@NullMarked
package org.proxlab.claims.section5.proposition5_2;

import org.jspecify.annotations.NullMarked;
