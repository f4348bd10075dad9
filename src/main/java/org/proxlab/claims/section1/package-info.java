/** Section 1: examples of weakly convex functions. */
@NullMarked
package org.proxlab.claims.section1;

import org.jspecify.annotations.NullMarked;
