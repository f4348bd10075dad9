/** Section 2: the prox, the envelope and the smoothed problem. */
@NullMarked
package org.proxlab.claims.section2;

import org.jspecify.annotations.NullMarked;
