package org.proxlab.io.internal.frame;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The distinct cells of a file that are not numbers. A row holds such a cell as a NaN whose spare bits are its position
 * here, so that every row is one array of doubles, and what a column is can be decided once all of it has been seen.
 */
final class Texts {
    private static final long QUIET_NAN = Double.doubleToRawLongBits(Double.NaN);
    private static final int BYTES_A_TEXT = 104;

    private final List<String> texts = new ArrayList<>();
    private final Map<String, Integer> positions = new HashMap<>();
    private long bytes;

    static boolean isText(double cell) {
        return Double.isNaN(cell);
    }

    /** An accented letter may be stored as one character or as two, which look the same and mean the same. */
    static String composed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    double code(String text) {
        int position = positions.computeIfAbsent(composed(text), added -> {
            texts.add(added);
            bytes += BYTES_A_TEXT + added.length();
            return texts.size() - 1;
        });
        return Double.longBitsToDouble(QUIET_NAN | position);
    }

    String text(double code) {
        return texts.get((int) Double.doubleToRawLongBits(code));
    }

    /** Returns about how much memory they take. */
    long bytes() {
        return bytes;
    }
}
