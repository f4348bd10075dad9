/** Lemma A.4: the same bound from step N on. */
@NullMarked
package org.proxlab.claims.appendix.lemmaA_4;

import org.jspecify.annotations.NullMarked;
