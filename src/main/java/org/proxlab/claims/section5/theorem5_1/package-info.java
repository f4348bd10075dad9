/** Theorem 5.1: the envelope of a supremum is the supremum of the envelopes. */
@NullMarked
package org.proxlab.claims.section5.theorem5_1;

import org.jspecify.annotations.NullMarked;
