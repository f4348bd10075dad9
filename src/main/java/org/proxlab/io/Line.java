package org.proxlab.io;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One record of a table. Its cells share one array, so that reading numbers makes no strings.
 *
 * @param number the line of the file on which it starts, from 1
 * @param text the cells end to end, without quotes and surrounding space
 * @param bounds where each cell starts in the text, and then where the last one ends
 * @param startsQuoted whether the first cell was in quotes
 */
record Line(long number, char[] text, int[] bounds, boolean startsQuoted) {
    int size() {
        return bounds.length - 1;
    }

    /** Returns a cell, which is empty past the end of the line. */
    String cell(int column) {
        return isEmpty(column) ? "" : new String(text, bounds[column], length(column));
    }

    List<String> cells() {
        return IntStream.range(0, size()).mapToObj(this::cell).toList();
    }

    /** Returns the number in a cell, or null if it holds anything else. */
    @Nullable
    Numeral numeral(int column) {
        return isEmpty(column) ? null : Numeral.read(text, bounds[column], bounds[column + 1]);
    }

    int length(int column) {
        return column < size() ? bounds[column + 1] - bounds[column] : 0;
    }

    boolean isEmpty(int column) {
        return length(column) == 0;
    }

    boolean isNumber(int column) {
        return numeral(column) != null;
    }

    /** Returns whether a cell is text that stands neither for a number nor for the lack of one. */
    boolean isWord(int column) {
        return !isNumber(column) && !Cells.isMissing(cell(column)) && !Cells.isInfinite(cell(column));
    }

    /** Returns the number of cells up to the last that is not empty. */
    int extent() {
        int extent = size();
        while (extent > 0 && isEmpty(extent - 1)) {
            extent--;
        }
        return extent;
    }

    IntStream filledColumns() {
        return IntStream.range(0, size()).filter(column -> !isEmpty(column));
    }

    int filledCells() {
        return (int) filledColumns().count();
    }

    boolean isBlank() {
        return text.length == 0;
    }

    boolean hasNumber() {
        return filledColumns().anyMatch(this::isNumber);
    }

    /** Returns whether it starts like a comment, or like the fence round a table copied from Markdown. */
    boolean looksLikeComment() {
        String first = cell(0);
        return !startsQuoted && (first.startsWith("#") || first.startsWith("```")) && !Cells.isMissing(first);
    }
}
