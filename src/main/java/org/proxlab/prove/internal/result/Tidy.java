package org.proxlab.prove.internal.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.prove.internal.algebra.FormulaText;
import org.proxlab.prove.internal.algebra.Fractions;
import org.proxlab.prove.internal.syntax.Expression;
import org.proxlab.prove.internal.syntax.Expression.Binary;
import org.proxlab.prove.internal.syntax.Expression.Call;
import org.proxlab.prove.internal.syntax.Parser;

/**
 * Rewrites a formula as a person would write it: without zeros, factors 1 or needless brackets, and with the powers of one
 * base joined. Sums stay as they are. No verdict depends on it.
 *
 * @param names the text that is to stand in place of each tidied part
 * @param steps gives the step of a prox or a resolvent the one name by which it is to go
 */
record Tidy(Map<String, String> names, UnaryOperator<String> steps) {
    static final Tidy PLAIN = new Tidy(Map.of(), step -> step);

    private static final Pattern RELATION = Pattern.compile(" (<=|>=|=) ");

    /** The mark of a name that was used again would start a comment, so this letter stands for it. */
    private static final char REUSED = 'ǂ';

    /** A number times powers. Each exponent is a sum, and each base is bracketed if it needs to be. */
    private record Product(BigFraction number, Map<String, List<Product>> powers) {
        static final Product ONE = new Product(BigFraction.ONE, Map.of());

        Product times(BigFraction factor) {
            return new Product(number.multiply(factor), powers);
        }

        Product times(Product other) {
            Map<String, List<Product>> both = new LinkedHashMap<>(powers);
            other.powers.forEach((base, exponent) -> both.merge(base, exponent, Tidy::collected));
            both.values().removeIf(List::isEmpty);
            return new Product(number.multiply(other.number), both);
        }

        Product pow(int times) {
            Map<String, List<Product>> raised = new LinkedHashMap<>(powers);
            raised.replaceAll((base, exponent) -> scaled(exponent, times));
            return times == 0 ? ONE : new Product(number.pow(times), raised);
        }
    }

    /** Returns an expression or a relation, and turns an inequality so that its smaller side comes first. */
    String of(String text) {
        Matcher relation = RELATION.matcher(text);
        if (relation.find()) {
            String left = of(text.substring(0, relation.start()));
            String right = of(text.substring(relation.end()));
            return relation.group(1).equals(">=") ? right + " <= " + left : left + relation.group() + right;
        }
        try {
            return text(sum(Parser.formula(text.replace('#', REUSED))));
        } catch (IllegalArgumentException | MathRuntimeException notInTheLanguage) {
            return text;
        }
    }

    private List<Product> sum(Expression expression) {
        List<Product> terms = terms(expression);
        String name = names.isEmpty() ? null : names.get(text(terms));
        return name == null ? terms : new Tidy(Map.of(), steps).sum(Parser.formula(name.replace('#', REUSED)));
    }

    private List<Product> terms(Expression expression) {
        if (expression instanceof Expression.Literal literal) {
            return literal.value().isZero() ? List.of() : List.of(Product.ONE.times(literal.value()));
        }
        if (expression instanceof Expression.Name name) {
            Expression index = name.index();
            return atom(name.at().text().replace(REUSED, '#') + (index == null ? "" : "[" + text(sum(index)) + "]"));
        }
        if (expression instanceof Expression.Negation negation) {
            return binary("-", List.of(), sum(negation.operand()));
        }
        if (expression instanceof Expression.Norm norm) {
            List<Product> inside = sum(norm.operand());
            return inside.isEmpty()
                    ? inside
                    : atom("|" + text(scaled(inside, inside.get(0).number().signum())) + "|");
        }
        if (expression instanceof Call call) {
            return call(call);
        }
        if (expression instanceof Binary binary) {
            return binary(binary.at().text(), sum(binary.left()), sum(binary.right()));
        }
        throw new IllegalArgumentException("a sum over a counter is left as it is");
    }

    private List<Product> call(Call call) {
        String callee = text(terms(call.callee()));
        List<String> arguments = new ArrayList<>();
        call.arguments().forEach(argument -> arguments.add(text(sum(argument))));
        if (callee.matches("prox|envelope|resolvent") && arguments.size() == 3) {
            arguments.set(2, steps.apply(arguments.get(2)));
        }
        return callee.equals("dot") && arguments.contains("0")
                ? List.of()
                : atom(callee + "(" + String.join(", ", arguments) + ")");
    }

