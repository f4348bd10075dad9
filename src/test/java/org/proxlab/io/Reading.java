package org.proxlab.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** A table that was read from memory, with its notices. */
record Reading(Table table, List<String> notices) {
    static Reading of(String text) {
        return of(text.getBytes(UTF_8), TableFormat.detected());
    }

    static Reading of(byte[] bytes, TableFormat format) {
        List<String> notices = new ArrayList<>();
        try {
            return new Reading(
                    new TableReader(format, notices::add).read("t.csv", new ByteArrayInputStream(bytes)), notices);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
