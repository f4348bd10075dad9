/** Theorem 4.1: Algorithm 2 finds one iterate that meets both bounds. */
@NullMarked
package org.proxlab.claims.section4.theorem4_1;

import org.jspecify.annotations.NullMarked;
