package org.proxlab.io.internal.frame;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.proxlab.io.Names;
import org.proxlab.io.internal.Source;
import org.proxlab.io.internal.lines.Amount;
import org.proxlab.io.internal.lines.Lines;
import org.proxlab.io.internal.lines.Numeral;

/** Holds a whole table to one decimal mark, and refuses it where 1,234 might be either about one or over a thousand. */
final class DecimalMark {
    private static final String ADVICE = "say which is the decimal mark with --decimal point or --decimal comma";

    /** A cell, as it is written and where it stands. */
    record Place(String cell, long line, String column) {}

    private record FirstMark(char mark, Place place) {}

    private final @Nullable Character given;
    private final Source source;
    private @Nullable FirstMark first;
    private char settled;
    private boolean pointInDoubt;

    DecimalMark(@Nullable Character given, Source source) {
        this.given = given;
        this.source = source;
        this.settled = given == null ? Numeral.NO_MARK : given;
    }

    /** Returns the value of an amount. Money has no three decimals, so $1,234 is in the thousands. */
    double valueOf(Amount amount, Supplier<Place> place) {
        Numeral digits = amount.digits();
        if (given == null && digits.ambiguous() && digits.mark() == ',' && amount.groupsWithCommas()) {
            digits = new Numeral(digits.asThousands(), '.', false);
        }
        pointInDoubt |= digits.ambiguous() && amount.kind() == Amount.Kind.CURRENCY && !amount.groupsWithCommas();
        return amount.value(valueOf(digits, place));
    }

    /** Returns the mark once it is certain, and until then {@link Numeral#NO_MARK}. */
    char settled() {
        return settled;
    }

    /** Returns the value of the numeral that was read at a place. */
    double valueOf(Numeral numeral, Supplier<Place> place) {
        if (numeral.mark() == Numeral.NO_MARK || numeral.mark() == settled) {
            return numeral.value();
        }
        if (given != null) {
            if (!numeral.ambiguous()) {
                throw error(place.get(), " does not have the mark that --decimal names");
            }
            return numeral.asThousands();
        }
        if (first == null) {
            first = new FirstMark(numeral.mark(), place.get());
        } else if (numeral.mark() != first.mark()) {
            throw error(
                    place.get(),
                    " and " + Names.quoted(first.place().cell()) + " on line "
                            + first.place().line() + " use point and comma differently; if one groups thousands, "
                            + ADVICE);
        }
        if (!numeral.ambiguous()) {
            settled = numeral.mark();
        }
        return numeral.value();
    }

    /**
     * Refuses a table in which no cell settled the matter. A point is in doubt only beside semicolons, in money, and in
     * the text cells of a workbook.
     */
    void requireCertain(char separator) {
        if (first == null || settled != Numeral.NO_MARK) {
            return;
        }
        if (first.mark() == ',' || separator == ';' || separator == Lines.NO_SEPARATOR || pointInDoubt) {
            throw error(first.place(), " could have three decimals or be in the thousands; " + ADVICE);
        }
        if (separator == '\t') {
            source.notice(Names.quoted(first.place().cell()) + " on line "
                    + first.place().line()
                    + " is read with three decimals; if its point groups thousands, give --decimal comma");
        }
    }

    private IllegalArgumentException error(Place place, String fault) {
        return source.error(place.line(), place.column(), Names.quoted(place.cell()) + fault);
    }
}
