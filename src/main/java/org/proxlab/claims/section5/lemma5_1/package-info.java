/** Lemma 5.1: a supremum of weakly convex functions is weakly convex. */
@NullMarked
package org.proxlab.claims.section5.lemma5_1;

import org.jspecify.annotations.NullMarked;
