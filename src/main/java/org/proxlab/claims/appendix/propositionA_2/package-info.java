/** Proposition A.2: the envelope's gradient is bounded on bounded sets. */
@NullMarked
package org.proxlab.claims.appendix.propositionA_2;

import org.jspecify.annotations.NullMarked;
