package org.proxlab.laws;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Numbers and sentences for findings. A number is written so that Java, Python and R read back the same double. */
final class Words {
    static final int ALL_DIGITS = 17;

    private static final int USUAL_DIGITS = 6;
    private static final int ENTRIES_SHOWN = 12;
    private static final int WIDTH = 110;

    private Words() {}

    static String number(double value) {
        if (Double.isInfinite(value)) {
            return value > 0 ? "inf" : "-inf";
        }
        return Double.toString(value + 0.0).replaceFirst("\\.0(?=E|$)", "").replace('E', 'e');
    }

    static String about(double value) {
        return number(round(value, USUAL_DIGITS));
    }

    /** Returns the value with enough digits to tell it from the other. */
    static String beside(double value, double other) {
        return number(round(value, digitsToTell(Math.abs(value), Math.abs(value - other))));
    }

    /** Returns the vector with enough digits to tell it from the other. */
    static String beside(double[] vector, double[] other) {
        int worst = Points.furthestEntry(vector, other);
        return vector(vector, digitsToTell(Math.abs(vector[worst]), Math.abs(vector[worst] - other[worst])));
    }

    static String vector(double[] vector) {
        return vector(vector, ALL_DIGITS);
    }

    static String about(double[] vector) {
        return vector(vector, USUAL_DIGITS);
    }

    /** Returns a sentence on where two vectors differ, if they are too long to be shown whole. */
    static String difference(double[] first, double[] second) {
        int worst = Points.furthestEntry(first, second);
        return first.length <= ENTRIES_SHOWN
                ? ""
                : " They differ most in entry " + (worst + 1) + " of " + first.length + ": "
                        + beside(first[worst], second[worst]) + " against " + beside(second[worst], first[worst]) + ".";
    }

    static String entries(double[] vector, String separator) {
        return Arrays.stream(vector).mapToObj(Words::number).collect(Collectors.joining(separator));
    }

    static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    static double round(double value, int digits) {
        return Double.isFinite(value) && digits < ALL_DIGITS
                ? new BigDecimal(value).round(new MathContext(digits)).doubleValue()
                : value;
    }

    /** Returns the name that an object gives itself or, failing that, the name of its class. */
    static String nameOf(Object subject) {
        String own = subject.toString();
        String type = subject.getClass().getName();
        return own.startsWith(type + "@") ? type.replaceAll("^.*\\.|\\$\\$Lambda.*", "") : own;
    }

    /** Breaks the text into indented lines, between words that stand outside brackets where it can. */
    static String paragraph(String text, String indent) {
        StringBuilder lines = new StringBuilder();
        StringBuilder line = new StringBuilder(indent);
        for (String word : text.split(" (?![^\\[\\]]{0,60}])", -1)) {
            if (line.length() > indent.length() && line.length() + word.length() > WIDTH) {
                lines.append(line.toString().stripTrailing()).append('\n');
                line = new StringBuilder(indent);
            }
            line.append(word).append(' ');
        }
        return lines.append(line.toString().stripTrailing()).append('\n').toString();
    }

    private static int digitsToTell(double size, double difference) {
        return difference > 0 ? (int) Math.max(USUAL_DIGITS, Math.log10(size / difference) + 3) : USUAL_DIGITS;
    }

    /** A long vector is shown by its runs of equal entries or, if those are many, by its ends. */
    private static String vector(double[] vector, int digits) {
        double[] shown =
                Arrays.stream(vector).map(entry -> round(entry, digits)).toArray();
        int n = shown.length;
        List<String> parts = new ArrayList<>();
        for (int start = 0, end = 1; start < n; start = end++) {
            while (n > ENTRIES_SHOWN && end < n && shown[end] == shown[start]) {
                end++;
            }
            parts.add(number(shown[start]) + (end - start > 1 ? " (" + (end - start) + " times)" : ""));
        }
        return parts.size() <= ENTRIES_SHOWN
                ? "[" + String.join(", ", parts) + "]"
                : "[" + entries(Arrays.copyOf(shown, 3), ", ") + ", ... " + (n - 6) + " more ..., "
                        + entries(Arrays.copyOfRange(shown, n - 3, n), ", ") + "]";
    }
}
