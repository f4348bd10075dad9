/** From the bytes of a text file, a gzip file or a workbook to lines of cells, and what one cell can spell. */
@NullMarked
package org.proxlab.io.internal.lines;

import org.jspecify.annotations.NullMarked;
