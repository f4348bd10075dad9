package org.proxlab.io.internal.frame;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.proxlab.io.Names;

/** Columns of dates that are written as numbers, such as 20240131, and so would pass for measurements. */
public final class DateColumns {
    private static final String YEAR = "(1[89]|20)\\d\\d";
    private static final String MONTH = "(0[1-9]|1[0-2])";
    private static final String DAY = "(0[1-9]|[12]\\d|3[01])";
    private static final String TIME = "(([01]\\d|2[0-3])([0-5]\\d){0,2})?";

    /** A number loses its leading zero. */
    private static final String DAY_AND_MONTH = "(([1-9]|[12]\\d|3[01])" + MONTH + "|([1-9]|1[0-2])" + DAY + ")";

    /** A name such as "Date" or "trade_date", which means dates however they are written. */
    private static final Pattern DATE_NAME =
            Pattern.compile("(?i:(.*[ _.-])?(dates?|datum|fecha|datetime|timestamp|yyyymm(dd)?))|.*[a-z]Date");

    /** A name such as "date_sold", which could also be that of a measurement, as in "date_weight". */
    private static final Pattern DATE_IN_NAME = Pattern.compile("(?:" + DATE_NAME.pattern() + ")[ _.-].*");

    /** These also name durations and costs, so they count only if the values are in order. */
    private static final Pattern PERIOD_NAME =
            Pattern.compile("(?i)day|week|month|quarter|year|time|period|dt|ds|ts|t|epoch|yr|year[ _.-]?month");

    /** Longer names, such as a taxon's lineage, are slow to match and are not those of dates. */
    private static final int LONGEST_NAME = 50;

    /** Fewer values are in order by chance too often, unless they are evenly spaced. */
    private static final int FEWEST_IN_ORDER = 5;

    /** A way to write a date as a number. */
    private enum Form {
        CALENDAR_DAY(digits(YEAR + MONTH + DAY + TIME)),
        YEAR_LAST(digits(DAY_AND_MONTH + YEAR)),
        MONTH_OR_WEEK(digits(YEAR + "(0[1-9]|[1-4]\\d|5[0-3])")),
        DAY_OF_YEAR(digits(YEAR + "([0-2]\\d\\d|3[0-6]\\d)")),
        SHORT_YEAR(digits("\\d\\d" + MONTH + DAY)),
        YEARS(value -> value >= 1800 && value < 2100),
        /** Days since 1900, as in a spreadsheet, or since 1960 or 1970, as in Stata and R. */
        DAY_NUMBERS(value -> value >= 10_000 && value < 60_000),
        /** From 1990 to 2065, in seconds, milliseconds, microseconds or nanoseconds. */
        UNIX_TIME(value -> IntStream.of(0, 3, 6, 9)
                .mapToDouble(digits -> value / Math.pow(10, digits))
                .anyMatch(seconds -> seconds >= 6.3e8 && seconds < 3e9));

        @SuppressWarnings("ImmutableEnumChecker") // The predicates have no state.
        private final DoublePredicate fits;

        Form(DoublePredicate fits) {
            this.fits = fits;
        }

        private static DoublePredicate digits(String regex) {
            Pattern pattern = Pattern.compile(regex);
            return value -> value >= 1e5
                    && value == Math.rint(value)
                    && pattern.matcher(Long.toString((long) value)).matches();
        }
    }

    private DateColumns() {}

    /** Returns whether its name or its digits leave no doubt that a column of numbers holds dates. */
    static boolean areCertain(Column column) {
        Optional<Form> form = form(column);
        if (hasDateName(column)) {
            return form.isPresent() || isInOrder(values(column));
        }
        return form.isPresent()
                && (isNamed(DATE_IN_NAME, column)
                        || (isNamed(PERIOD_NAME, column) && isInOrder(values(column)))
                        || (form.get() == Form.CALENDAR_DAY
                                && Arrays.stream(values(column)).distinct().count() > 2));
    }

    /** Gives notice, and returns true, if a column of numbers that will be used seems to hold dates. */
    public static boolean noteIfDates(Column column) {
        boolean dates = hasDateName(column)
                || areCertain(column)
                || form(column).filter(form -> looksLikeSeries(column, form)).isPresent();
        if (dates) {
            String ignore = column.toIgnore();
            column.source()
                    .notice("the column " + Names.quoted(column.name()) + " seems to hold dates, such as "
                            + example(column)
                            + ", but is used as plain numbers"
                            + (ignore.isEmpty() ? "" : "; if it is no measurement, give " + ignore));
        }
        return dates;
    }

    static void noteLeftOut(Column column) {
        column.source()
                .notice("left out the column " + Names.quoted(column.name()) + ", which holds dates, such as "
                        + example(column));
    }

    private static boolean hasDateName(Column column) {
        return isNamed(DATE_NAME, column) && column.unit().isEmpty() && values(column).length > 0;
    }

    private static boolean isNamed(Pattern pattern, Column column) {
        return column.name().length() <= LONGEST_NAME
                && pattern.matcher(column.name()).matches();
    }

    private static boolean looksLikeSeries(Column column, Form form) {
        double[] values = values(column);
        boolean many = values.length >= FEWEST_IN_ORDER;
        return isNamed(PERIOD_NAME, column)
                || form == Form.CALENDAR_DAY
                || (form == Form.YEAR_LAST && many)
                || (isInOrder(values)
                        && Arrays.stream(values).allMatch(value -> value == Math.rint(value))
                        && (many || isEvenlySpaced(values)));
    }

    /** Returns the form that every number fits. Most columns fail at their first, so a wide table costs little. */
    private static Optional<Form> form(Column column) {
        if (column.size() == 0 || column.number(0) < 1800 || values(column).length == 0) {
            return Optional.empty();
        }
        double[] values = values(column);
        return Arrays.stream(Form.values())
                .filter(form -> Arrays.stream(values).allMatch(form.fits))
                .findFirst()
                .filter(form -> column.unit().isEmpty());
    }

    private static double[] values(Column column) {
        return IntStream.range(0, column.size())
                .mapToDouble(column::number)
                .filter(Double::isFinite)
                .toArray();
    }

    private static boolean isInOrder(double[] values) {
        double direction = Math.signum(values[values.length - 1] - values[0]);
        return direction != 0
                && IntStream.range(1, values.length).allMatch(row -> direction * (values[row] - values[row - 1]) >= 0);
    }

    private static boolean isEvenlySpaced(double[] values) {
        return values.length > 2
                && IntStream.range(2, values.length)
                        .allMatch(row -> values[row] - values[row - 1] == values[1] - values[0]);
    }

    private static String example(Column column) {
        return Column.spelt(values(column)[0]);
    }
}
