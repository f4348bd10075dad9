package org.proxlab.claims.section6.lasso;

import java.util.List;
import org.proxlab.check.Chord;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Sharp;
import org.proxlab.functions.losses.TukeyBiweight;

/** Tukey's own biweight, which is not the function printed under that name, is (4/5)-weakly convex for every c. */
@Sharp
final class TukeyBiweightModulus extends Claim<TukeyBiweightModulus.Instance> {
    record Instance(TukeyBiweight loss, Chord chord) {}

    TukeyBiweightModulus() {
        super("Section 6.2");
    }

    @Override
    protected Instance instance(Draw draw) {
        double c = draw.logBetween("c", 1e-3, 1e3);
        return new Instance(new TukeyBiweight(c), Chord.draw(draw, 1, 1.5 * c));
    }

    @Override
    protected Comparison check(Instance at) {
        return at.chord.weaklyConvex(at.loss::value, 4.0 / 5);
    }

    @Override
    protected List<Control<Instance>> controls() {
        return List.of(new Control<>(
                "the modulus 1/2 of the printed function", at -> at.chord.weaklyConvex(at.loss::value, 0.5)));
    }
}
