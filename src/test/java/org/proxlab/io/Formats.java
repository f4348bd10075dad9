package org.proxlab.io;

import java.util.List;
import org.proxlab.io.TableFormat.Missing;

/** Table formats for tests and benchmarks. */
public final class Formats {
    /** Everything is worked out from the file. */
    public static final TableFormat DETECTED = ignoring();

    private Formats() {}

    static TableFormat ignoring(String... columns) {
        return new TableFormat(null, null, null, null, line -> false, List.of(columns), Missing.OFFER_TO_DROP);
    }
}
