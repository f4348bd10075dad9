/** The audit, which holds a user's run against the claims of Sections 3 and 4. */
@NullMarked
package org.proxlab.claims.smoothing;

import org.jspecify.annotations.NullMarked;
