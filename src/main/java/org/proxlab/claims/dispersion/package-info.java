/** The experiment of Section 7. */
@NullMarked
package org.proxlab.claims.dispersion;

import org.jspecify.annotations.NullMarked;
