/** Lemma A.2: the penalised value stays below the optimum. */
@NullMarked
package org.proxlab.claims.appendix.lemmaA_2;

import org.jspecify.annotations.NullMarked;
