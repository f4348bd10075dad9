package org.proxlab.io.internal;

import java.io.InputStream;
import java.nio.file.Path;

/** Where a table's bytes come from. */
public sealed interface TableInput {
    /** Returns what messages call it. */
    String name();

    /** A file or a named pipe. */
    record FromFile(Path file) implements TableInput {
        @Override
        public String name() {
            return file.toString();
        }
    }

    /** A stream, which is read once and left open. */
    record FromStream(String name, InputStream stream) implements TableInput {}
}
