package org.proxlab.io.internal.lines;

import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.proxlab.io.internal.Source;

/** The start of a table's text, from which its separator and its header are worked out. */
final class TextStart {
    private static final String SEPARATORS = ",;\t| ";
    private static final int USUAL_LENGTH = 1 << 15;
    private static final int FURTHER_LINES = 4;
    private static final int LONGEST_PREAMBLE = 1 << 22;

    /** Separators and quotes do not count towards the limit on a line, so they get as much again. */
    private static final int LONGEST_LINE = 2 * CsvLines.LONGEST_LINE;

    /** The line that tells Excel the separator; a spreadsheet that saves the file again pads and quotes it. */
    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([^\"\n])\"?[,;\t ]*(?=\n)");

    /** How well a separator explains the text. */
    private record Split(char separator, boolean splitsRows, long charactersInNumbers, long cells) {}

    private final Reader rest;
    private final String text;
    private final String candidates;

    /** Reads enough for a long preamble, or for a few rows of a very wide table. */
    TextStart(Reader reader) throws IOException {
        StringBuilder start = new StringBuilder();
        char[] buffer = new char[1 << 13];
        int furtherLines = 0;
        int lineStart = 0;
        int count;
        while (furtherLines < FURTHER_LINES
                && start.length() - lineStart <= LONGEST_LINE
                && (count = reader.read(buffer)) >= 0) {
            int from = start.length();
            start.append(buffer, 0, count);
            for (int end = start.indexOf("\n", from); end >= 0; end = start.indexOf("\n", lineStart)) {
                boolean preamble = end == lineStart || start.charAt(lineStart) == '#';
                furtherLines += end >= (preamble ? LONGEST_PREAMBLE : USUAL_LENGTH) ? 1 : 0;
                lineStart = end + 1;
            }
        }
        Matcher declared = DECLARATION.matcher(start);
        boolean isDeclared = declared.lookingAt();
        this.rest = reader;
        this.text = start.substring(isDeclared ? declared.end() : 0);
        this.candidates = isDeclared ? declared.group(1) : SEPARATORS;
    }

    /** Returns the whole text, this start included. */
    Reader wholeText() throws IOException {
        PushbackReader whole = new PushbackReader(rest, text.length());
        whole.unread(text.toCharArray());
        return whole;
    }

    /** Returns the separator that the file declares, or else the one that leaves most of the text as numbers. */
    char likeliestSeparator() {
        int[] present = candidates
                .chars()
                .filter(candidate -> candidate == candidates.charAt(0) || text.indexOf(candidate) >= 0)
                .toArray();
        if (present.length == 1) {
            return (char) present[0];
        }
        return IntStream.of(present)
                .mapToObj(candidate -> split((char) candidate))
                .max(Comparator.comparing(Split::splitsRows)
                        // Names and titles have spaces too, so a space is the last resort.
                        .thenComparing(split -> split.separator() != ' ')
                        .thenComparingLong(Split::charactersInNumbers)
                        .thenComparingLong(Split::cells))
                .orElseThrow()
                .separator();
    }

    /** Returns the records up to any that cannot be parsed, without one that the end of this start may have cut. */
    List<Line> lines(char separator) {
        List<Line> lines = new ArrayList<>();
        CsvLines parser = new CsvLines(new StringReader(text), separator, new Source("", Source.Role.MAIN));
        try {
            parser.forEachRemaining(line -> lines.add(line.copyOfAtLeast(0)));
        } catch (IllegalArgumentException e) {
            // Either this is the wrong separator, or the full reading will meet the same fault and report it.
            return lines;
        }
        return lines.size() > 2 ? lines.subList(0, lines.size() - 1) : lines;
    }

    private Split split(char separator) {
        long rows = 0;
        long splitRows = 0;
        long characters = 0;
        long cells = 0;
        for (Line line : lines(separator)) {
            int inNumbers = line.filledColumns()
                    .filter(line::isNumber)
                    .map(line::length)
                    .sum();
            rows += inNumbers > 0 ? 1 : 0;
            splitRows += inNumbers > 0 && line.filledCells() > 1 ? 1 : 0;
            characters += inNumbers;
            cells += line.size();
        }
        return new Split(separator, 2 * splitRows > rows, characters, cells);
    }
}
