/** Section 6.3: max dispersion. */
@NullMarked
package org.proxlab.claims.section6.dispersion;

import org.jspecify.annotations.NullMarked;
