package org.proxlab.io.operators;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import org.proxlab.io.Names;

/** Swallows whatever an operator prints, and keeps its first line and its last few. */
final class Chatter extends OutputStream {
    private static final int LINES_KEPT = 4;
    private static final int LINE_LENGTH = 160;

    private final byte[] line = new byte[LINE_LENGTH];
    private final Deque<String> last = new ArrayDeque<>();
    private int length;
    private String first = "";

    /** Returns a piece of an operator's output that is safe and short enough to show. */
    static String quote(String text) {
        return '"' + Names.printable(Names.shortened(text.strip(), LINE_LENGTH)) + '"';
    }

    @Override
    public synchronized void write(int b) {
        if (b == '\n') {
            endLine();
        } else if (length < line.length) {
            line[length++] = (byte) b;
        }
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int count) {
        for (int i = offset; i < offset + count; i++) {
            write(bytes[i]);
        }
    }

    synchronized Optional<String> first() {
        endLine();
        return first.isEmpty() ? Optional.empty() : Optional.of(quote(first));
    }

    /** Returns the end of a sentence that quotes the last lines, or nothing if there were none. */
    synchronized String lastWords() {
        endLine();
        return last.isEmpty()
                ? ""
                : "; it last printed "
                        + String.join(", ", last.stream().map(Chatter::quote).toList());
    }

    private void endLine() {
        String text = new String(Arrays.copyOf(line, length), UTF_8).strip();
        length = 0;
        if (!text.isEmpty()) {
            first = first.isEmpty() ? text : first;
            last.add(text);
            if (last.size() > LINES_KEPT) {
                last.remove();
            }
        }
    }
}
