package org.proxlab.laws.internal.findings;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.proxlab.check.Comparison.Relation;
import org.proxlab.check.internal.Digits;
import org.proxlab.laws.Language;
import org.proxlab.laws.internal.calls.ArrayLayout;
import org.proxlab.laws.internal.calls.Routine;
import org.proxlab.laws.internal.operator.NumberType;
import org.proxlab.laws.internal.quantities.Quantity;
import org.proxlab.laws.internal.quantities.Sides;

/** Writes quantities as a few lines of a test, and collects the numbers that they start from. */
final class Snippet {
    private final Language language;
    private final boolean hasOut;
    private final ArrayLayout layout;
    private final List<String> lines = new ArrayList<>();
    private final Set<String> defined = new HashSet<>();
    private final Map<String, Object> numbers = new LinkedHashMap<>();
    private final Expressions expressions;

    Snippet(Language language, boolean hasOut, ArrayLayout layout) {
        this.layout = layout;
        this.language = language;
        this.hasOut = hasOut;
        this.expressions = new Expressions(language, layout.numbers().isComplex(), lines);
    }

    String code() {
        return String.join("\n", lines);
    }

    Map<String, Object> numbers() {
        return numbers;
    }

    /** Defines the variables of these quantities, and any that they need. */
    Snippet define(Quantity... quantities) {
        for (Quantity quantity : quantities) {
            define(quantity.operands().toArray(Quantity[]::new));
            if (!quantity.name().isEmpty() && defined.add(quantity.name())) {
                switch (quantity.operation()) {
                    case LITERAL -> literal(quantity);
                    case CALL -> call(quantity);
                    default -> copy(quantity.name(), quantity.operands().get(0));
                }
            }
        }
        return this;
    }

    /** Defines a vector as an array of another type of real numbers. */
    Snippet defineAs(Quantity vector, NumberType type) {
        defined.add(vector.name());
        return assign(vector.name(), true, new ArrayText(layout).literal(vector.entries(), type, language));
    }

    /** Calls a routine again in the form that writes to an array, with another array as its x. */
    Snippet callInto(Quantity out, Quantity call, Quantity x) {
        String arguments = arguments(call).replaceFirst("\\w+", x.name());
        String name = Objects.requireNonNull(call.routine()).name();
        return language == Language.JAVA
                ? line(call.routine().receiver() + "." + name + "(" + arguments + ", " + out.name() + ");")
                : line(name + "(" + arguments + ", out=" + out.name() + ")");
    }

    /** Demands the inequality, with room for rounding that is small beside the amount by which it is broken now. */
    Snippet require(Sides law, double excess) {
        define(law.lhs(), law.rhs());
        String room = Prose.number(Double.isFinite(excess) ? Digits.round(excess / 10, 1) : 0);
        return law.relation() == Relation.EQUAL
                ? require(expressions.of(law.lhs().minus(law.rhs()).norm()) + " <= " + room)
                : require(expressions.of(law.lhs()) + " <= " + expressions.of(law.rhs()) + " + " + room);
    }

    /** Demands that a sample of one answer equal a sample of another. Only Python has batches. */
    Snippet requireSameSample(Quantity p, int i, Quantity q, int j, double apart) {
        return define(p, q)
                .require("np.linalg.norm(%s[%s] - %s[%s]) <= %s"
                        .formatted(p.name(), i, q.name(), j, Prose.number(Digits.round(apart / 10, 1))));
    }

    /** Demands a finite result. A test of membership may have answered false in place of infinity. */
    Snippet requireFinite(Quantity call) {
        String name = call.name();
        String x = call.operands().get(0).name();
        boolean likeX = call.entries().length == call.arguments().x().length;
        if (call.isVector() && language == Language.PYTHON && layout.shape().size() > 1) {
            define(call.operands().toArray(Quantity[]::new))
                    .assign(name, true, Objects.requireNonNull(call.routine()).name() + "(" + arguments(call) + ")");
            require("np.squeeze(" + name + ").shape in (np.squeeze(" + x + ").shape, (" + x + ".size,))")
                    .defined
                    .add(name);
        }
        define(call);
        if (call.isVector()) {
            return require(
                    switch (language) {
                        case JAVA ->
                            (likeX ? name + ".length == " + x + ".length && " : "") + "Arrays.stream(" + name
                                    + ").allMatch(Double::isFinite)";
                        case PYTHON -> "np.size(" + name + ") == " + x + ".size and np.isfinite(" + name + ").all()";
                        case R, PROTOCOL -> "length(" + name + ") == length(" + x + "), is.finite(" + name + ")";
                    });
        }
        return require(
                switch (language) {
                    case JAVA -> "Double.isFinite(" + name + ")";
                    case PYTHON -> "np.isfinite(" + name + ") and str(" + name + ") != \"False\"";
                    case R, PROTOCOL -> "is.finite(" + name + "), !isFALSE(" + name + ")";
                });
    }

