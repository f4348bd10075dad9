package org.proxlab.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proxlab.arbitraries.Reals.between;
import static org.proxlab.paper.oracles.Accuracy.rounding;
import static org.proxlab.paper.oracles.Accuracy.withinRounding;

import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import org.proxlab.arbitraries.Reals;
import org.proxlab.functions.suprema.Supremum;
import org.proxlab.paper.oracles.TiltedFamily;

/** A supremum of weakly convex functions is weakly convex, with the largest of their moduli. */
@Tag("paper")
@Label("Lemma 5.1: the modulus of a supremum")
class Lemma5_1_ModulusOfSupremumTest {
    @Property
    @Label("Lemma 5.1: sup f_c + rho |x|² / 2 is convex")
    void theSupremumLiesBelowItsBentChords(
            @ForAll("families") TiltedFamily family,
            @ForAll("points") double x,
            @ForAll("points") double y,
            @ForAll("shares") double t) {
        DoubleUnaryOperator f = family.supremum().f();
        double chord = t * f.applyAsDouble(x) + (1 - t) * f.applyAsDouble(y);

        Supremum supremum = new Supremum(family);

        assertThat(supremum.value(new double[] {x})).isCloseTo(f.applyAsDouble(x), withinRounding(f.applyAsDouble(x)));
        double bend = supremum.rho() / 2 * t * (1 - t) * (x - y) * (x - y);
        assertThat(supremum.value(new double[] {t * x + (1 - t) * y}))
                .isLessThanOrEqualTo(chord + bend + rounding(chord));
    }

    @Provide
    Arbitrary<TiltedFamily> families() {
        return TiltedFamily.families();
    }

    @Provide
    Arbitrary<Double> points() {
        return Reals.reals();
    }

    @Provide
    Arbitrary<Double> shares() {
        return between(0, 1);
    }
}
