package org.proxlab.io.operators.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.proxlab.io.Names;
import org.proxlab.laws.LawReport;

/** Takes whatever an operator prints, and keeps its first line and its last few. */
public final class CapturedOutput extends OutputStream {
    private static final int LINES_KEPT = 4;
    private static final int LINE_LENGTH = 160;

    /** One byte longer than a quoted line, so that a line that had to be cut is known as such. */
    private final byte[] line = new byte[LINE_LENGTH + 1];

    private final Deque<String> last = new ArrayDeque<>();
    private int length;
    private String first = "";

    /** Returns a piece of an operator's output that is safe and short enough to show. It is cut between words. */
    static String quote(String text) {
        String shown = text.strip();
        if (shown.length() > LINE_LENGTH) {
            int gap = shown.lastIndexOf(' ', LINE_LENGTH - 4);
            shown = shown.substring(0, gap > 0 ? gap : LINE_LENGTH - 4) + " ...";
        }
        return '"' + Names.printable(shown) + '"';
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

    /** Returns the report under this name, with a note on what was printed if anything was. */
    public synchronized LawReport notedIn(LawReport report, String name) {
        List<String> notes = new ArrayList<>(report.notes());
        if (!isEmpty()) {
            notes.add("What the operator printed was ignored. It began: " + quote(first));
        }
        return new LawReport(name, report.seed(), report.laws(), notes, report.gaps());
    }

    /** Returns the end of a sentence that quotes the last lines, or nothing if there were none. */
    public synchronized String lastLines() {
        endLine();
        return last.isEmpty()
                ? ""
                : "; it last printed "
                        + String.join(
                                ", ", last.stream().map(CapturedOutput::quote).toList());
    }

    synchronized boolean isEmpty() {
        endLine();
        return first.isEmpty();
    }

    /** Keeps what has been printed so far out of later messages. */
    synchronized void forgetLastLines() {
        endLine();
        last.clear();
    }

    private void endLine() {
        String text = new String(line, 0, length, UTF_8);
        length = 0;
        if (!text.isBlank()) {
            first = first.isEmpty() ? text : first;
            last.add(text);
            if (last.size() > LINES_KEPT) {
                last.remove();
            }
        }
    }
}
