package org.proxlab.io;

import java.nio.charset.Charset;
import java.util.List;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a table. Whatever is null is worked out from the file.
 *
 * @param encoding the encoding of a file that has no byte-order mark
 * @param separator the character between cells; a space stands for any run of them
 * @param decimalMark a point or a comma; the other one then groups thousands
 * @param header whether the first line is a header
 * @param skippedLines the lines not to read, counted from 1
 * @param ignored the columns not to read: names, or lists of them with commas between
 * @param missing what to do about a missing value
 * @param keepsTotals whether rows of sums or means count as data, rather than being left out with a notice
 * @param sheet the sheet of a workbook; otherwise the first that is visible and has numbers
 */
public record TableFormat(
        @Nullable Charset encoding,
        @Nullable Character separator,
        @Nullable Character decimalMark,
        @Nullable Boolean header,
        LongPredicate skippedLines,
        List<String> ignored,
        Missing missing,
        boolean keepsTotals,
        @Nullable String sheet) {

    /** Makes a format that leaves out rows of totals and reads a workbook's first sheet. */
    public TableFormat(
            @Nullable Charset encoding,
            @Nullable Character separator,
            @Nullable Character decimalMark,
            @Nullable Boolean header,
            LongPredicate skippedLines,
            List<String> ignored,
            Missing missing) {
        this(encoding, separator, decimalMark, header, skippedLines, ignored, missing, false, null);
    }

    /** What to do about a missing value. */
    public enum Missing {
        /** Refuse the table, and offer to drop the row. */
        OFFER_TO_DROP,
        /** Leave the row out, with a notice. */
        DROP_ROW,
        /** Refuse the table: to drop a row of coefficients would change the problem. */
        FORBID
    }

    /** Returns the format in which everything is worked out from the file, and a missing value is an error. */
    public static TableFormat detected() {
        return new TableFormat(null, null, null, null, line -> false, List.of(), Missing.OFFER_TO_DROP);
    }

    /** Returns this format with other columns to leave out. */
    public TableFormat withIgnored(String... columns) {
        return new TableFormat(
                encoding, separator, decimalMark, header, skippedLines, List.of(columns), missing, keepsTotals, sheet);
    }

    /** Returns this format with another treatment of missing values. */
    public TableFormat withMissing(Missing treatment) {
        return new TableFormat(
                encoding, separator, decimalMark, header, skippedLines, ignored, treatment, keepsTotals, sheet);
    }

    /** Returns the format of a table of coefficients that goes with this one: only encoding and decimals carry over. */
    public TableFormat forCoefficients() {
        return new TableFormat(encoding, null, decimalMark, null, line -> false, List.of(), Missing.FORBID, true, null);
    }
}
