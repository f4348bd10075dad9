package org.proxlab.io.internal.lines;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One record of a table. Its cells share one array, so that reading numbers makes no strings.
 *
 * @param number the line of the file on which it starts, from 1
 * @param text the cells end to end, without quotes and surrounding space
 * @param bounds where each cell starts in the text, and then where the last one ends
 * @param size the number of cells, beyond which the arrays may hold anything
 * @param startsQuoted whether the first cell was in quotes
 */
public record Line(long number, char[] text, int[] bounds, int size, boolean startsQuoted) {
    /** The first names of the tables that microbiome tools write, which are headers and not comments. */
    private static final Pattern HASHED_NAME =
            Pattern.compile("(?i)#(OTU|Sample|Feature|ASV)[ _]?(ID|Name)|#NAME|#clade_name");

    static Line of(long number, List<String> cells) {
        StringBuilder text = new StringBuilder();
        int[] bounds = new int[cells.size() + 1];
        for (int i = 0; i < cells.size(); i++) {
            bounds[i + 1] = text.append(Cells.trimmed(cells.get(i))).length();
        }
        return new Line(number, text.toString().toCharArray(), bounds, cells.size(), false);
    }

    /** Returns a copy in arrays of its own, with empty cells added if it has fewer than this many. */
    Line copyOfAtLeast(int cells) {
        int[] more = Arrays.copyOf(bounds, Math.max(size, cells) + 1);
        Arrays.fill(more, size, more.length, bounds[size]);
        return new Line(number, Arrays.copyOf(text, bounds[size]), more, more.length - 1, startsQuoted);
    }

    /** Returns a cell, which is empty past the end of the line. */
    public String cell(int column) {
        return isEmpty(column) ? "" : new String(text, bounds[column], length(column));
    }

    public List<String> cells() {
        return IntStream.range(0, size()).mapToObj(this::cell).toList();
    }

    /** Returns the number in a cell, or null if it holds anything else. */
    public @Nullable Numeral numeral(int column) {
        return isEmpty(column) ? null : Numeral.read(text, bounds[column], bounds[column + 1]);
    }

    /** Returns a cell's plain number if it has this decimal mark or none, and otherwise NaN. It makes no object. */
    public double plainNumber(int column, char mark) {
        return isEmpty(column) ? Double.NaN : Numeral.plainValue(text, bounds[column], bounds[column + 1], mark);
    }

    int length(int column) {
        return column < size() ? bounds[column + 1] - bounds[column] : 0;
    }

    public boolean isEmpty(int column) {
        return length(column) == 0;
    }

    /** Returns whether a cell is a number, plain or as an amount. */
    public boolean isNumber(int column) {
        return numeral(column) != null || isAmount(column);
    }

    /** Returns whether a cell is such as $80, 80% or (80.5). */
    public boolean isAmount(int column) {
        Amount amount = isEmpty(column) || numeral(column) != null ? null : Amount.read(cell(column));
        return amount != null && amount.kind() != Amount.Kind.MEASURE;
    }

    /** Returns whether a cell is text that stands neither for a number nor for the lack of one. */
    public boolean isWord(int column) {
        return !isNumber(column) && !Cells.isMissing(cell(column)) && !Cells.isInfinite(cell(column));
    }

    public boolean startsWithLetter(int column) {
        return !isEmpty(column) && Character.isLetter(text[bounds[column]]);
    }

    /** Returns the number of cells up to the last that is not empty. */
    public int extent() {
        int extent = size();
        while (extent > 0 && isEmpty(extent - 1)) {
            extent--;
        }
        return extent;
    }

    public IntStream filledColumns() {
        return IntStream.range(0, size()).filter(column -> !isEmpty(column));
    }

    public int filledCells() {
        return (int) filledColumns().count();
    }

    public boolean isBlank() {
        return bounds[size] == 0;
    }

    public boolean hasNumber() {
        return filledColumns().anyMatch(this::isNumber);
    }

    /** Returns whether it starts like a comment, or like the fence round a table copied from Markdown. */
    public boolean looksLikeComment() {
        if (startsQuoted || isEmpty(0) || (text[0] != '#' && text[0] != '`')) {
            return false;
        }
        String first = cell(0);
        return (first.startsWith("#") || first.startsWith("```"))
                && !Cells.isMissing(first)
                && !HASHED_NAME.matcher(first).matches();
    }
}
