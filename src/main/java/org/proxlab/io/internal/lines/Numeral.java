package org.proxlab.io.internal.lines;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as a cell spells it.
 *
 * @param value its value, if a lone point or comma is the decimal mark
 * @param mark the decimal mark that it shows or implies, or {@link #NO_MARK}
 * @param ambiguous whether that mark could group thousands instead, as in 1,234
 */
public record Numeral(double value, char mark, boolean ambiguous) {
    public static final char NO_MARK = 0;

    /** Typographic signs and grouped digits are for people, who do not write numbers longer than this. */
    private static final int LONGEST_DRESSED = 100;

    private static final String DASHES = "\u2212\u2010\u2011\u2012\u2013\uFE63";
    private static final int FULL_WIDTH_OFFSET = '\uFF10' - '0';
    private static final Pattern GROUPED = Pattern.compile(
            "[+-]?[1-9]\\d{0,2}([.,'\u2019\u00A0\u2009\u202F])\\d{3}(?:\\1\\d{3})*+(?:(?!\\1)[.,]\\d+)?");

    /** Returns the number that one or more characters spell, or null if it is anything else. */
    static @Nullable Numeral read(char[] text, int from, int to) {
        Numeral plain = plain(text, from, to);
        if (plain != null || to - from > LONGEST_DRESSED || Character.isLetter(text[from])) {
            return plain;
        }
        String typed = inAscii(Arrays.copyOfRange(text, from, to));
        Matcher grouped = GROUPED.matcher(typed);
        Numeral retyped = plain(typed);
        return retyped == null && grouped.matches() ? ungrouped(typed, grouped.group(1)) : retyped;
    }

    /** Returns the value of an ambiguous numeral whose mark groups thousands. */
    public double asThousands() {
        return Math.rint(1000 * value);
    }

    private static @Nullable Numeral plain(String text) {
        return plain(text.toCharArray(), 0, text.length());
    }

    private static @Nullable Numeral plain(char[] text, int from, int to) {
        int start = afterSign(text, from, to);
        int point = afterDigits(text, start, to);
        char mark = point < to && (text[point] == '.' || text[point] == ',') ? text[point] : NO_MARK;
        double value = plainValue(text, from, to, mark);
        boolean threeDecimals = mark != NO_MARK && to - point == 4 && afterDigits(text, point + 1, to) == to;
        boolean ambiguous = threeDecimals && point > start && point - start <= 3 && text[start] != '0';
        return Double.isNaN(value) ? null : new Numeral(value, mark, ambiguous);
    }

    /**
     * Reads sign, digits, this mark if any, digits and exponent, and returns NaN for anything else. Java's own parser
     * would also take "1f", "0x1p3" and "NaN".
     */
    static double plainValue(char[] text, int from, int to, char mark) {
        int start = afterSign(text, from, to);
        int point = afterDigits(text, start, to);
        boolean marked = point < to && text[point] == mark && mark != NO_MARK;
        boolean comma = marked && mark == ',';
        int end = marked ? afterDigits(text, point + 1, to) : point;
        boolean hasDecimals = end > point + 1;
        if ((!hasDecimals && (point == start || comma)) || (end < to && !isExponent(text, end, to))) {
            return Double.NaN;
        }
        return comma
                ? NumberInput.parseDouble(new String(text, from, to - from).replace(',', '.'), true)
                : NumberInput.parseDouble(text, from, to - from, true);
    }

    private static @Nullable Numeral ungrouped(String text, String grouping) {
        Numeral bare = plain(text.replace(grouping, ""));
        if (bare == null) {
            return null;
        }
        char mark = switch (grouping) {
            case "." -> ',';
            case "," -> '.';
            default -> bare.mark;
        };
        return new Numeral(bare.value, mark, false);
    }

    private static String inAscii(char[] typed) {
        for (int i = 0; i < typed.length; i++) {
            if (DASHES.indexOf(typed[i]) >= 0) {
                typed[i] = '-';
            } else if (typed[i] >= '!' + FULL_WIDTH_OFFSET && typed[i] <= '~' + FULL_WIDTH_OFFSET) {
                typed[i] = (char) (typed[i] - FULL_WIDTH_OFFSET);
            }
        }
        return new String(typed);
    }

    private static boolean isExponent(char[] text, int from, int to) {
        int digits = afterSign(text, from + 1, to);
        return (text[from] == 'e' || text[from] == 'E') && digits < to && afterDigits(text, digits, to) == to;
    }

    private static int afterSign(char[] text, int from, int to) {
        return from < to && (text[from] == '-' || text[from] == '+') ? from + 1 : from;
    }

    private static int afterDigits(char[] text, int from, int to) {
        int end = from;
        while (end < to && text[end] >= '0' && text[end] <= '9') {
            end++;
        }
        return end;
    }
}
