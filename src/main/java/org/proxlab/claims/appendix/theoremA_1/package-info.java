/** Theorem A.1: a cluster point of the penalty method solves the constrained problem. */
@NullMarked
package org.proxlab.claims.appendix.theoremA_1;

import org.jspecify.annotations.NullMarked;
