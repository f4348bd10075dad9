/** Section 6.1: distributionally robust optimisation. */
@NullMarked
package org.proxlab.claims.section6.robust;

import org.jspecify.annotations.NullMarked;