    private static List<Product> binary(String operator, List<Product> a, List<Product> b) {
        return switch (operator) {
            case "+" -> Stream.concat(a.stream(), b.stream()).toList();
            case "-" -> b.isEmpty() ? a : binary("+", a, scaled(List.of(single(b)), -1));
            case "*" ->
                a.isEmpty() || b.isEmpty() ? List.of() : List.of(single(a).times(single(b)));
            case "/" -> binary("*", a, List.of(single(b).pow(-1)));
            default -> power(a, b);
        };
    }

    private static List<Product> power(List<Product> base, List<Product> exponent) {
        if (exponent.isEmpty() || base.equals(List.of(Product.ONE))) {
            return List.of(Product.ONE);
        }
        if (!text(exponent).matches("-?[0-9]{1,2}")) {
            return List.of(new Product(BigFraction.ONE, Map.of(FormulaText.operand(text(base)), exponent)));
        }
        return base.isEmpty()
                ? base
                : List.of(single(base).pow(exponent.get(0).number().intValue()));
    }

    private static List<Product> atom(String text) {
        return List.of(new Product(BigFraction.ONE, Map.of(text, List.of(Product.ONE))));
    }

    private static Product single(List<Product> sum) {
        return sum.size() == 1 ? sum.get(0) : atom("(" + text(sum) + ")").get(0);
    }

    private static List<Product> scaled(List<Product> sum, int factor) {
        return sum.stream().map(term -> term.times(new BigFraction(factor))).toList();
    }

    /** Adds two exponents, with like terms joined and those that are subtracted last. */
    private static List<Product> collected(List<Product> a, List<Product> b) {
        Map<Map<String, List<Product>>, BigFraction> numbers = new LinkedHashMap<>();
        binary("+", a, b).forEach(term -> numbers.merge(term.powers(), term.number(), BigFraction::add));
        return numbers.entrySet().stream()
                .filter(term -> !term.getValue().isZero())
                .map(term -> new Product(term.getValue(), term.getKey()))
                .sorted(Comparator.comparing(term -> term.number().signum() < 0))
                .toList();
    }

    private static String text(List<Product> sum) {
        StringBuilder text = new StringBuilder();
        for (Product term : sum) {
            boolean negative = term.number().signum() < 0;
            String body = text(term);
            boolean bare = !negative
                    && body.startsWith("(")
                    && FormulaText.operand(body).equals(body);
            text.append(negative ? (text.isEmpty() ? "-" : " - ") : text.isEmpty() ? "" : " + ")
                    .append(bare ? body.substring(1, body.length() - 1) : body);
        }
        return sum.isEmpty() ? "0" : text.toString().replace(" + -", " - ");
    }

    /** Writes a product without its sign. A last factor that is no constant stays behind the fraction. */
    private static String text(Product term) {
        List<String> above = new ArrayList<>();
        List<String> below = new ArrayList<>();
        term.powers().forEach((base, exponent) -> {
            boolean divides = exponent.stream()
                            .filter(part -> part.powers().isEmpty())
                            .findAny()
                            .orElse(exponent.get(0))
                            .number()
                            .signum()
                    < 0;
            String raised = text(divides ? collected(scaled(exponent, -1), List.of()) : exponent);
            (divides ? below : above).add(raised.equals("1") ? base : base + "^" + FormulaText.operand(raised));
        });
        BigFraction number = term.number().abs();
        boolean decimal =
                Fractions.text(number).length() <= (number.getNumerator() + "" + number.getDenominator()).length();
        if (term.powers().isEmpty()) {
            return decimal ? Fractions.text(number) : number.getNumerator() + "/" + number.getDenominator();
        }
        if (!decimal) {
            below.add(0, number.getDenominator().toString());
        }
        boolean behind = !below.isEmpty()
                && !above.isEmpty()
                && above.get(above.size() - 1).matches("(\\||dot\\(|grad\\().*");
        String last = behind ? " * " + above.remove(above.size() - 1) : "";
        String first = decimal ? Fractions.text(number) : number.getNumerator().toString();
        if (above.isEmpty() || !first.equals("1")) {
            above.add(0, first);
        }
        String divisor = String.join(" * ", below);
        return String.join(" * ", above)
                + (below.isEmpty() ? "" : " / " + (below.size() == 1 ? divisor : "(" + divisor + ")"))
                + last;
    }
}
