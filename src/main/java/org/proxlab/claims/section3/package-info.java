/** Section 3: projected variable smoothing, and what the text says between its theorems. */
@NullMarked
package org.proxlab.claims.section3;

import org.jspecify.annotations.NullMarked;
