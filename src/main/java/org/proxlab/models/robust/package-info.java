/** Distributionally robust decisions (Section 6.1): the least worst-case expected cost over finitely many scenarios. */
@NullMarked
package org.proxlab.models.robust;

import org.jspecify.annotations.NullMarked;
