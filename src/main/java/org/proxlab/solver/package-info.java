/**
 * The problem min h(x) + g(Ax) over V, the algorithms that solve it, and their certified results.
 *
 * <p>The main loop of the default solver is {@code MultiplierRun.iterate}: {@code OuterLoop} updates the multiplier and
 * mu, {@code InnerLoop} takes quasi-Newton steps, and {@code RelativeResiduals} says when to stop. The loop of the
 * paper's Algorithms 1 and 2 is {@code SmoothingRun.iterate}.
 */
@NullMarked
package org.proxlab.solver;

import org.jspecify.annotations.NullMarked;
