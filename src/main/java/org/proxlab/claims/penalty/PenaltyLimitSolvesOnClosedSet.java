package org.proxlab.claims.penalty;

import java.util.List;
import org.proxlab.check.Draw;

/** B need be neither convex nor bounded: here it is the union of a disc and a half-plane. */
final class PenaltyLimitSolvesOnClosedSet extends PenaltyLimitClaim {
    @Override
    protected Landscape instance(Draw draw) {
        return Landscape.draw(draw, List.of(Landscape.Part.disc(draw), Landscape.Part.halfPlane(draw)));
    }
}
