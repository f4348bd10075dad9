package org.proxlab.laws;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.proxlab.laws.Formulas.L1;
import static org.proxlab.laws.ProxFunctionAssert.assertThatProx;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import org.junit.jupiter.api.Test;
import org.proxlab.FixedSeed;
import org.proxlab.functions.ProxFunction;
import org.proxlab.functions.norms.L1Norm;

class TestEntryPointsTest {
    private static final CheckOptions BRIEF =
            CheckOptions.defaults().withSeed(FixedSeed.VALUE).withTries(100);
    private static final Specimen STEP_DROPPED = L1.withProx((x, mu) -> L1.prox(x, 1));

    /** Right for weights up to 2. */
    private record CappedThreshold(int weight) implements ProxFunction {
        @Override
        public double value(double[] x) {
            return weight * L1.value(x);
        }

        @Override
        public void prox(double[] x, double mu, double[] out) {
            L1.prox(x, mu * Math.min(weight, 2), out);
        }
    }

    @Test
    void oneLineThrowsTheWholeReport() {
        assertThatThrownBy(() -> ProxLaws.check(STEP_DROPPED).assertPassed())
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll("specimen: FAILED", "FAILED minimises", "assertTrue(");
    }

    @Test
    void theAssertionPassesOneAndFailsTheOther() {
        assertThatProx(L1).obeysTheLaws();
        assertThatThrownBy(() -> assertThatProx(STEP_DROPPED).as("mine").obeysTheLaws(BRIEF))
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll("[mine]", "FAILED minimises");
    }

    @Test
    void aFaultyFamilyShrinksToItsSimplestFaultyMember() {
        Arbitrary<CappedThreshold> family = Arbitraries.integers().between(1, 9).map(CappedThreshold::new);

        assertThat(FamilyLaws.check(family, 30, BRIEF).summary()).startsWith("CappedThreshold[weight=3]: FAILED");
    }

    @Example
    void aFamilyIsCheckedInsideJqwikToo() {
        LawReport report = FamilyLaws.check(Arbitraries.doubles().between(0, 10).map(L1Norm::new), 3, BRIEF);

        report.assertPassed();
        assertThat(report.notes()).contains("This was the last of 3 operators, none of which failed.");
    }
}
