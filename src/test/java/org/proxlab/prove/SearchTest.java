package org.proxlab.prove;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.proxlab.prove.Texts.gradientDescent;
import static org.proxlab.prove.Texts.theorem;

import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.proxlab.prove.internal.checker.Proof;
import org.proxlab.prove.internal.model.Implication;
import org.proxlab.prove.internal.search.Equalities;
import org.proxlab.prove.internal.search.ProofSearch;
import org.proxlab.prove.internal.search.Scaling;
import org.proxlab.prove.internal.translation.Script;

/** Theorems that are long, or whose programs have no interior. */
class SearchTest {
    @Test
    void thirtyGradientStepsAreProvedExactly() {
        assertProvedAndTight(gradientDescent().with("N", 30));
    }

    @Test
    @Tag("long")
    void aHundredGradientStepsAreProvedAndCannotBeCut() {
        assertProvedAndTight(gradientDescent().with("N", 100));
        assertThat(gradientDescent().with("N", 100).with("share", 0.999).prove().verdict())
                .isEqualTo(ProofVerdict.REFUTED);
    }

    /** The worst case for the neighbours alone breaks other conditions, which the solver has to take in. */
    @Test
    void theWorstCaseMeetsTheConditionsBetweenDistantPoints() {
        Theorem halpern = Theorem.shipped("halpern").with("N", 16);
        assertProvedAndTight(halpern);
        assertThat(halpern.withRightSideTimes("0.9999").prove().verdict()).isEqualTo(ProofVerdict.REFUTED);
    }

    @Test
    void aLinearRateIsProvedThoughItsWorstCaseHasLongFractions() {
        assertProvedAndTight(
                theorem(
                        "function f: strongly convex 1, smooth 10; point s minimises f; point x[0];"
                                + "for k = 1 to 18; x[k] = x[k-1] - grad(f, x[k-1]) / 10; end; show |x[18] - s|^2 <= 0.81^18 * |x[0] - s|^2"));
    }

    /** No inequality bounds the length of v. An exact proof above and an exact example below confirm the ratio. */
    @Test
    void aRatioIsFoundWhereTheInstancesAreUnbounded() {
        Theorem theorem = theorem("operator T: lipschitz 1; point s, x[0]; v = s - T(s); for k = 1 to 8;"
                + "x[k] = (x[0] + k * T(x[k-1])) / (k + 1); end; for k = 0 to 8; assume dot(x[k] - T(x[k]) - v, v) >= 0; end;"
                + "show |x[8] - T(x[8]) - v|^2 <= |x[0] - s|^2");
        double ratio = theorem.prove().tightness().orElseThrow();
        assertThat(theorem.withRightSideTimes("1.001 * " + (float) ratio)
                        .prove()
                        .verdict())
                .isEqualTo(ProofVerdict.PROVED);
        assertThat(theorem.withRightSideTimes("0.999 * " + (float) ratio)
                        .prove()
                        .verdict())
                .isEqualTo(ProofVerdict.REFUTED);
    }

    @Test
    void twoOppositeInequalitiesGetOneWeight() {
        Implication theorem = Script.parse("t", """
                point x, y
                assume dot(x, y) <= 0
                assume 2 * dot(x, y) >= 0
                show |x - y|^2 <= |x|^2 + |y|^2
                """).implication();
        Equalities equalities = new Equalities(theorem);
        Implication reduced = equalities.reduced();
        Proof proof =
                equalities.lifted(ProofSearch.find(reduced, reduced.conditions(), new Scaling(theorem), BigFraction.ONE)
                        .orElseThrow());
        assertThat(proof.multipliers()).containsOnlyKeys("assume(1)");
        assertThat(proof.multipliers().get("assume(1)")[0][0]).isEqualTo(BigFraction.ONE);
    }

    private static void assertProvedAndTight(Theorem theorem) {
        Conclusion conclusion = theorem.prove();
        assertThat(conclusion.verdict()).isEqualTo(ProofVerdict.PROVED);
        assertThat(conclusion.tightness()).hasValueCloseTo(1.0, within(1e-6));
    }
}
