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
 */
public record TableFormat(
        @Nullable Charset encoding,
        @Nullable Character separator,
        @Nullable Character decimalMark,
        @Nullable Boolean header,
        LongPredicate skippedLines,
        List<String> ignored,
        Missing missing) {

    /** What to do about a missing value. */
    public enum Missing {
        /** Refuse the table, and offer to drop the row. */
        OFFER_TO_DROP,
        /** Leave the row out, with a notice. */
        DROP_ROW,
        /** Refuse the table: to drop a row of coefficients would change the problem. */
        FORBID
    }

    /** Returns the format of a table of coefficients that goes with this one: only encoding and decimals carry over. */
    public TableFormat forCoefficients() {
        return new TableFormat(encoding, null, decimalMark, null, line -> false, List.of(), Missing.FORBID);
    }

    /** Returns advice about options to end a message with, unless the options do not apply to this table. */
    String advice(String text) {
        return missing == Missing.FORBID ? "" : "; " + text;
    }
}
