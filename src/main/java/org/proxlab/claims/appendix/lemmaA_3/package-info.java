/** Lemma A.3: a lower bound on the increment of a power. */
@NullMarked
package org.proxlab.claims.appendix.lemmaA_3;

import org.jspecify.annotations.NullMarked;
