/** The methods that the library adds to those of the paper. */
@NullMarked
package org.proxlab.claims.beyond;

import org.jspecify.annotations.NullMarked;
