/** Section 7: Algorithms 3 and 4 on max dispersion. */
@NullMarked
package org.proxlab.claims.section7;

import org.jspecify.annotations.NullMarked;
