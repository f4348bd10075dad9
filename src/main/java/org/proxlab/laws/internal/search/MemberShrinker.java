package org.proxlab.laws.internal.search;

import java.util.HashSet;
import java.util.Iterator;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.laws.internal.calls.Input.Thoroughness;

/** Moves a counterexample to the simplest member of its family that has the fault too. */
record MemberShrinker(Function<OperatorSource, Optional<PreparedOperator>> prepare, BooleanSupplier mayGoOn) {
    private static final int SIMPLER_MEMBERS_TRIED = 16;

    /** A simpler member is tried on the input at hand, and then on its own, since a fault moves with the parameters. */
    Counterexample shrink(Counterexample found) {
        Counterexample best = found;
        Set<OperatorSource> tried = new HashSet<>();
        Iterator<OperatorSource> candidates = found.owner().source().simpler().iterator();
        while (candidates.hasNext() && tried.size() < SIMPLER_MEMBERS_TRIED && mayGoOn.getAsBoolean()) {
            OperatorSource candidate = candidates.next();
            Counterexample known = best;
            Optional<Counterexample> again = tried.add(candidate)
                    ? prepare.apply(candidate).flatMap(member -> repeatedOn(member, known))
                    : Optional.empty();
            if (again.isPresent()) {
                best = again.get();
                candidates = candidate.simpler().iterator();
            }
        }
        return best;
    }

    private static Optional<Counterexample> repeatedOn(PreparedOperator member, Counterexample found) {
        double leastClarity = Shrinker.leastClarity(found);
        double[] x = member.source()
                .layout()
                .fitted(found.input().x(), found.owner().source().layout());
        Optional<Counterexample> again = member.lawSet().accepts(x.length)
                ? found.repeated(member, new Input(x, found.input().mu(), Thoroughness.THOROUGH), leastClarity)
                : Optional.empty();
        for (Iterator<Input> inputs = member.lawSet().inputs(); again.isEmpty() && inputs.hasNext(); ) {
            again = found.repeated(member, inputs.next(), leastClarity);
        }
        return again;
    }
}
