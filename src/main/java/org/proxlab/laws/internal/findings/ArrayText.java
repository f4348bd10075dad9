package org.proxlab.laws.internal.findings;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.proxlab.check.internal.Digits;
import org.proxlab.laws.Language;
import org.proxlab.laws.internal.calls.ArrayLayout;
import org.proxlab.laws.internal.operator.ArrayType;
import org.proxlab.laws.internal.operator.NumberType;

/** Writes flat vectors as the user's arrays: in messages with nested brackets, and in tests as literals. */
record ArrayText(ArrayLayout layout) {
    private static final int MOST_NESTED_ENTRIES = 24;

    String exact(double[] x) {
        return text(x, Digits.ALL);
    }

    String about(double[] x) {
        return text(x, Prose.USUAL_DIGITS);
    }

    /** Returns the array with enough digits to tell it from the other. */
    String beside(double[] x, double[] other) {
        return text(x, Prose.digitsToTell(x, other));
    }

    /** Returns an expression for an array of this shape with entries of the given type. */
    String literal(double[] x, NumberType numbers, Language language) {
        ArrayType type = new ArrayLayout(layout.shape(), numbers).typeOf(x.length);
        String entries = String.join(", ", entries(x, numbers, Digits.ALL, language == Language.PYTHON ? "j" : "i"));
        String axes = type.shape().stream().map(String::valueOf).collect(Collectors.joining(", "));
        if (language == Language.JAVA) {
            return "{" + entries + "}";
        }
        if (language == Language.PYTHON) {
            String dtype = numbers == NumberType.FLOAT64 ? "float" : "np." + numbers;
            return "np.array([" + entries + "], dtype=" + dtype + ")"
                    + (type.shape().size() == 1 ? "" : ".reshape((" + axes + "))");
        }
        String vector = (numbers == NumberType.INT64 ? "as.integer(c(%s))" : "c(%s)").formatted(entries);
        return switch (type.shape().size()) {
            case 0, 1 -> vector;
            case 2 -> "matrix(" + vector + ", " + axes + ", byrow = TRUE)";
            default -> "aperm(array(" + vector + ", rev(c(" + axes + "))))";
        };
    }

    private String text(double[] x, int digits) {
        if (layout.isFlat() || layout.typeOf(x.length).size() * layout.numbers().width() != x.length || x.length == 0) {
            return Prose.vector(x, digits);
        }
        List<String> parts = entries(x, layout.numbers(), digits, "i");
        List<Integer> shape = layout.typeOf(x.length).shape();
        if (parts.size() > MOST_NESTED_ENTRIES) {
            return "[" + String.join(", ", parts.subList(0, 3)) + ", ... " + (parts.size() - 3) + " more] of shape "
                    + shape;
        }
        for (int axis = shape.size() - 1; axis >= 0; axis--) {
            List<String> inner = parts;
            int length = shape.get(axis);
            parts = IntStream.range(0, inner.size() / length)
                    .mapToObj(k -> inner.subList(k * length, (k + 1) * length).toString())
                    .toList();
        }
        return parts.get(0);
    }

    private static List<String> entries(double[] x, NumberType numbers, int digits, String imaginaryUnit) {
        IntFunction<String> number = i -> Prose.number(Digits.round(x[i], digits));
        return IntStream.range(0, x.length / numbers.width())
                .mapToObj(k -> numbers.width() == 1
                        ? number.apply(k)
                        : number.apply(2 * k) + (x[2 * k + 1] < 0 ? "" : "+") + number.apply(2 * k + 1) + imaginaryUnit)
                .toList();
    }
}
