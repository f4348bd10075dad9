package org.proxlab.laws.internal.findings;

import java.util.List;
import org.proxlab.laws.Language;
import org.proxlab.laws.internal.quantities.Quantity;

/** Writes quantities as expressions. A sum in Java needs a loop, which goes into the lines before the expression. */
final class Expressions {
    private final Language language;
    private final boolean isComplex;
    private final List<String> lines;
    private int sums;

    Expressions(Language language, boolean isComplex, List<String> lines) {
        this.language = language;
        this.isComplex = isComplex;
        this.lines = lines;
    }

    /** In Java the expression for a vector is that of its entry i. */
    String of(Quantity quantity) {
        if (!quantity.name().isEmpty()) {
            return quantity.name() + (quantity.isVector() && language == Language.JAVA ? "[i]" : "");
        }
        return switch (quantity.operation()) {
            case DOT -> innerProduct(quantity);
            case SQUARED_NORM -> sumOfSquares(quantity);
            case NORM ->
                switch (language) {
                            case JAVA -> "Math.sqrt(";
                            case PYTHON -> "np.sqrt(";
                            case R, PROTOCOL -> "sqrt(";
                        }
                        + sumOfSquares(quantity) + ")";
            default -> Prose.arithmetic(quantity, this::of);
        };
    }

    private String innerProduct(Quantity quantity) {
        Quantity a = quantity.operands().get(0);
        Quantity b = quantity.operands().get(1);
        if (!isComplex) {
            return sum(quantity, of(a.times(b)));
        }
        return (language == Language.PYTHON ? "np.vdot(%s, %s).real" : "Re(sum(Conj(%s) * (%s)))")
                .formatted(of(a), of(b));
    }

    private String sumOfSquares(Quantity quantity) {
        String entry = of(quantity.operands().get(0));
        return sum(
                quantity,
                switch (language) {
                    case JAVA -> "Math.pow(" + entry + ", 2)";
                    case PYTHON -> "abs(" + entry + ")**2";
                    case R, PROTOCOL -> "abs(" + entry + ")^2";
                });
    }

    private String sum(Quantity quantity, String entry) {
        Quantity vector = quantity.operands().get(0);
        if (!vector.isVector()) {
            return entry;
        }
        if (language != Language.JAVA) {
            return (language == Language.PYTHON ? "np.sum(" : "sum(") + entry + ")";
        }
        String name = "sum" + ++sums;
        lines.add("double " + name + " = 0;");
        loop(vector, name + " += " + entry);
        return name;
    }

    void loop(Quantity vector, String statement) {
        lines.add("for (int i = 0; i < " + length(vector) + "; i++) " + statement + ";");
    }

    static String length(Quantity vector) {
        return vector.name().isEmpty()
                ? length(vector.operands().stream()
                        .filter(Quantity::isVector)
                        .findFirst()
                        .orElseThrow())
                : vector.name() + ".length";
    }
}
