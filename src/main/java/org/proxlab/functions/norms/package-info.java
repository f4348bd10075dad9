/** Norms and their convex relatives. */
@NullMarked
package org.proxlab.functions.norms;

import org.jspecify.annotations.NullMarked;
