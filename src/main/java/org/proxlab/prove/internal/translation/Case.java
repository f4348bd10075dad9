package org.proxlab.prove.internal.translation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Powers;
import org.proxlab.prove.internal.algebra.Sign;
import org.proxlab.prove.internal.algebra.Signs;
import org.proxlab.prove.internal.algebra.Symbol;
import org.proxlab.prove.internal.algebra.Symbols;
import org.proxlab.prove.internal.model.Obligation;
import org.proxlab.prove.internal.model.Plan;
import org.proxlab.prove.internal.syntax.Range;

/** The exact constants of one case of a theorem. A sign that is not plain to see becomes an obligation. */
final class Case implements Constants {
    final Cases cases;
    final Symbols symbols = new Symbols();

    /** The choices that led here, in words. */
    final List<String> labels = new ArrayList<>();

    private final Signs signs = symbols.signs();
    private final Powers powers = new Powers(symbols, this::need);

    int line;

    /** Whether this is a pass that the induction takes as done, so that its lines are known to have a meaning. */
    boolean assumed;

    Case(Cases cases) {
        this.cases = cases;
    }

    Obligation.Place place() {
        return new Obligation.Place(line, List.copyOf(labels), symbols);
    }

    void prove(Obligation obligation) {
        if (!cases.referee.test(obligation)) {
            throw new Cases.Stop(obligation);
        }
    }

    /** Narrows the case, and ends it if nothing is left. */
    void suppose(Coefficient value, Sign sign) {
        if (!isKnown(value, sign)) {
            boolean impossible = sign != Sign.NON_ZERO
                    && isKnown(value.negate(), sign == Sign.POSITIVE ? Sign.NON_NEGATIVE : Sign.POSITIVE);
            signs.suppose(value, sign);
            if (impossible || signs.isAbsurd() || cases.referee.test(new Obligation.Emptiness(place()))) {
                throw new Cases.Stop(null);
            }
        }
    }

    /** Returns any value of a range: an end that the plan sets apart, or else a new symbol for the rest. */
    Coefficient anyOf(String name, Range<Coefficient> range) {
        Range<Coefficient> rest = range;
        for (boolean high : new boolean[] {false, true}) {
            for (int i = cases.plan.apart().getOrDefault(Plan.end(name, high), 0); i > 0; i--) {
                Coefficient end = high ? rest.high() : rest.low();
                if (end == null || (high ? rest.highOpen() : rest.lowOpen())) {
                    break;
                }
                if (cases.choose(2) == 0) {
                    labels.add(name + " = " + end);
                    return within(end, rest);
                }
                Coefficient next = range.whole() ? end.add(Coefficient.of(high ? -1 : 1)) : end;
                rest = high
                        ? new Range<>(rest.low(), rest.lowOpen(), next, !range.whole(), range.whole())
                        : new Range<>(next, !range.whole(), rest.high(), rest.highOpen(), range.whole());
            }
        }
        if (!rest.equals(range)) {
            labels.add(name + " in " + rest);
        }
        return within(symbol(name, rest), rest);
    }

    /** Returns the signs that put a value in a range. */
    static List<Signs.Fact> membership(Coefficient value, Range<Coefficient> range) {
        List<Signs.Fact> facts = new ArrayList<>();
        if (range.low() != null) {
            facts.add(new Signs.Fact(value.subtract(range.low()), range.lowOpen() ? Sign.POSITIVE : Sign.NON_NEGATIVE));
        }
        if (range.high() != null) {
            facts.add(
                    new Signs.Fact(range.high().subtract(value), range.highOpen() ? Sign.POSITIVE : Sign.NON_NEGATIVE));
        }
        return facts;
    }

    private Coefficient within(Coefficient value, Range<Coefficient> range) {
        membership(value, range).forEach(fact -> suppose(fact.value(), fact.sign()));
        return value;
    }

    private Coefficient symbol(String name, Range<Coefficient> range) {
        Coefficient low = range.low();
        if (cases.rootOf(name) == 1 || range.whole() || low == null || !isKnown(low, Sign.NON_NEGATIVE)) {
            return symbols.free(name, range.whole());
        }
        boolean positive = range.lowOpen() || isKnown(low, Sign.POSITIVE);
        return symbols.powerOfRoot(name, cases.rootOf(name), positive ? Sign.POSITIVE : Sign.NON_NEGATIVE);
    }

    @Override
    public void require(Coefficient value, Sign sign, Supplier<String> otherwise) {
        if (value.isFraction() && !isKnown(value, sign)) {
            throw new IllegalArgumentException(
                    otherwise.get() + (labels.isEmpty() ? "" : " (in the case " + String.join(", ", labels) + ")"));
        }
        if (assumed) {
            signs.suppose(value, sign);
        } else {
            need(value, sign);
        }
    }

    @Override
    public void strictly(Runnable work) {
        boolean before = assumed;
        assumed = false;
        work.run();
        assumed = before;
    }

    /** A rule for powers depends on how a pass is written, so its signs are proved even in a pass that is taken as done. */
    private void need(Coefficient value, Sign sign) {
        if (!isKnown(value, sign)) {
            prove(new Obligation.SignOf(place(), value, sign));
            signs.suppose(value, sign);
        }
    }

    @Override
    public boolean isKnown(Coefficient value, Sign sign) {
        return signs.isKnown(value, sign);
    }

    @Override
    public boolean isAtLeast(Coefficient a, Coefficient b) {
        Coefficient lead = a.subtract(b);
        if (isKnown(lead, Sign.NON_NEGATIVE) || isKnown(lead.negate(), Sign.NON_NEGATIVE)) {
            return isKnown(lead, Sign.NON_NEGATIVE);
        }
        boolean atLeast = cases.choose(2) == 0;
        labels.add(a + (atLeast ? " >= " : " < ") + b);
        suppose(atLeast ? lead : lead.negate(), atLeast ? Sign.NON_NEGATIVE : Sign.POSITIVE);
        return atLeast;
    }

    @Override
    public Coefficient power(Coefficient base, Coefficient exponent) {
        if (exponent.isFraction() && exponent.fraction().signum() < 0) {
            require(base, Sign.NON_ZERO, () -> "this divides by zero");
        }
        if (exponent.isFraction() && !exponent.isWhole()) {
            require(base, Sign.NON_NEGATIVE, () -> "the negative number " + base + " has no real root");
        }
        if (base.isFraction() && exponent.isFraction()) {
            RoundedConstants.requireShort((long) ((base.bits() - 1) * Math.abs(exponent.getReal())));
        }
        Coefficient power = powers.power(base, exponent);
        for (Symbol symbol : power.symbols()) {
            if (symbol.definition() instanceof Symbol.Root root) {
                Symbol.Definition radicand = root.radicand().definition();
                if (radicand instanceof Symbol.Free) {
                    cases.rootTaken(root.radicand().toString(), root.degree());
                } else if (radicand instanceof Symbol.RootOfParameter inner) {
                    cases.rootTaken(inner.parameter(), inner.degree() * root.degree());
                }
            }
        }
        return power;
    }

    @Override
    public Coefficient log(Coefficient x) {
        require(x, Sign.POSITIVE, () -> "log needs a positive number, not " + x);
        return powers.log(x);
    }

    @Override
    public Coefficient exp(Coefficient x) {
        return powers.exp(x);
    }

    @Override
    public Coefficient floor(Coefficient x) {
        return powers.floor(x);
    }
}
