package org.proxlab.io.internal.lines;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number with a currency, a percent sign, a unit or the brackets of a negative amount: $80, 80%, 80 kg, (80.5).
 *
 * @param digits the number without those and without its sign
 * @param unit the currency, the percent sign or the unit; it may be empty
 */
public record Amount(Numeral digits, Kind kind, String unit, Sign sign) {
    /** What the unit is. */
    public enum Kind {
        NONE,
        CURRENCY,
        /** Percent or per mille. */
        FRACTION,
        /** A word after a space, or a common unit such as kg. Only a whole column of one such word is taken for numbers. */
        MEASURE
    }

    /** How the sign is written. */
    public enum Sign {
        POSITIVE,
        MINUS,
        BRACKETS
    }

    private static final int LONGEST = 60;
    private static final String SYMBOL = "(?:US|AU|CA|NZ|HK|[ACRS])?\\p{Sc}";
    private static final String CODE = "USD|EUR|GBP|CHF|JPY|CNY|CAD|AUD|INR|SEK|NOK|DKK|PLN|BRL|kr\\.?|z\u0142";
    private static final Pattern CURRENCY = Pattern.compile(SYMBOL + "|" + CODE);
    private static final String JOINED_UNIT = "\u00B0[CF]?|[km\u00B5]g|[kcm]m|m[lLs]|min|lbs?|oz|kcal|k?Hz|kWh?";
    private static final String MINUS = "[-\u2212\u2013]";

    private static final Pattern FORM = Pattern.compile("(?<opening>(?:[(+]|" + MINUS + ")?)\\h*"
            + "(?:(?<before>" + SYMBOL + "|(?:" + CODE + ")(?=\\h))\\h*(?<inner>(?:[(+]|" + MINUS + ")?))?"
            + "(?<digits>[.,]?\\d(?:[\\d.,'\u2019\\h]*\\d)?(?:[eE][-+]?\\d+)?)(?<closing>\\)?)"
            + "(?:\\h*(?<after>" + SYMBOL + "|[%\uFF05\u2030]|" + JOINED_UNIT + ")"
            + "|\\h(?<word>\\p{L}[\\p{L}/\u00B2\u00B3\\d]{0,9}\\.?))?\\h*(?<last>\\)?)");

    /** The accounting format of spreadsheets writes zero as a dash beside the currency. */
    private static final Pattern DASH_FOR_ZERO =
            Pattern.compile("(?<=\\p{Sc})\\h*" + MINUS + "$|^" + MINUS + "\\h*(?=\\p{Sc}$)");

    /** Words such as these change the size of the number before them, and are no units. */
    private static final Pattern MULTIPLIER = Pattern.compile("(?i)k|mio\\.?|mn|bn|thousand|million|billion|AM|PM");

    /** Returns the amount that a cell spells, or null if it is anything else. */
    public static @Nullable Amount read(String cell) {
        if (cell.length() > LONGEST) {
            return null;
        }
        Matcher form = FORM.matcher(DASH_FOR_ZERO.matcher(cell).replaceFirst("0"));
        if (!form.matches()) {
            return null;
        }
        char[] digits = form.group("digits").replace(' ', '\u00A0').toCharArray();
        Numeral numeral = Numeral.read(digits, 0, digits.length);
        Sign sign = sign(
                form.group("opening") + Objects.toString(form.group("inner"), ""),
                form.group("closing") + form.group("last"));
        String before = Objects.toString(form.group("before"), "");
        String after = Objects.toString(form.group("after"), Objects.toString(form.group("word"), ""));
        if (numeral == null
                || !Double.isFinite(numeral.value())
                || sign == null
                || (!before.isEmpty() && !after.isEmpty())
                || MULTIPLIER.matcher(after).matches()) {
            return null;
        }
        String unit = (before + after).replace('\uFF05', '%');
        return new Amount(numeral, kind(unit), unit, sign);
    }

    private static @Nullable Sign sign(String opening, String closing) {
        if (!closing.isEmpty()) {
            return opening.equals("(") && closing.equals(")") ? Sign.BRACKETS : null;
        }
        if (opening.isEmpty() || opening.equals("+")) {
            return Sign.POSITIVE;
        }
        return opening.length() == 1 && !opening.equals("(") ? Sign.MINUS : null;
    }

    /** Returns whether a unit is percent or per mille, and so changes the value of the digits before it. */
    public static boolean isFraction(String unit) {
        return unit.equals("%") || unit.equals("\u2030");
    }

    private static Kind kind(String unit) {
        if (unit.isEmpty()) {
            return Kind.NONE;
        }
        if (isFraction(unit)) {
            return Kind.FRACTION;
        }
        return CURRENCY.matcher(unit).matches() ? Kind.CURRENCY : Kind.MEASURE;
    }

    /** Returns whether its currency is one whose users group thousands with commas. */
    public boolean groupsWithCommas() {
        return unit.equals("$") || unit.equals("US$") || unit.equals("\u00A3") || unit.equals("\u00A5");
    }

    /** Returns its value, given that of its digits. Moving the point in decimal makes 1.1% exactly 0.011. */
    public double value(double digitsValue) {
        double size = kind == Kind.FRACTION
                ? BigDecimal.valueOf(digitsValue)
                        .movePointLeft(unit.equals("%") ? 2 : 3)
                        .doubleValue()
                : digitsValue;
        return sign == Sign.POSITIVE ? size : 0 - size;
    }
}
