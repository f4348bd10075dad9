/** Closed convex sets and their projections. */
@NullMarked
package org.proxlab.sets;

import org.jspecify.annotations.NullMarked;
