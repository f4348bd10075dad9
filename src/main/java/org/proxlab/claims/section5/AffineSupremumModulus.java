package org.proxlab.claims.section5;

import org.proxlab.check.Chord;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Draw;
import org.proxlab.check.Effort;
import org.proxlab.check.Sharp;
import org.proxlab.claims.internal.fixtures.suprema.AffineInstance;
import org.proxlab.functions.suprema.AffineSupremum;
import org.proxlab.linear.Vectors;

/** Function (25) is 2 sigma-weakly convex, and no smaller modulus serves. */
@Sharp
@Effort(searchSteps = 100)
final class AffineSupremumModulus extends Claim<AffineSupremumModulus.Instance> {
    record Instance(AffineInstance data, Chord chord) {}

    AffineSupremumModulus() {
        super("Section 5.2, (25)");
    }

    @Override
    protected Instance instance(Draw draw) {
        AffineInstance data = AffineInstance.draw(draw);
        return new Instance(data, Chord.draw(draw, data.x().length, 4));
    }

    @Override
    protected Comparison check(Instance at) {
        AffineSupremum f = at.data.function();
        double extent = at.chord.size();
        double size = (at.data.slopeSize() + at.data.sigma() * extent) * extent + Vectors.maxNorm(at.data.offsets());
        return at.chord.weaklyConvex(f::value, f.rho()).summedFrom(size);
    }
}
