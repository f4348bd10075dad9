/** Linear maps, subspaces and vector kernels. */
@NullMarked
package org.proxlab.linear;

import org.jspecify.annotations.NullMarked;
