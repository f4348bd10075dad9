/** An active-set method in 320-bit arithmetic. It finds feasible points, and finishes fits that doubles cannot. */
@NullMarked
package org.proxlab.models.regression.internal.simplex;

import org.jspecify.annotations.NullMarked;
