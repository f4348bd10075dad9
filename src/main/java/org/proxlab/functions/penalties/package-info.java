/** Non-convex penalties that shrink small entries and spare large ones. */
@NullMarked
package org.proxlab.functions.penalties;

import org.jspecify.annotations.NullMarked;
