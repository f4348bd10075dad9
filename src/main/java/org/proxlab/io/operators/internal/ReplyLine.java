package org.proxlab.io.operators.internal;

import java.util.List;
import org.proxlab.laws.OperatorLostException;

/** A line of a reply: its first word, and the rest. */
record ReplyLine(String word, String rest) {
    static ReplyLine of(String text) {
        String line = text.strip();
        int gap = 0;
        while (gap < line.length() && line.charAt(gap) > ' ') {
            gap++;
        }
        return new ReplyLine(line.substring(0, gap), line.substring(gap).strip());
    }

    static OperatorLostException garbled(String text, String expected) {
        return new OperatorLostException("replied " + CapturedOutput.quote(text) + " where " + expected + " was due");
    }

    /** Returns the words after the first. */
    List<String> arguments() {
        return rest.isEmpty() ? List.of() : List.of(rest.split("\\s+"));
    }
}
