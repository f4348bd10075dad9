/** The examples of weakly convex functions in Sections 1 and 3. */
@NullMarked
package org.proxlab.claims.weakconvexity;

import org.jspecify.annotations.NullMarked;
