/** Looks for a proof: the semidefinite program of a theorem, its reduction, and the rounding of its solution. */
@NullMarked
package org.proxlab.prove.internal.search;

import org.jspecify.annotations.NullMarked;
