package org.proxlab.prove.internal.translation;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Rational;
import org.proxlab.prove.internal.algebra.Sign;
import org.proxlab.prove.internal.syntax.Expression;
import org.proxlab.prove.internal.syntax.Expression.Binary;
import org.proxlab.prove.internal.syntax.Expression.Name;
import org.proxlab.prove.internal.syntax.Range;
import org.proxlab.prove.internal.syntax.Statement;

/**
 * Runs a loop of any length as one of four cases without a loop. The first two prove every pass's lines by induction, and
 * end there. The other two go on after the loop. Whatever a skipped pass may have written is arbitrary.
 */
final class Induction {
    private enum Stage {
        FIRST_PASS,
        NEXT_PASS,
        LAST_PASS,
        NO_PASS
    }

    private final CaseTranslator translator;
    private final Case current;
    private final Statement.Loop loop;
    private final String counter;
    private final Coefficient from;
    private final Coefficient to;

    Induction(CaseTranslator translator, Statement.Loop loop, Coefficient from, Coefficient to) {
        this.translator = translator;
        this.current = translator.constants;
        this.loop = loop;
        this.counter = loop.counter().name().text();
        this.from = from;
        this.to = to;
    }

    void run() {
        Stage stage = Stage.values()[current.cases.choose(Stage.values().length)];
        if (stage == Stage.NO_PASS) {
            current.labels.add("the loop has no pass");
            current.suppose(from.subtract(to), Sign.POSITIVE);
            return;
        }
        current.suppose(to.subtract(from), Sign.NON_NEGATIVE);
        if (stage == Stage.LAST_PASS) {
            assumePass(to);
            return;
        }
        Coefficient proved = from;
        if (stage == Stage.NEXT_PASS) {
            current.suppose(to.subtract(from), Sign.POSITIVE);
            Coefficient k = current.anyOf(counter, new Range<>(from, false, to.subtract(Rational.ONE), false, true));
            assumePass(k);
            proved = k.add(Rational.ONE);
        }
        current.labels.add(stage == Stage.FIRST_PASS ? "the first pass" : "pass " + proved);
        pass(proved);
        throw new Cases.Stop(null);
    }

    private void assumePass(Coefficient k) {
        Statement.all(loop.body()).flatMap(Induction::written).forEach(name -> skipPassesBefore(k, name));
        current.assumed = true;
        pass(k);
        current.assumed = false;
    }

    private void pass(Coefficient k) {
        translator.scope.counting(counter, k, () -> translator.run(loop.body()));
    }

    /** The passes before k wrote x[k + c] at indices from the first one plus c to k + c - 1. Any other form may be anywhere. */
    private void skipPassesBefore(Coefficient k, Name name) {
        Expression index = name.index();
        Coefficient offset = index == null ? null : offset(index);
        translator.scope.skip(
                new Key(name.at().text(), index == null ? null : Rational.ZERO),
                read -> offset == null
                        || !(current.isKnown(from.add(offset).subtract(read), Sign.POSITIVE)
                                || current.isKnown(read.subtract(k.add(offset)), Sign.NON_NEGATIVE)));
    }

    /** Returns c if the index is written as k, k + c or k - c. */
    private @Nullable Coefficient offset(Expression index) {
        if (index instanceof Binary sum
                && (sum.at().is("+") || sum.at().is("-"))
                && isCounter(sum.left())
                && sum.right() instanceof Expression.Literal c) {
            return Coefficient.of(sum.at().is("+") ? c.value() : c.value().negate());
        }
        return isCounter(index) ? Rational.ZERO : null;
    }

    private boolean isCounter(Expression expression) {
        return expression instanceof Name name
                && name.index() == null
                && name.at().is(counter);
    }

    private static Stream<Name> written(Statement statement) {
        if (statement instanceof Statement.Declaration declaration
                && !declaration.at().is("point")
                && !declaration.at().is("number")) {
            throw statement
                    .at()
                    .error("a loop of any length cannot declare a "
                            + statement.at().text() + "; declare one before the loop");
        }
        return statement.defined().stream();
    }
}
