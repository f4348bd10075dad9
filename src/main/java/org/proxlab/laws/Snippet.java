package org.proxlab.laws;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes a counterexample as a few lines of a test, and collects its numbers on the way. */
final class Snippet {
    private final Language language;
    private final boolean returnsArray;
    private final List<String> lines = new ArrayList<>();
    private final Map<String, Object> numbers = new LinkedHashMap<>();

    /** Starts with the input's x and, if the routine takes one, its step. */
    Snippet(CheckOptions options, Routine routine, Input input) {
        language = options.language();
        returnsArray = !options.inPlace() || routine.equals(Routine.APPLY) || routine.equals(Routine.ADJOINT);
        let("x", input.x());
        if (routine.takesStep()) {
            let("mu", input.mu());
        }
    }

    Snippet let(String name, double[] vector) {
        numbers.put(name, vector.clone());
        String entries = Words.entries(vector, ", ");
        return switch (language) {
            case JAVA -> assign("double[]", name, "{" + entries + "}");
            case PYTHON -> assign("", name, "np.array([" + entries + "], dtype=float)");
            case R, PROTOCOL -> assign("", name, "c(" + entries + ")");
        };
    }

    Snippet let(String name, double number) {
        numbers.put(name, number);
        return scalar(name, Words.number(number));
    }

    /** Records numbers for the report that the test itself does not need. */
    Snippet noting(String name, double[] vector) {
        numbers.put(name, vector.clone());
        return this;
    }

    /** Defines a number by arithmetic that reads the same in every language. */
    Snippet scalar(String name, String expression) {
        return assign("double", name, expression);
    }

    Snippet copy(String name, String vector) {
        return switch (language) {
            case JAVA -> assign("double[]", name, vector + ".clone()");
            case PYTHON -> assign("", name, "np.array(" + vector + ")");
            case R, PROTOCOL -> assign("", name, vector);
        };
    }

    /** Defines the point a share of the way from one vector to another. */
    Snippet between(String name, String from, String share, String to) {
        String point = from + "[i] + " + share + " * (" + to + "[i] - " + from + "[i])";
        return language == Language.JAVA
                ? copy(name, from).line("Arrays.setAll(" + name + ", i -> " + point + ");")
                : assign("", name, point.replace("[i]", ""));
    }

    Snippet call(String name, Routine routine, String point) {
        return call(name, routine, point, "mu");
    }

    Snippet call(String name, Routine routine, String point, String step) {
        String arguments = routine.takesStep() ? point + ", " + step : point;
        if (language == Language.PROTOCOL) {
            return request(routine, point, step);
        }
        if (language != Language.JAVA) {
            return assign("", name, routine.name() + "(" + arguments + ")");
        }
        if (routine.isScalar() || returnsArray) {
            String call = routine.receiver() + "." + routine.name() + "(" + arguments + ")";
            return assign(routine.isScalar() ? "double" : "double[]", name, call);
        }
        return assign("double[]", name, "new double[" + point + ".length]").callInto(name, routine, arguments);
    }

    /** Calls the form that writes to an array, which only Java has. */
    Snippet callInto(String out, Routine routine, String arguments) {
        lines.add(routine.receiver() + "." + routine.name() + "(" + arguments + ", " + out + ");");
        return this;
    }

    Snippet squaredDistance(String name, String a, String b) {
        return sum(name, a, "Math.pow(" + a + "[i] - " + b + "[i], 2)", "(" + a + " - " + b + ")**2");
    }

    /** Defines the inner product of a - b and c - d. */
    Snippet inner(String name, String a, String b, String c, String d) {
        String term = "(" + a + "[i] - " + b + "[i]) * (" + c + "[i] - " + d + "[i])";
        return sum(name, a, term, term.replace("[i]", ""));
    }

    /** Sums a term over the entries of a vector; the term is given for Java, and for the languages with vectors. */
    Snippet sum(String name, String vector, String indexed, String whole) {
        if (language == Language.JAVA) {
            scalar(name, "0")
                    .lines
                    .add("for (int i = 0; i < " + vector + ".length; i++) " + name + " += " + indexed + ";");
            return this;
        }
        return scalar(name, language == Language.R ? "sum(" + whole.replace("**", "^") + ")" : "np.sum(" + whole + ")");
    }

    /** Demands an inequality, with room for rounding that is small beside the amount by which it is broken now. */
    Snippet requireAtMost(String lhs, String rhs, double excess) {
        String room = Words.number(Words.round(excess / 10, 1));
        return require(lhs + " <= " + (rhs.isEmpty() ? room : rhs + " + " + room));
    }

    /** Demands a finite value, where a test of membership may have answered false in place of infinity. */
    Snippet requireFinite(String number) {
        return require(
                switch (language) {
                    case JAVA -> "Double.isFinite(" + number + ")";
                    case PYTHON -> "np.isfinite(" + number + ") and str(" + number + ") != \"False\"";
                    case R, PROTOCOL -> "is.finite(" + number + "), !isFALSE(" + number + ")";
                });
    }

    Snippet requireLike(String vector, String model) {
        return require(
                switch (language) {
                    case JAVA ->
                        vector + ".length == " + model + ".length && Arrays.stream(" + vector
                                + ").allMatch(Double::isFinite)";
                    case PYTHON ->
                        "np.size(" + vector + ") == " + model + ".size and np.isfinite(" + vector + ").all()";
                    case R, PROTOCOL -> "length(" + vector + ") == length(" + model + "), is.finite(" + vector + ")";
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

    Finding finding(String message) {
        return new Finding(message, numbers, String.join("\n", lines));
    }

    /** Returns a finding with the numbers alone, where a few lines cannot repeat the fault. */
    Finding findingWithoutCode(String message) {
        return new Finding(message, numbers, "");
    }

    private Snippet request(Routine routine, String point, String step) {
        if (numbers.get(point) instanceof double[] vector) {
            String mu =
                    routine.takesStep() && numbers.get(step) instanceof Double known ? Words.number(known) + " " : "";
            line(routine.name() + " " + mu + Words.entries(vector, " "));
        }
        return this;
    }

    private Snippet assign(String type, String name, String expression) {
        return switch (language) {
            case JAVA -> line(type + " " + name + " = " + expression + ";");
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
