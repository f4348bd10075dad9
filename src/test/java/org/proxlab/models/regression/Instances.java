package org.proxlab.models.regression;

import static net.jqwik.api.Combinators.combine;

import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import org.proxlab.arbitraries.Drawn;
import org.proxlab.models.regression.Instance.LossKind;
import org.proxlab.models.regression.Instance.OperatorKind;
import org.proxlab.models.regression.Instance.PenaltyKind;

/** The kinds of {@link Instance} that a property is about. */
record Instances(
        List<LossKind> losses,
        List<PenaltyKind> penalties,
        List<OperatorKind> operators,
        Arbitrary<Set<Extras.Kind>> extras) {
    static Instances plain() {
        return with(Arbitraries.just(Set.of()));
    }

    static Instances with(Arbitrary<Set<Extras.Kind>> extras) {
        return new Instances(
                List.of(LossKind.values()), List.of(PenaltyKind.values()), List.of(OperatorKind.values()), extras);
    }

    Instances only(LossKind... kinds) {
        return new Instances(List.of(kinds), penalties, operators, extras);
    }

    Instances only(PenaltyKind... kinds) {
        return new Instances(losses, List.of(kinds), operators, extras);
    }

    Instances only(OperatorKind... kinds) {
        return new Instances(losses, penalties, List.of(kinds), extras);
    }

    Instances convex() {
        return only(PenaltyKind.L1)
                .only(losses.stream().map(LossKind::convex).distinct().toArray(LossKind[]::new));
    }

    Arbitrary<Instance> arbitrary() {
        return combine(Arbitraries.of(losses), Arbitraries.of(penalties), Arbitraries.of(operators), extras)
                .flatAs((loss, penalty, operator, kinds) ->
                        Drawn.by(random -> Instance.draw(random, loss, penalty, operator, kinds, 10)));
    }
}
