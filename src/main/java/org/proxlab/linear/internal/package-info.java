/** What the solvers and models share below the API: parallel loops, and measurements of a map by its products. */
@NullMarked
package org.proxlab.linear.internal;

import org.jspecify.annotations.NullMarked;
