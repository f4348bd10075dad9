/** Theorem 3.2: the same rates on a bounded run, for a g that is not Lipschitz. */
@NullMarked
package org.proxlab.claims.section3.theorem3_2;

import org.jspecify.annotations.NullMarked;
