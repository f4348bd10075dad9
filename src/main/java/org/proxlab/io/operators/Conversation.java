package org.proxlab.io.operators;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.function.Supplier;
import org.proxlab.io.Names;
import org.proxlab.laws.OperatorLostException;

/** The line protocol: one request a line, answered by a line that starts with {@code ok} or {@code error}. */
final class Conversation {
    static final String CHANGED_INPUT = "changed-input";
    static final String CHANGED_ANSWER = "changed-answer";

    /** Room for a million numbers. */
    private static final int LONGEST_LINE = 32 << 20;

    private final InputStream replies;
    private final OutputStream requests;
    private final Chatter chatter;
    private final Supplier<String> fate;
    private byte[] buffer = new byte[8192];
    private int start;
    private int end;

    /** The words after {@code ok}, and the numbers of any notices that came before it. */
    record Reply(String text, Map<String, double[]> notices) {
        List<String> words() {
            return text.isEmpty() ? List.of() : List.of(text.split("\\s+"));
        }

        double[] numbers() {
            return Conversation.numbers(text);
        }
    }

    /** An error that the operator reported. It has no stack trace, as this side's would say nothing. */
    static final class Refusal extends RuntimeException {
        Refusal(String message) {
            super(message, null, false, false);
        }
    }

    /** Takes the two pipes, a place for lines that are no reply, and what to say once a pipe has closed. */
    Conversation(InputStream replies, OutputStream requests, Chatter chatter, Supplier<String> fate) {
        this.replies = replies;
        this.requests = requests;
        this.chatter = chatter;
        this.fate = fate;
    }

    Reply ask(String request, double... numbers) {
        StringBuilder line = new StringBuilder(request);
        for (double number : numbers) {
            line.append(' ').append(NumberOutput.toString(number, true));
        }
        try {
            requests.write(line.append('\n').toString().getBytes(US_ASCII));
            requests.flush();
            return await();
        } catch (IOException closed) {
            OperatorLostException lost = new OperatorLostException(fate.get() + chatter.lastWords());
            lost.initCause(closed);
            throw lost;
        }
    }

    static OperatorLostException garbled(String text, String expected) {
        return new OperatorLostException("replied " + Chatter.quote(text) + " where " + expected + " was due");
    }

    /** Reads a number as C, Python, R, Julia or MATLAB writes it. */
    static double number(String word) {
        char last = word.isEmpty() ? ' ' : word.charAt(word.length() - 1);
        try {
            if (last == '.' || (last >= '0' && last <= '9')) {
                return NumberInput.parseDouble(word, true);
            }
        } catch (NumberFormatException e) {
            throw garbled(word, "a number");
        }
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "inf", "+inf", "infinity", "+infinity" -> Double.POSITIVE_INFINITY;
            case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
            case "nan", "-nan", "+nan" -> Double.NaN;
            default -> throw garbled(word, "a number");
        };
    }

    private static double[] numbers(String text) {
        StringTokenizer words = new StringTokenizer(text);
        double[] numbers = new double[words.countTokens()];
        Arrays.setAll(numbers, i -> number(words.nextToken()));
        return numbers;
    }

    private Reply await() throws IOException {
        Map<String, double[]> notices = new HashMap<>();
        while (true) {
            String line = readLine().strip();
            int gap = 0;
            while (gap < line.length() && line.charAt(gap) > ' ') {
                gap++;
            }
            String word = line.substring(0, gap);
            String rest = line.substring(gap).strip();
            switch (word) {
                case "ok" -> {
                    return new Reply(rest, notices);
                }
                case "error" -> throw new Refusal(rest.isEmpty() ? "an error" : Names.printable(rest));
                case CHANGED_INPUT, CHANGED_ANSWER -> notices.put(word, numbers(rest));
                default -> chatter.write((line + "\n").getBytes(UTF_8));
            }
        }
    }

    private String readLine() throws IOException {
        for (int scanned = 0; ; scanned++) {
            if (start + scanned == end) {
                fill();
            }
            if (buffer[start + scanned] == '\n') {
                String line = new String(buffer, start, scanned, UTF_8);
                start += scanned + 1;
                return line;
            }
        }
    }

    private void fill() throws IOException {
        if (end - start >= LONGEST_LINE) {
            throw new OperatorLostException("printed " + (LONGEST_LINE >> 20) + " MB without ending the line");
        }
        if (start == end || end == buffer.length) {
            int kept = end - start;
            byte[] target = kept > buffer.length / 2 ? new byte[2 * buffer.length] : buffer;
            System.arraycopy(buffer, start, target, 0, kept);
            buffer = target;
            start = 0;
            end = kept;
        }
        int count = replies.read(buffer, end, buffer.length - end);
        if (count < 0) {
            chatter.write(buffer, start, end - start);
            throw new IOException("the replies have ended");
        }
        end += count;
    }
}
