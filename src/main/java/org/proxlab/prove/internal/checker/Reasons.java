package org.proxlab.prove.internal.checker;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Powers;
import org.proxlab.prove.internal.algebra.Rational;
import org.proxlab.prove.internal.algebra.Sign;
import org.proxlab.prove.internal.algebra.Signs;
import org.proxlab.prove.internal.algebra.Symbols;
import org.proxlab.prove.internal.syntax.Expression;
import org.proxlab.prove.internal.syntax.Expression.Binary;
import org.proxlab.prove.internal.syntax.Expression.Call;
import org.proxlab.prove.internal.syntax.Limits;
import org.proxlab.prove.internal.syntax.Parser;

/**
 * Reads the formulas of an argument. A sum, product or quotient of things that are not negative is not negative, and nor is
 * an even power or the gap in one of the rules below. Nothing is divided by unless it is seen not to be zero. Every fault is an
 * {@link IllegalArgumentException}.
 *
 * <ul>
 *   <li>concave(u, v, b) = u^b (1 + b (v / u - 1)) - v^b, for u, v > 0 and 0 ≤ b ≤ 1;
 *   <li>convex(u, v, b) is its negative, for u, v > 0 and b (b - 1) ≥ 0;
 *   <li>rising(u, v, b) = v^b - u^b, for 0 ≤ u ≤ v and b ≥ 0;
 *   <li>log_gap(t) = t - 1 - log(t), for t > 0; exp_gap(t) = exp(t) - 1 - t.
 * </ul>
 */
public final class Reasons {
    private static final Set<String> RULES = Set.of("concave", "convex", "rising", "log_gap", "exp_gap");

    private final Symbols symbols;
    private final Signs signs;
    private final Powers powers;
    private final IdentityHashMap<Expression, Coefficient> values = new IdentityHashMap<>();

    /** Starts from a copy of what is known. */
    public Reasons(Symbols known) {
        this.symbols = known.copy();
        this.signs = symbols.signs();
        this.powers = new Powers(symbols, this::require);
    }

    public Symbols symbols() {
        return symbols;
    }

    public Coefficient value(String formula) {
        return value(Parser.formula(formula));
    }

    /** Returns the value of a formula that must be seen not to be negative. */
    public Coefficient weight(String formula) {
        Coefficient value = learnt(Parser.formula(formula));
        require(value, Sign.NON_NEGATIVE);
        return value;
    }

    public void require(Coefficient value, Sign sign) {
        if (!signs.isAbsurd() && !signs.isKnown(value, sign)) {
            throw new IllegalArgumentException(value + " is not shown to be " + sign.words());
        }
    }

    public void learn(Argument.Lemma lemma) {
        if (signs.isAbsurd()) {
            return;
        }
        if (lemma instanceof Argument.Identity identity) {
            Expression reason = Parser.formula(identity.reason());
            Coefficient value = value(identity.formula());
            if (!value.subtract(value(reason)).isZero()) {
                throw new IllegalArgumentException(identity.formula() + " does not equal " + identity.reason());
            }
            conclude(value, sign -> has(reason, sign));
        } else if (lemma instanceof Argument.Split split) {
            Coefficient value = value(split.formula());
            Coefficient divider = value(split.divider());
            Signs above = supposing(divider, Sign.NON_NEGATIVE, split.above());
            Signs below = supposing(divider.negate(), Sign.POSITIVE, split.below());
            conclude(
                    value,
                    sign -> Stream.of(above, below).allMatch(side -> side.isAbsurd() || side.isKnown(value, sign)));
        }
    }

    private Signs supposing(Coefficient value, Sign sign, List<Argument.Lemma> lemmas) {
        Reasons side = new Reasons(symbols);
        side.signs.suppose(value, sign);
        lemmas.forEach(side::learn);
        return side.signs;
    }

    private void conclude(Coefficient value, Predicate<Sign> shown) {
        Stream.of(Sign.NON_NEGATIVE, Sign.NON_ZERO).filter(shown).toList().forEach(sign -> signs.conclude(value, sign));
    }

    /** Returns the value, and keeps what its form shows of its sign. */
    private Coefficient learnt(Expression expression) {
        Coefficient value = value(expression);
        conclude(value, sign -> has(expression, sign));
        return value;
    }

    /** Returns whether an expression is seen to be not negative, or not zero. */
    private boolean has(Expression expression, Sign sign) {
        Coefficient value = value(expression);
        return byForm(expression, sign) || signs.isKnown(value, sign);
    }

