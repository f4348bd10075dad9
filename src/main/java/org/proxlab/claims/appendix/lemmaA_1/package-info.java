/** Lemma A.1: the penalty method is monotone. */
@NullMarked
package org.proxlab.claims.appendix.lemmaA_1;

import org.jspecify.annotations.NullMarked;
