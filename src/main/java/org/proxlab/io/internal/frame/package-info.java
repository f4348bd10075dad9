/** From lines of cells to named columns of numbers or text, without titles, indexes and rows of totals. */
@NullMarked
package org.proxlab.io.internal.frame;

import org.jspecify.annotations.NullMarked;
