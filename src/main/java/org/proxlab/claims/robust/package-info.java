/** The claims of Section 6.1, on distributionally robust optimisation. */
@NullMarked
package org.proxlab.claims.robust;

import org.jspecify.annotations.NullMarked;