    Snippet require(String condition) {
        return switch (language) {
            case JAVA -> line("assertTrue(" + condition + ");");
            case PYTHON -> line("assert " + condition);
            case R -> line("stopifnot(" + condition + ")");
            case PROTOCOL -> this;
        };
    }

    private void literal(Quantity quantity) {
        if (!quantity.isVector()) {
            numbers.put(quantity.name(), quantity.value());
            assign(quantity.name(), false, Prose.number(quantity.value()));
            return;
        }
        boolean isSteps = quantity.name().equals("mu");
        double[] entries =
                isSteps ? steps(quantity, layout) : quantity.entries().clone();
        numbers.put(quantity.name(), entries);
        assign(
                quantity.name(),
                true,
                new ArrayText(layout).literal(entries, isSteps ? NumberType.FLOAT64 : layout.numbers(), language));
    }

    /**
     * Returns one step for each entry of x. As a quantity, an array of steps holds one for each part of a complex
     * number.
     */
    static double[] steps(Quantity mu, ArrayLayout layout) {
        int width = layout.numbers().width();
        return IntStream.range(0, mu.entries().length / width)
                .mapToDouble(i -> mu.entries()[i * width])
                .toArray();
    }

    private void call(Quantity call) {
        Routine routine = Objects.requireNonNull(call.routine());
        Quantity x = call.operands().get(0);
        if (language == Language.PROTOCOL) {
            String others = call.operands().stream()
                    .skip(1)
                    .map(other -> Prose.entries(other.entries(), " ") + " ")
                    .collect(Collectors.joining());
            line(routine.name().replace('_', '-') + " " + others + Prose.entries(x.entries(), " "));
        } else if (language == Language.JAVA
                && call.isVector()
                && hasOut
                && !routine.receiver().equals("map")) {
            assign(call.name(), true, "new double[" + x.name() + ".length]").callInto(call, call, x);
        } else {
            String receiver = language == Language.JAVA ? routine.receiver() + "." : "";
            String result = receiver + routine.name() + "(" + arguments(call) + ")";
            // A flattened answer is accepted, and must be shaped like x to be compared with it.
            boolean reshaped = language == Language.PYTHON
                    && call.isVector()
                    && layout.shape().size() > 1;
            assign(
                    call.name(),
                    call.isVector(),
                    reshaped ? "np.asarray(" + result + ").reshape(" + x.name() + ".shape)" : result);
        }
    }

    private String arguments(Quantity call) {
        return call.operands().stream()
                .map(expressions::of)
                .collect(Collectors.joining(", "))
                .replace("[i]", "");
    }

    private void copy(String name, Quantity source) {
        String formula = expressions.of(source);
        if (source.isVector() && language == Language.JAVA) {
            assign(name, true, "new double[" + Expressions.length(source) + "]");
            expressions.loop(source, name + "[i] = " + formula);
        } else {
            boolean isAlias = source.isVector() && !source.name().isEmpty() && language == Language.PYTHON;
            assign(name, source.isVector(), isAlias ? "np.array(" + formula + ")" : formula);
        }
    }

    private Snippet assign(String name, boolean isVector, String expression) {
        return switch (language) {
            case JAVA -> line((isVector ? "double[] " : "double ") + name + " = " + expression + ";");
            case PYTHON -> line(name + " = " + expression);
            case R -> line(name + " <- " + expression);
            case PROTOCOL -> this;
        };
    }

    private Snippet line(String text) {
        lines.add(text);
        return this;
    }
}
