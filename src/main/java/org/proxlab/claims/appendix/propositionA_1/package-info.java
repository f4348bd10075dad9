/** Proposition A.1: the prox grows at most linearly. */
@NullMarked
package org.proxlab.claims.appendix.propositionA_1;

import org.jspecify.annotations.NullMarked;
