package org.proxlab.io;

import org.jspecify.annotations.Nullable;

/** Holds a whole table to one decimal mark, and refuses it where 1,234 might be either about one or over a thousand. */
final class DecimalMark {
    private static final String ADVICE = "say which is the decimal mark with --decimal point or --decimal comma";

    private record Sighting(char mark, String cell, long line, String column) {}

    private final @Nullable Character given;
    private final Source source;
    private @Nullable Sighting first;
    private boolean certain;

    DecimalMark(@Nullable Character given, Source source) {
        this.given = given;
        this.source = source;
    }

    /** Returns the value of the numeral that was read from a cell. */
    double valueOf(Numeral numeral, Line line, int column, String name) {
        if (numeral.mark() == Numeral.NO_MARK) {
            return numeral.value();
        }
        if (given != null) {
            if (numeral.mark() != given && !numeral.ambiguous()) {
                throw source.error(
                        line.number(),
                        name,
                        Names.quoted(line.cell(column)) + " does not have the mark that --decimal names");
            }
            return numeral.mark() == given ? numeral.value() : numeral.asThousands();
        }
        if (first == null) {
            first = new Sighting(numeral.mark(), line.cell(column), line.number(), name);
        } else if (numeral.mark() != first.mark()) {
            throw source.error(
                    line.number(),
                    name,
                    Names.quoted(line.cell(column)) + " and " + Names.quoted(first.cell()) + " on line " + first.line()
                            + " use point and comma differently; if one groups thousands, " + ADVICE);
        }
        certain |= !numeral.ambiguous();
        return numeral.value();
    }

    /** Refuses a table in which no cell settled the matter. Only where semicolons separate is a point in doubt. */
    void requireCertain(char separator) {
        if (first != null && !certain && (first.mark() == ',' || separator == ';')) {
            throw source.error(
                    first.line(),
                    first.column(),
                    Names.quoted(first.cell()) + " could have three decimals or be in the thousands; " + ADVICE);
        }
    }
}
