/** The problem min h(x) + g(Ax) over V, the algorithms that solve it, and their certified results. */
@NullMarked
package org.proxlab.solver;

import org.jspecify.annotations.NullMarked;
