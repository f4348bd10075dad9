/** Sections 2 to 4: the convergence theory of Algorithms 1 and 2. */
@NullMarked
package org.proxlab.claims.smoothing;

import org.jspecify.annotations.NullMarked;
