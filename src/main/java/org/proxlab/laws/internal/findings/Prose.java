package org.proxlab.laws.internal.findings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.proxlab.check.internal.Digits;
import org.proxlab.laws.internal.inputs.Points;
import org.proxlab.laws.internal.quantities.Quantity;

/** Numbers and sentences for findings. A number is written so that Java, Python and R read back the same double. */
public final class Prose {

    static final int USUAL_DIGITS = 6;
    private static final int ENTRIES_SHOWN = 12;
    private static final int WIDTH = 110;

    private Prose() {}

    public static String number(double value) {
        if (Double.isInfinite(value)) {
            return value > 0 ? "inf" : "-inf";
        }
        return Double.toString(value + 0.0).replaceFirst("\\.0(?=E|$)", "").replace('E', 'e');
    }

    public static String about(double value) {
        return number(Digits.round(value, USUAL_DIGITS));
    }

    /** Returns the value with enough digits to tell it from the other. */
    public static String beside(double value, double other) {
        return number(Digits.round(value, digitsToTell(Math.abs(value), Math.abs(value - other))));
    }

    /** Returns the vector with enough digits to tell it from the other. */
    public static String beside(double[] vector, double[] other) {
        return vector(vector, digitsToTell(vector, other));
    }

    static int digitsToTell(double[] vector, double[] other) {
        int worst = Points.furthestEntry(vector, other);
        return digitsToTell(Math.abs(vector[worst]), Math.abs(vector[worst] - other[worst]));
    }

    public static String vector(double[] vector) {
        return vector(vector, Digits.ALL);
    }

    public static String about(double[] vector) {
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

    /** Returns the shortest decimals that read back as the same float32 numbers. */
    static double[] shortestFloats(double[] floats) {
        return Arrays.stream(floats)
                .map(entry -> Double.parseDouble(Float.toString((float) entry)))
                .toArray();
    }

    static String entries(double[] vector, String separator) {
        return Arrays.stream(vector).mapToObj(Prose::number).collect(Collectors.joining(separator));
    }

    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Returns a quantity as a reader would write it: {@code |p - q|^2}. */
    static String formula(Quantity quantity) {
        List<String> parts = quantity.operands().stream().map(Prose::formula).toList();
        return !quantity.name().isEmpty()
                ? quantity.name()
                : switch (quantity.operation()) {
                    case DOT -> "<" + parts.get(0) + ", " + parts.get(1) + ">";
                    case NORM -> "|" + parts.get(0) + "|";
                    case SQUARED_NORM -> "|" + parts.get(0) + "|^2";
                    default -> arithmetic(quantity, Prose::formula);
                };
    }

    /** Writes a number, or one of the four operations with the brackets that it needs, as all the languages do. */
    static String arithmetic(Quantity quantity, Function<Quantity, String> operand) {
        if (quantity.operands().isEmpty()) {
            return number(quantity.value());
        }
        Quantity left = quantity.operands().get(0);
        Quantity right = quantity.operands().get(1);
        String symbol = switch (quantity.operation()) {
            case PLUS -> " + ";
            case MINUS -> " - ";
            case TIMES -> " * ";
            default -> " / ";
        };
        return (precedence(left) < precedence(quantity) ? "(%s)" : "%s").formatted(operand.apply(left))
                + symbol
                + (precedence(right) <= precedence(quantity) ? "(%s)" : "%s").formatted(operand.apply(right));
    }

    private static int precedence(Quantity quantity) {
        return switch (quantity.operation()) {
            case PLUS, MINUS -> 0;
            case TIMES, OVER -> 1;
            default -> 2;
        };
    }

    /** Returns named values as a reader would write them: {@code weight = 2, method = svd}. */
    public static String assignments(Map<?, ?> values) {
        return values.entrySet().stream()
                .map(entry -> entry.getKey() + " = "
                        + (entry.getValue() instanceof Double real ? number(real) : entry.getValue()))
                .collect(Collectors.joining(", "));
    }

    /** Returns the name that an object gives itself or, failing that, the name of its class. */
    public static String nameOf(Object subject) {
        String own = subject.toString();
        String type = subject.getClass().getName();
        return own.startsWith(type + "@") ? type.replaceAll("^.*\\.|\\$\\$Lambda.*", "") : own;
    }

    /** Breaks the text into indented lines, between words that stand outside brackets where it can. */
    public static String paragraph(String text, String indent) {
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
    static String vector(double[] vector, int digits) {
        double[] shown =
                Arrays.stream(vector).map(entry -> Digits.round(entry, digits)).toArray();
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
