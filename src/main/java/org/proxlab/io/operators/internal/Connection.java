package org.proxlab.io.operators.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Sends requests down one pipe, and tells the replies in the other from whatever else the server prints. */
final class Connection {
    /** The servers for Python and R put this before each line of a reply. */
    private static final String MARK = "\u001eproxlab ";

    /** Every pipe holds this much, so writing cannot block while the server waits for its replies to be read. */
    private static final int BYTES_IN_FLIGHT = 4096;

    private static final int MOST_NOTICES = 1_000_000;

    private static final Set<String> BASIC_WORDS = Set.of("ok", "error", "changed-input", "changed-answer");
    private static final Set<String> EXTENSION_WORDS = Set.of(
            "refused",
            "check-skipped",
            "answer-type",
            "overflowed",
            "family",
            "known-failure",
            "interval",
            "range",
            "choice",
            "code",
            "import-started",
            "import-ended");

    /** A reply to {@code info} after a greeting that has no line feed. */
    private static final Pattern LATE_START =
            Pattern.compile("ok\\s+(rho|lipschitz|dimension|tolerance|families|encoding)=");

    /** Is told when the wait for a reply starts and stops. */
    interface Timer {
        void start();

        void importStarted();

        void importEnded();

        void stop();
    }

    private final LineReader replies;
    private final OutputStream requests;
    private final CapturedOutput printed;
    private final Timer timer;
    private final boolean marked;
    private boolean extended;
    private boolean hasReplied;

    /** If the replies are {@code marked}, only lines with the mark count. */
    Connection(InputStream replies, OutputStream requests, CapturedOutput printed, Timer timer, boolean marked) {
        this.replies = new LineReader(replies, printed);
        this.requests = requests;
        this.printed = printed;
        this.timer = timer;
        this.marked = marked;
        extended = marked;
    }

    /**
     * Turns on batches and the further words of a reply. A server of the basic protocol may print those words as it
     * likes, and may count on having one request at a time.
     */
    void extend() {
        extended = true;
    }

    boolean isExtended() {
        return extended;
    }

    /** Sends the requests, and hands over each reply as it arrives. */
    void exchange(List<String> batch, Consumer<Reply> handler) throws IOException {
        try {
            for (int first = 0, end = 1; first < batch.size(); first = end++) {
                StringBuilder lines = new StringBuilder(batch.get(first)).append('\n');
                while (extended
                        && end < batch.size()
                        && lines.length() + batch.get(end).length() < BYTES_IN_FLIGHT) {
                    lines.append(batch.get(end++)).append('\n');
                }
                timer.start();
                requests.write(lines.toString().getBytes(US_ASCII));
                requests.flush();
                for (int k = first; k < end; k++) {
                    handler.accept(nextReply());
                    timer.start();
                }
            }
        } finally {
            timer.stop();
        }
    }

    private Reply nextReply() throws IOException {
        List<ReplyLine> notices = new ArrayList<>();
        while (true) {
            ReplyLine line = nextProtocolLine();
            switch (line.word()) {
                case "ok", "error", "refused", "check-skipped" -> {
                    hasReplied = true;
                    return new Reply(line, notices);
                }
                case "import-started" -> timer.importStarted();
                case "import-ended" -> timer.importEnded();
                default -> notices.add(line);
            }
            if (notices.size() > MOST_NOTICES) {
                throw ReplyLine.garbled(line.word() + " " + line.rest(), "the end of the reply");
            }
        }
    }

    private ReplyLine nextProtocolLine() throws IOException {
        while (true) {
            String text = replies.next();
            int start = marked ? text.indexOf(MARK) : startOfUnmarked(text);
            if (start != 0) {
                printed.write(((start < 0 ? text : text.substring(0, start)) + "\n").getBytes(UTF_8));
            }
            if (start >= 0) {
                return ReplyLine.of(text.substring(marked ? start + MARK.length() : start));
            }
        }
    }

    private int startOfUnmarked(String text) {
        String word = ReplyLine.of(text).word();
        if (BASIC_WORDS.contains(word) || (extended && EXTENSION_WORDS.contains(word))) {
            return 0;
        }
        Matcher reply = LATE_START.matcher(text);
        return !hasReplied && reply.find() ? reply.start() : -1;
    }
}
