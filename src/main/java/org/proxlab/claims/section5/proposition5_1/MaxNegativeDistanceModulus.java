package org.proxlab.claims.section5.proposition5_1;

import org.proxlab.check.Chord;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Draw;
import org.proxlab.check.Sharp;
import org.proxlab.functions.suprema.MaxNegativeSquaredDistance;

/** Function (20) is 2-weakly convex, and no smaller modulus serves. */
@Sharp
final class MaxNegativeDistanceModulus extends Claim<MaxNegativeDistanceModulus.Instance> {
    record Instance(MaxNegativeSquaredDistance f, Chord chord) {}

    MaxNegativeDistanceModulus() {
        super("Proposition 5.1");
    }

    @Override
    protected Instance instance(Draw draw) {
        int count = draw.integer("N", 1, 4);
        int length = draw.integer("block length", 1, 3);
        return new Instance(
                new MaxNegativeSquaredDistance(draw.matrix("centres", count, length, 3)),
                Chord.draw(draw, count * length, 4));
    }

    @Override
    protected Comparison check(Instance at) {
        return at.chord.weaklyConvex(at.f::value, at.f.rho()).summedFrom(Math.pow(at.chord.size(), 2));
    }
}