    private boolean byForm(Expression expression, Sign sign) {
        if (expression instanceof Binary binary) {
            Expression a = binary.left();
            Expression b = binary.right();
            return switch (binary.at().text()) {
                case "+" ->
                    has(b, Sign.NON_NEGATIVE)
                            && has(a, Sign.NON_NEGATIVE)
                            && (sign == Sign.NON_NEGATIVE || has(b, sign) || has(a, sign));
                case "*", "/" -> has(a, sign) && has(b, sign);
                case "^" -> (sign == Sign.NON_NEGATIVE && value(b).half().isWhole()) || has(a, sign);
                default -> false;
            };
        }
        if (expression instanceof Expression.Negation negation) {
            return sign == Sign.NON_ZERO && has(negation.operand(), sign);
        }
        return sign == Sign.NON_NEGATIVE
                && expression instanceof Call call
                && RULES.contains(call.at().text());
    }

    private Coefficient value(Expression expression) {
        Coefficient value = values.get(expression);
        if (value == null) {
            value = compute(expression);
            if (value.bits() > Limits.FRACTION_DIGITS * 4) {
                throw new IllegalArgumentException("a number in the argument is too long");
            }
            values.put(expression, value);
        }
        return value;
    }

    private Coefficient compute(Expression expression) {
        if (expression instanceof Expression.Literal literal) {
            return Coefficient.of(literal.value());
        }
        if (expression instanceof Expression.Name name) {
            String key = name.at().text() + (name.index() == null ? "" : "[" + value(name.index()) + "]");
            return symbols.named(key).orElseThrow(() -> new IllegalArgumentException(key + " is not a parameter here"));
        }
        if (expression instanceof Expression.Negation negation) {
            return value(negation.operand()).negate();
        }
        if (expression instanceof Call call) {
            return call(
                    call.at().text(),
                    call.arguments().stream().map(this::learnt).toList());
        }
        if (!(expression instanceof Binary binary)) {
            throw new IllegalArgumentException(
                    "a formula cannot have " + expression.at().text());
        }
        Expression a = binary.left();
        Expression b = binary.right();
        return switch (binary.at().text()) {
            case "+" -> value(a).add(value(b));
            case "-" -> value(a).subtract(value(b));
            case "*" -> value(a).multiply(value(b));
            case "/" -> value(a).multiply(reciprocal(b));
            default ->
                value(b).isFraction() && value(b).isWhole() && value(b).getReal() >= 0
                        ? powers.power(value(a), value(b))
                        : powers.power(learnt(a), learnt(b));
        };
    }

    /** Turns a product over factor by factor, which keeps the factors apart. */
    private Coefficient reciprocal(Expression divisor) {
        if (divisor instanceof Binary product && product.at().is("*")) {
            return reciprocal(product.left()).multiply(reciprocal(product.right()));
        }
        if (value(divisor).isZero() || !has(divisor, Sign.NON_ZERO)) {
            throw new IllegalArgumentException("the denominator " + value(divisor) + " is not shown to be non-zero");
        }
        return value(divisor).reciprocal();
    }

    private Coefficient call(String name, List<Coefficient> arguments) {
        Coefficient t = arguments.get(0);
        return switch (name + arguments.size()) {
            case "sqrt1" -> powers.power(t, Rational.HALF);
            case "log1" -> powers.log(t);
            case "exp1" -> powers.exp(t);
            case "floor1" -> powers.floor(t);
            case "log_gap1" -> t.subtract(Rational.ONE).subtract(powers.log(t));
            case "exp_gap1" -> powers.exp(t).subtract(Rational.ONE).subtract(t);
            case "concave3" -> tangentGap(t, arguments.get(1), arguments.get(2), 1);
            case "convex3" -> tangentGap(t, arguments.get(1), arguments.get(2), -1);
            case "rising3" -> rise(t, arguments.get(1), arguments.get(2));
            default -> throw new IllegalArgumentException("a formula cannot have this call of " + name);
        };
    }

    private Coefficient tangentGap(Coefficient u, Coefficient v, Coefficient b, int concavity) {
        require(u, Sign.POSITIVE);
        require(v, Sign.POSITIVE);
        require(b.multiply(Rational.ONE.subtract(b)).multiply(concavity), Sign.NON_NEGATIVE);
        Coefficient tangent = Rational.ONE.add(b.multiply(v.divide(u).subtract(Rational.ONE)));
        return powers.power(u, b).multiply(tangent).subtract(powers.power(v, b)).multiply(concavity);
    }

    private Coefficient rise(Coefficient u, Coefficient v, Coefficient b) {
        Stream.of(u, v.subtract(u), b).forEach(value -> require(value, Sign.NON_NEGATIVE));
        return powers.power(v, b).subtract(powers.power(u, b));
    }
}
