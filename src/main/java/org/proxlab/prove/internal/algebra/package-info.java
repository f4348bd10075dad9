/** Exact linear combinations: of unknown vectors, and of function values and inner products. */
@NullMarked
package org.proxlab.prove.internal.algebra;

import org.jspecify.annotations.NullMarked;
