/** Penalties other than norms: those that shrink small entries and spare large ones, and a barrier. */
@NullMarked
package org.proxlab.functions.penalties;

import org.jspecify.annotations.NullMarked;
