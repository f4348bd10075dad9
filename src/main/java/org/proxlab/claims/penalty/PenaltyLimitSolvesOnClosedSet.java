package org.proxlab.claims.penalty;

import java.util.List;
import org.proxlab.check.Draw;

/** B need be neither convex nor bounded: here it is the union of a disc and a half-plane. */
final class PenaltyLimitSolvesOnClosedSet extends PenaltyLimitClaim {
    @Override
    protected PenaltyProblem instance(Draw draw) {
        return PenaltyProblem.draw(
                draw, List.of(PenaltyProblem.ConvexPiece.disc(draw), PenaltyProblem.ConvexPiece.halfPlane(draw)));
    }
}
