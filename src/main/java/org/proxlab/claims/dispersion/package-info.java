/** The claims of Sections 6.3 and 7, on max dispersion, and the experiment of Section 7. */
@NullMarked
package org.proxlab.claims.dispersion;

import org.jspecify.annotations.NullMarked;
