package org.proxlab.io.internal.frame;

import org.jspecify.annotations.Nullable;

/**
 * One observation.
 *
 * @param cells a finite number, or the code of a text among the frame's {@link Texts}
 * @param line its line in the file; in a transposed file, the number of its column
 * @param name its name as it is spelt, if the file was read for names; otherwise empty
 * @param label a cell such as "Total", in any column of the file, those that are left out too
 * @param shapeFault why the line does not fit the header, which is an error unless it is a row of totals
 */
record Row(
        double[] cells,
        long line,
        String name,
        @Nullable String label,
        @Nullable IllegalArgumentException shapeFault) {}
