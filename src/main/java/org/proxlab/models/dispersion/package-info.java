/** The max dispersion problem of Section 6.3: the feasible point furthest from its nearest neighbour in a set. */
@NullMarked
package org.proxlab.models.dispersion;

import org.jspecify.annotations.NullMarked;
