/** Functions that measure misfit. */
@NullMarked
package org.proxlab.functions.losses;

import org.jspecify.annotations.NullMarked;
