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
import org.proxlab.check.internal.Decimals;
import org.proxlab.laws.Language;
import org.proxlab.laws.internal.calls.Layout;
import org.proxlab.laws.internal.calls.Routine;
import org.proxlab.laws.internal.operator.NumberType;
import org.proxlab.laws.internal.terms.Inequality;
import org.proxlab.laws.internal.terms.Term;

/** Writes terms as a few lines of a test, and collects the numbers that they start from. */
final class Snippet {
    private final Language language;
    private final boolean hasOut;
    private final Layout layout;
    private final List<String> lines = new ArrayList<>();
    private final Set<String> defined = new HashSet<>();
    private final Map<String, Object> numbers = new LinkedHashMap<>();
    private int sums;

    Snippet(Language language, boolean hasOut, Layout layout) {
        this.layout = layout;
        this.language = language;
        this.hasOut = hasOut;
    }

    String code() {
        return String.join("\n", lines);
    }

    Map<String, Object> numbers() {
        return numbers;
    }

    /** Defines the variables of these terms, and any that they need. */
    Snippet define(Term... terms) {
        for (Term term : terms) {
            define(term.operands().toArray(Term[]::new));
            if (!term.name().isEmpty() && defined.add(term.name())) {
                switch (term.form()) {
                    case LITERAL -> literal(term);
                    case CALL -> call(term);
                    default -> copy(term.name(), term.operands().get(0));
                }
            }
        }
        return this;
    }

    /** Defines a vector as an array of another type of real numbers. */
    Snippet defineAs(Term vector, NumberType type) {
        defined.add(vector.name());
        return assign(vector.name(), true, new ArrayText(layout).literal(vector.entries(), type, language));
    }

    /** Calls a routine again in the form that writes to an array, with another array as its x. */
    Snippet callInto(Term out, Term call, Term x) {
        String arguments = arguments(call).replaceFirst("\\w+", x.name());
        String name = Objects.requireNonNull(call.routine()).name();
        return language == Language.JAVA
                ? line(call.routine().receiver() + "." + name + "(" + arguments + ", " + out.name() + ");")
                : line(name + "(" + arguments + ", out=" + out.name() + ")");
    }

    /** Demands the inequality, with room for rounding that is small beside the amount by which it is broken now. */
    Snippet require(Inequality law, double excess) {
        define(law.lhs(), law.rhs());
        String room = Prose.number(Double.isFinite(excess) ? Decimals.round(excess / 10, 1) : 0);
        return law.relation() == Relation.EQUAL
                ? require(expression(law.lhs().minus(law.rhs()).norm()) + " <= " + room)
                : require(expression(law.lhs()) + " <= " + expression(law.rhs()) + " + " + room);
    }

    /** Demands a finite result. A test of membership may have answered false in place of infinity. */
    Snippet requireFinite(Term call) {
        String name = call.name();
        String x = call.operands().get(0).name();
        boolean likeX = call.entries().length == call.arguments().x().length;
        if (call.isVector() && language == Language.PYTHON && layout.shape().size() > 1) {
            define(call.operands().toArray(Term[]::new))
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

    private void literal(Term term) {
        if (!term.isVector()) {
            numbers.put(term.name(), term.value());
            assign(term.name(), false, Prose.number(term.value()));
            return;
        }
        boolean isSteps = term.name().equals("mu");
        double[] entries = isSteps ? steps(term, layout) : term.entries().clone();
        numbers.put(term.name(), entries);
        assign(
                term.name(),
                true,
                new ArrayText(layout).literal(entries, isSteps ? NumberType.FLOAT64 : layout.numbers(), language));
    }

    /** Returns one step for each entry of x. As a term, an array of steps holds one for each part of a complex number. */
    static double[] steps(Term mu, Layout layout) {
        int width = layout.numbers().width();
        return IntStream.range(0, mu.entries().length / width)
                .mapToDouble(i -> mu.entries()[i * width])
                .toArray();
    }

    private void call(Term call) {
        Routine routine = Objects.requireNonNull(call.routine());
        Term x = call.operands().get(0);
        if (language == Language.PROTOCOL) {
            String step = routine.takesStep() ? Prose.number(call.arguments().mu()) + " " : "";
            line(routine.name() + " " + step + Prose.entries(x.entries(), " "));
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

    private String arguments(Term call) {
        return call.operands().stream()
                .map(this::expression)
                .collect(Collectors.joining(", "))
                .replace("[i]", "");
    }

    private void copy(String name, Term source) {
        String formula = expression(source);
        if (source.isVector() && language == Language.JAVA) {
            assign(name, true, "new double[" + length(source) + "]").loop(source, name + "[i] = " + formula);
        } else {
            boolean isAlias = source.isVector() && !source.name().isEmpty() && language == Language.PYTHON;
            assign(name, source.isVector(), isAlias ? "np.array(" + formula + ")" : formula);
        }
    }

    /** In Java the expression for a vector is that of its entry i. */
    private String expression(Term term) {
        if (!term.name().isEmpty()) {
            return term.name() + (term.isVector() && language == Language.JAVA ? "[i]" : "");
        }
        return switch (term.form()) {
            case DOT -> innerProduct(term);
            case SQUARED_NORM -> sumOfSquares(term);
            case NORM ->
                switch (language) {
                            case JAVA -> "Math.sqrt(";
                            case PYTHON -> "np.sqrt(";
                            case R, PROTOCOL -> "sqrt(";
                        }
                        + sumOfSquares(term) + ")";
            default -> Prose.arithmetic(term, this::expression);
        };
    }

    private String innerProduct(Term term) {
        Term a = term.operands().get(0);
        Term b = term.operands().get(1);
        if (layout.numbers() != NumberType.COMPLEX128) {
            return sum(term, expression(a.times(b)));
        }
        return (language == Language.PYTHON ? "np.vdot(%s, %s).real" : "Re(sum(Conj(%s) * (%s)))")
                .formatted(expression(a), expression(b));
    }

    private String sumOfSquares(Term term) {
        String entry = expression(term.operands().get(0));
        return sum(
                term,
                switch (language) {
                    case JAVA -> "Math.pow(" + entry + ", 2)";
                    case PYTHON -> "abs(" + entry + ")**2";
                    case R, PROTOCOL -> "abs(" + entry + ")^2";
                });
    }

    private String sum(Term term, String entry) {
        Term vector = term.operands().get(0);
        if (!vector.isVector()) {
            return entry;
        }
        if (language != Language.JAVA) {
            return (language == Language.PYTHON ? "np.sum(" : "sum(") + entry + ")";
        }
        String name = "sum" + ++sums;
        assign(name, false, "0").loop(vector, name + " += " + entry);
        return name;
    }

    private void loop(Term vector, String statement) {
        line("for (int i = 0; i < " + length(vector) + "; i++) " + statement + ";");
    }

    private static String length(Term vector) {
        return vector.name().isEmpty()
                ? length(vector.operands().stream()
                        .filter(Term::isVector)
                        .findFirst()
                        .orElseThrow())
                : vector.name() + ".length";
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
