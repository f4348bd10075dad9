package org.proxlab.laws.internal.search;

import java.util.Optional;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.laws.internal.statements.Law;
import org.proxlab.laws.internal.statements.LawVerdict.Breach;

/** A breach of a law, with the operator and the input that show it. */
record Counterexample(PreparedOperator owner, Law law, Input input, Breach breach) {
    Counterexample with(Breach other) {
        return new Counterexample(owner, law, input, other);
    }

    /** Returns the counterexample that another operator or input is, if it is as grave as this one and as clear. */
    Optional<Counterexample> repeated(PreparedOperator operator, Input other, double leastClarity) {
        Law same = operator.law(law.name());
        return same.judge().apply(other) instanceof Breach again
                        && again.status() == breach.status()
                        && again.clarity() >= leastClarity
                ? Optional.of(new Counterexample(operator, same, other, again))
                : Optional.empty();
    }
}
