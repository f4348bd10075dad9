package org.proxlab.functions;

import static net.jqwik.api.Combinators.combine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.proxlab.paper.oracles.Accuracy.withinSearchError;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.proxlab.arbitraries.Operators;
import org.proxlab.arbitraries.Reals;
import org.proxlab.paper.oracles.ByDefinition;

/** Each closed form against the definition of the prox. A wrong formula shrinks here to a few short numbers. */
class ProxDefinitionTest {
    record Call(ProxFunction g, double x, double mu) {}

    @Property(tries = 2_000)
    void theProxMinimisesItsObjective(@ForAll("calls") Call call) {
        double bySearch = ByDefinition.of(call.g()).prox(call.x(), call.mu());

        double[] byFormula = call.g().prox(new double[] {call.x()}, call.mu());

        assertThat(byFormula[0]).isCloseTo(bySearch, withinSearchError(bySearch));
    }

    @Provide
    Arbitrary<Call> calls() {
        return Arbitraries.oneOf(Operators.lipschitz(), Operators.finite())
                .flatMap(g -> combine(Reals.reals(), Operators.steps(g.rho())).as((x, mu) -> new Call(g, x, mu)));
    }
}
