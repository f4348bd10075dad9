/** The primal-dual step, which the claims check as well. Not API. */
@NullMarked
package org.proxlab.solver.internal;

import org.jspecify.annotations.NullMarked;
