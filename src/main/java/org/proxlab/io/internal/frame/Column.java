package org.proxlab.io.internal.frame;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.proxlab.io.Names;
import org.proxlab.io.internal.NameSearch;
import org.proxlab.io.internal.Source;
import org.proxlab.io.internal.lines.Cells;

/** One column of a frame: whether it holds numbers or text, its values as either, and the errors about its cells. */
public final class Column {
    /** Such as "1.5kg", "<0.05" or "1.2±0.3": a measurement that could not be read, and no label. */
    private static final Pattern UNREAD_NUMBER =
            Pattern.compile("[<>~\u2264\u2265\u2248(]?\\h*\\p{Sc}?[-+\u2212]?\\d+[.,]\\d+([^-./\\d\u2013].*)?|=.*");

    private final Frame frame;
    private final Frame.Heading heading;

    Column(Frame frame, Frame.Heading heading) {
        this.frame = frame;
        this.heading = heading;
    }

    public String name() {
        return heading.name();
    }

    public int size() {
        return frame.size();
    }

    public Source source() {
        return frame.source();
    }

    /** Returns the currency, percent sign or unit that its cells had, or nothing. */
    public String unit() {
        return heading.unit();
    }

    /** Returns a cell's number, or NaN if it has none. */
    public double number(int row) {
        return frame.rows().get(row).cells()[heading.position()];
    }

    /** Returns a cell as a label. A number is spelt in its shortest form, so that 1 and 1.0 are one label. */
    public String text(int row) {
        double cell = number(row);
        return Texts.isText(cell) ? frame.texts().text(cell) : spelt(cell);
    }

    static String spelt(double number) {
        return new BigDecimal(NumberOutput.toString(number, true))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Returns the rows whose cells are not numbers. */
    IntStream textRows() {
        return IntStream.range(0, heading.hasText() ? size() : 0).filter(row -> Texts.isText(number(row)));
    }

    /** Returns the rows that have no value, for a column that is used as text or as numbers. */
    IntStream missingRows(boolean asText) {
        return textRows().filter(row -> asText ? Cells.isMissingText(text(row)) : Cells.isMissing(text(row)));
    }

    private IntStream wordRows() {
        return textRows().filter(row -> !Cells.isMissing(text(row)));
    }

    public boolean isEmpty() {
        return missingRows(false).count() == size();
    }

    /**
     * Returns whether it is a column of text. Numbers may be among its labels, as in "0, 1-2, 3+", but only as the
     * minority, both of its cells and of its distinct values. Otherwise its words are faults in a column of numbers.
     */
    public boolean isText() {
        List<String> words = wordRows().mapToObj(this::text).toList();
        if (words.isEmpty() || !heading.doubt().isEmpty()) {
            return false;
        }
        double[] numbers = IntStream.range(0, size())
                .mapToDouble(this::number)
                .filter(cell -> !Texts.isText(cell))
                .toArray();
        Set<String> distinct = new HashSet<>(words);
        long unread = distinct.stream()
                .filter(word ->
                        Cells.isInfinite(word) || UNREAD_NUMBER.matcher(word).matches())
                .count();
        long distinctNumbers = Arrays.stream(numbers).distinct().count();
        return numbers.length < words.size() && distinctNumbers + unread < distinct.size() - unread;
    }

    /** Returns the only row of a column of text that has no value, if there is just one. */
    IntStream loneGap() {
        int[] gaps = missingRows(true).limit(2).toArray();
        return gaps.length == 1 ? IntStream.of(gaps) : IntStream.empty();
    }

    /** Returns whether it is text that has no value twice, and a value in most rows. */
    public boolean namesRows() {
        if (size() < 2 || !isText()) {
            return false;
        }
        Set<String> seen = new HashSet<>();
        return IntStream.range(0, size())
                        .mapToObj(this::text)
                        .filter(text -> !Cells.isMissingText(text))
                        .allMatch(seen::add)
                && 2 * seen.size() > size();
    }

    /** Refuses the first cell that is neither a finite number nor a missing value. */
    public void requireNumbers() {
        requireNumbers("");
    }

    /** Does the same, and where the words are too many to be slips, ends the message with this advice. */
    public void requireNumbers(String adviceForLabels) {
        int[] faults = wordRows().toArray();
        if (faults.length == 0) {
            return;
        }
        int row = faults[0];
        String cell = Names.quoted(text(row));
        if (!heading.doubt().isEmpty()) {
            throw error(row, heading.doubt());
        }
        if (Cells.isInfinite(text(row)) || text(row).matches("[-+]?[\\d.,]+[eE]\\+?\\d{3,}")) {
            throw error(row, cell + " is infinite, and only finite numbers can be used");
        }
        if (Cells.isGarbled(text(row))) {
            throw error(row, cell + " is not a number; some of its bytes do not fit the encoding, so give --encoding");
        }
        if (text(row).startsWith("=")) {
            throw error(row, cell + " is a formula without its value; open the file in a spreadsheet and save it");
        }
        long inData = IntStream.of(faults).filter(fault -> !isRemark(fault)).count();
        boolean many = inData > 1 && 5 * inData > size();
        throw error(row, cell + " is not a number" + (many ? manyWords(faults, adviceForLabels) : strayWord(row)));
    }

    /** Returns whether a row is a footnote, a second header or a total, by its label or because it has no number. */
    private boolean isRemark(int row) {
        Row at = frame.rows().get(row);
        return at.label() != null
                || (at.cells().length > 1 && Arrays.stream(at.cells()).allMatch(Texts::isText));
    }

    /** One bad cell is no reason to lose a column, so this advice is never to ignore it. */
    private String strayWord(int row) {
        if (source().role() == Source.Role.COEFFICIENTS || frame.isTransposed()) {
            return "; correct it";
        }
        Row stray = frame.rows().get(row);
        String skip = "if the line is not data, " + source().toSkip(stray.line());
        if (isRemark(row)) {
            boolean couldBeHeader = row == 0 && stray.label() == null && frame.hasHeader();
            return "; " + skip
                    + (couldBeHeader
                            ? "; if it is the header, "
                                    + source().toSkip(frame.origin().header().line())
                            : "");
        }
        return "; correct it, or " + skip;
    }

    private String manyWords(int[] faults, String adviceForLabels) {
        String ignore = toIgnore();
        return ", and " + (faults.length - 1) + " more of its " + size() + " cells "
                + (faults.length == 2 ? "is" : "are") + " not" + adviceForLabels
                + (ignore.isEmpty() ? "" : "; if the column is not wanted, give " + ignore);
    }

    /** Returns the option that leaves this column out, or nothing if the command cannot do without it. */
    public String toIgnore() {
        return source().role() == Source.Role.COEFFICIENTS || frame.purpose().needs(name())
                ? ""
                : NameSearch.option("--ignore", name());
    }

    /** Returns an error about a cell, with its place in the file. */
    public IllegalArgumentException error(int row, String cause) {
        DecimalMark.Place place = cellAt(row);
        String variable = frame.isTransposed() ? "for " + Names.quoted(name()) + ", " : "";
        return source().error(place.line(), place.column(), variable + cause);
    }

    /** Returns where a row is in the file, as in "line 7". */
    public String place(int row) {
        return frame.place(row);
    }

    DecimalMark.Place cellAt(int row) {
        Row at = frame.rows().get(row);
        return frame.isTransposed()
                ? new DecimalMark.Place(text(row), heading.line(), at.name())
                : new DecimalMark.Place(text(row), at.line(), name());
    }

    Frame frame() {
        return frame;
    }

    Frame.Heading heading() {
        return heading;
    }
}
