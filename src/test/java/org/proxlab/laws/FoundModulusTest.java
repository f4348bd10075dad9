package org.proxlab.laws;

import static java.lang.Math.abs;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.proxlab.laws.Specimen.separable;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.proxlab.functions.ProxFunction;
import org.proxlab.functions.losses.Cauchy;
import org.proxlab.functions.losses.TukeyBiweight;
import org.proxlab.functions.penalties.LogSum;
import org.proxlab.functions.penalties.Mcp;
import org.proxlab.functions.penalties.Scad;
import org.proxlab.laws.internal.calls.ArrayLayout;
import org.proxlab.laws.internal.calls.InProcessOperator;
import org.proxlab.laws.internal.calls.Routine;
import org.proxlab.laws.internal.calls.Watchdog;
import org.proxlab.laws.internal.inputs.ProxContext;
import org.proxlab.laws.internal.operator.Call;
import org.proxlab.laws.internal.operator.CallResult;
import org.proxlab.laws.internal.operator.Declarations;
import org.proxlab.laws.internal.operator.NumberType;
import org.proxlab.laws.internal.operator.OperatorUnderTest;

/** The modulus that is found from the values, against the one that is known in closed form. */
class FoundModulusTest {
    private record Undeclared(OperatorUnderTest operator) implements OperatorUnderTest {
        @Override
        public Declarations declarations() {
            return new Declarations(
                    List.of(Declarations.ANY_LENGTH), List.of(NumberType.FLOAT64), OptionalDouble.empty(), 0, Set.of());
        }

        @Override
        public List<CallResult> call(List<Call> batch) {
            return operator.call(batch);
        }
    }

    private static double found(ProxFunction g) {
        double[] rho = {Double.NaN};
        Watchdog.supervise(Duration.ofMinutes(1), () -> {
            OperatorUnderTest operator = new Undeclared(InProcessOperator.of(g, Routine.PROX, false, Optional::empty));
            rho[0] = ProxContext.ofMember(operator, ArrayLayout.VECTOR, CheckOptions.defaults())
                    .modulus()
                    .estimate();
        });
        return rho[0];
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.003, 0.1, 1, 40})
    void aFiniteModulusIsFoundToTwoPercent(double scale) {
        for (ProxFunction g : List.of(
                new Mcp(scale, 3),
                new Scad(scale, 3.7),
                new LogSum(1, scale),
                new Cauchy(scale),
                new TukeyBiweight(scale))) {
            assertThat(found(g)).as("%s", g).isCloseTo(g.rho(), withinPercentage(2));
        }
    }

    @Test
    void aConvexFunctionHasNoneHoweverItsValuesRound() {
        for (String name : List.of(
                "a huge weight",
                "a large constant",
                "a value that cancels",
                "a barrier",
                "a set with no slack",
                "an equality with no slack")) {
            assertThat(found(SoundOperators.all().get(name))).as(name).isZero();
        }
    }

    @Test
    void aJumpAConcaveKinkAndASetWithHolesHaveNoModulus() {
        assertThat(found(Formulas.L0)).isInfinite();
        assertThat(found(separable(t -> Math.min(abs(t), 0.7), (t, mu) -> t))).isInfinite();
        assertThat(found(separable(t -> Math.sqrt(abs(t)), (t, mu) -> t))).isInfinite();
        assertThat(found(SoundOperators.all().get("a sparse set"))).isInfinite();
    }
}
