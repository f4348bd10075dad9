package org.proxlab.io;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;

/** Comma-separated output that is safe to open in a spreadsheet. */
public final class CsvText {
    /** A formula's first character, where a cell starts or where a spreadsheet set to other separators would cut. */
    private static final Pattern FORMULA_START = Pattern.compile("(^|[;\\t\\r\\n])(?=[\\s\"]*[=+@-])");

    private CsvText() {}

    /** Returns the text with an apostrophe before anything that a spreadsheet would run as a formula. */
    public static String inert(String text) {
        return FORMULA_START.matcher(text).replaceAll("$1'");
    }

    /** Returns the records as CSV. Where a name is not ASCII, a byte-order mark tells Excel that it is UTF-8. */
    public static String of(List<List<String>> records) {
        QuoteStrategy otherSeparators = new QuoteStrategy() {
            @Override
            public boolean quoteValue(int line, int field, String value) {
                return value.contains(";") || value.contains("\t");
            }
        };
        StringWriter out = new StringWriter();
        try (CsvWriter writer = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .quoteStrategy(otherSeparators)
                .build(out)) {
            records.forEach(writer::writeRecord);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        String text = out.toString();
        return text.chars().allMatch(c -> c < 128) ? text : '\uFEFF' + text;
    }
}
