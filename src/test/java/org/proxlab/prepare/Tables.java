package org.proxlab.prepare;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/** Files that are written in one line, with a slash for each line break, and the notices that reading them gave. */
final class Tables {
    final List<String> notices = new ArrayList<>();

    /** Returns main.csv, joined with more.csv and then most.csv if they are given. */
    DataFiles of(String main, String... joined) {
        DataFiles files = DataFiles.of("main.csv", stream(main)).withNotices(notices::add);
        for (int k = 0; k < joined.length; k++) {
            files = files.joining(k == 0 ? "more.csv" : "most.csv", stream(joined[k]));
        }
        return files;
    }

    private static InputStream stream(String text) {
        return new ByteArrayInputStream(text.replace('/', '\n').getBytes(UTF_8));
    }
}
