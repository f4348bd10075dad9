package org.proxlab.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proxlab.arbitraries.Reals.between;
import static org.proxlab.arbitraries.Reals.vectors;
import static org.proxlab.paper.oracles.Accuracy.rounding;
import static org.proxlab.paper.oracles.Accuracy.withinRounding;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import org.proxlab.functions.calculus.Envelope;
import org.proxlab.functions.suprema.Supremum;
import org.proxlab.paper.oracles.TiltedFamily;

/** If f_c is concave in c, the envelope of f = sup f_c is the supremum of the envelopes of the f_c. This is (19). */
@Tag("paper")
@Label("Theorem 5.1: the envelope of a supremum")
class Theorem5_1_EnvelopeOfSupremumTest {
    @Property
    @Label("Theorem 5.1: (f_c)_mu ≤ f_mu for every c")
    void noEnvelopeExceedsThatOfTheSupremum(
            @ForAll("families") TiltedFamily.AtPoint at, @ForAll("pairs") double[] pair) {
        double envelope = at.family().supremum().envelope(at.x(), at.mu());

        double[] c = at.family().parameters().project(pair);

        assertThat(envelopeOfMember(at, c)).isLessThanOrEqualTo(envelope + rounding(envelope));
    }

    @Property
    @Label("Theorem 5.1: (f_c)_mu = f_mu for some c of a compact set")
    void someEnvelopeEqualsThatOfTheSupremum(@ForAll("families") TiltedFamily.AtPoint at) {
        double envelope = at.family().supremum().envelope(at.x(), at.mu());

        double[] c = new Supremum(at.family()).proxParameter(new double[] {at.x()}, at.mu());

        assertThat(at.family().parameters().distance(c)).isZero();
        assertThat(envelopeOfMember(at, c)).isCloseTo(envelope, withinRounding(envelope));
    }

    private static double envelopeOfMember(TiltedFamily.AtPoint at, double[] c) {
        return new Envelope(at.family().member(c), at.mu()).value(new double[] {at.x()});
    }

    @Provide
    Arbitrary<TiltedFamily.AtPoint> families() {
        return TiltedFamily.familiesAtPoints();
    }

    @Provide
    Arbitrary<double[]> pairs() {
        return vectors(2, between(-2, 2));
    }
}
